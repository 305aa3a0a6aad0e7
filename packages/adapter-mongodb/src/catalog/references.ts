import type { CallContext, DeclaredRelation, Field, Table } from "@metamaps/core";
import type { Client } from "../client.ts";
import { fieldOf, notesOf } from "../notes.ts";
import { plain } from "../values.ts";

/** Some of the ObjectIds that a field holds. */
export interface SampledIds {
  readonly from: string;
  readonly field: Field;
  readonly ids: readonly string[];
}

/** No two collections share an ObjectId by chance, so a small share is enough. The rest may be orphans or of other types. */
const LEAST_FOUND = 0.2;
const MOST_IDS = 50_000;

/** Looks each field's ObjectIds up in every collection's index on `_id`, with one query for each collection. */
export async function referencesAmong(
  client: Client,
  tables: readonly Table[],
  sampled: readonly SampledIds[],
  { signal }: CallContext,
): Promise<DeclaredRelation[]> {
  const all = [...new Set(sampled.flatMap(({ ids }) => ids))]
    .filter((id) => /^[0-9a-f]{24}$/.test(id))
    .slice(0, MOST_IDS);
  const targets = tables.filter(
    (table) =>
      table.rows && table.key?.join() === "_id" && fieldOf(table, "_id")?.nativeType?.includes("objectId"),
  );
  const owned = new Map<Table, Set<unknown>>();
  for (const table of all.length > 0 ? targets : []) {
    const found = client.aggregate(
      notesOf(table),
      ({ ObjectId }) => [
        { $match: { _id: { $in: all.map((id) => ObjectId.createFromHexString(id)) } } },
        { $project: { _id: 1 } },
      ],
      { signal },
    );
    const ids = new Set<unknown>();
    for await (const batch of found) for (const { _id } of batch) ids.add(plain(_id));
    owned.set(table, ids);
  }

  return sampled.flatMap(({ from, field, ids }) => {
    // A copy of a collection holds the same ids, so each id counts for only one: the fullest, with the shortest name.
    const held = (table: Table, among: readonly string[]): string[] =>
      among.filter((id) => owned.get(table)?.has(id));
    let open = ids;
    return targets
      .toSorted((a, b) => held(b, ids).length - held(a, ids).length || a.name.length - b.name.length)
      .flatMap((table): DeclaredRelation[] => {
        const found = held(table, open);
        if (found.length < LEAST_FOUND * ids.length) return [];
        open = open.filter((id) => !found.includes(id));
        const summary = `${found.length} of ${ids.length} sampled ObjectIds are keys of ${table.name}.`;
        const ends = {
          from,
          fromFields: [field.name],
          to: `${table.schema}.${table.name}`,
          toFields: ["_id"],
        };
        return [
          {
            ...ends,
            ...(field.type === "json" && { each: true }),
            origin: "inferred",
            confidence: 0.99,
            evidence: { summary },
          },
        ];
      });
  });
}
