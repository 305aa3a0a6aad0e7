import type { Relation } from "@metamaps/core";
import { counted, formatCount, isProblem, usableKey } from "@metamaps/core/internal";
import { type ReactNode, useEffect, useState } from "react";
import { Button } from "../kit/buttons.tsx";
import { Select } from "../kit/fields.tsx";
import { Failure, Waiting } from "../kit/states.tsx";
import { useAttempt, useReply } from "../server/use-reply.ts";
import { judge } from "../store/editing.ts";
import { useAct, useStudio } from "../store/hooks.ts";
import { readSource, selectConnections, selectLookup } from "../store/sources.ts";

type Join = Pick<Relation, "from" | "fromFields" | "to" | "toSource" | "toFields">;

/** For a join that the profile did not find: a field of this table, and the field that it refers to, in any source. */
export function NewRelation({
  source,
  from,
  fields,
}: {
  source: string;
  from: string;
  fields: string[];
}): ReactNode {
  const dispatch = useAct();
  const [lookup, connections] = [useStudio(selectLookup), useStudio(selectConnections)];
  const blank = { field: "", toSource: source, to: "", toField: "" };
  const [ends, setEnds] = useState(blank);
  const { isBusy, problem, run } = useAttempt();
  const { field, toSource, to } = ends;
  useEffect(() => void dispatch(readSource(toSource)), [dispatch, toSource]);
  const found = lookup.table(to, toSource);
  const target = isProblem(found) ? undefined : found;
  const toField = ends.toField || (target && (usableKey(target)?.[0] ?? target.fields[0]?.name));
  const join = field && toField && { from, fromFields: [field], to, toSource, toFields: [toField] };
  async function add(): Promise<void> {
    if (join) await dispatch(judge(source, join, "confirmed"));
    setEnds(blank);
  }
  return (
    <details>
      <summary>Add a join of your own</summary>
      <div className="row wrap">
        <Select
          aria-label="Field"
          value={field}
          options={[["", "A field…"], ...fields]}
          onChange={(next) => setEnds({ ...ends, field: next })}
        />
        refers to
        {connections.length > 1 && (
          <Select
            aria-label="Source that it refers to"
            value={toSource}
            options={connections.map(({ name }) => name)}
            onChange={(next) => setEnds({ ...blank, field, toSource: next })}
          />
        )}
        <Select
          aria-label="Table that it refers to"
          value={to}
          options={[
            ["", "A table…"],
            ...lookup.tables
              .filter((table) => table.source === toSource)
              .map((table) => lookup.nameOf(table)),
          ]}
          onChange={(next) => setEnds({ ...ends, to: next, toField: "" })}
        />
        {target && (
          <Select
            aria-label="Field that it refers to"
            value={toField}
            options={target.fields.map(({ name }) => name)}
            onChange={(next) => setEnds({ ...ends, toField: next })}
          />
        )}
        <Button disabled={!join || isBusy} onClick={() => run(add)}>
          Add the join
        </Button>
      </div>
      {join && <Matches source={source} join={join} />}
      <Failure problem={problem} />
    </details>
  );
}

/** The evidence for a join that nobody has measured: how many rows find a match. */
export function Matches({
  source,
  join: { from, fromFields, to, toSource = source, toFields },
}: {
  source: string;
  join: Join;
}): ReactNode {
  const on = Object.fromEntries(fromFields.map((field, i) => [field, toFields[i] ?? ""]));
  const filled = Object.fromEntries(fromFields.map((field) => [field, { _is_null: false }]));
  const rows = [filled, { _related: { source: toSource, table: to, on } }].map((where) => ({
    source,
    table: from,
    where,
  }));
  const { reply, problem, isStale } = useReply("POST /api/views/count", {
    body: { sources: { [source]: {}, [toSource]: {} }, rows },
  });
  if (problem) return <Failure problem={problem} />;
  if (!reply || isStale) return <Waiting>Counting matches…</Waiting>;
  const [all = 0, matched = 0] = reply.counts;
  return (
    <p className={matched < all / 2 || matched === 0 ? "evidence caution" : "evidence"} role="status">
      {matched === 0 ? "None" : formatCount(matched)} of the {counted(all, "row")} with a value{" "}
      {matched === 1 ? "finds" : "find"} a match in {to}.
    </p>
  );
}
