import type { CallContext, Query, Step, Value } from "@metamaps/core";
import { pathOf, valueAt } from "@metamaps/core/kit";
import type { Client } from "./client.ts";
import { fieldOf, notesOf } from "./notes.ts";
import { resultFields } from "./query/groups.ts";
import { bsonOf, plain } from "./values.ts";

const BATCH_ROWS = 10_000;

/** Runs a compiled step, and gives each row as a list of the step's fields. */
export async function* readRows(
  client: Client,
  { text, params }: Query,
  step: Step,
  { signal }: CallContext,
): AsyncGenerator<unknown[][]> {
  const notes = notesOf(step.table);
  const isFigures = step.count || step.aggregate;
  const paths = step.fields.map((name) =>
    isFigures
      ? [resultFields(step).get(name) ?? ""]
      : pathOf(fieldOf(step.table, name) ?? { name, type: "any" }),
  );
  const batches = client.aggregate(
    notes,
    (driver) =>
      JSON.parse(text, (_name, part) =>
        part?.$param === undefined ? part : bsonOf((params as Value[])[part.$param] ?? null, driver),
      ),
    {
      signal,
      batchSize: BATCH_ROWS,
      ...(notes.collation === "overridden" && { collation: { locale: "simple" } }),
    },
  );
  let isEmpty = true;
  for await (const batch of batches) {
    isEmpty = false;
    yield batch.map((document) => paths.map((path) => plain(valueAt(document, path))));
  }
  // Of no documents, MongoDB makes no group at all.
  if (!isEmpty || !isFigures || step.aggregate?.by.length) return;
  yield [
    step.fields.map((name) =>
      step.count || step.aggregate?.measures.find(({ as }) => as === name)?.op === "count" ? 0 : null,
    ),
  ];
}
