import type { Catalog, Table } from "../catalog/catalog.ts";
import { CatalogLookup, type Reference } from "../catalog/lookup.ts";
import { findField, isUnique } from "../catalog/table.ts";
import { compareTable, type Difference, findRecorded } from "../drift/compare.ts";
import { recordOf } from "../drift/record.ts";
import { listNames, quote } from "../errors/suggest.ts";
import { describeReference } from "../export/references.ts";
import { queryOf } from "../findings/queries.ts";
import { orphansOf } from "../findings/rows.ts";
import { lookupOf } from "../model/whole-catalog.ts";
import { counted, formatCount } from "../values/count.ts";
import type { CallOptions, Connection } from "./connection.ts";

/** One way in which a source differs from a saved catalog. */
export interface CatalogChange extends Omit<Difference, "code"> {
  readonly code: Difference["code"] | "table-added" | "relation-dropped" | "key-repeats" | "new-orphans";
  readonly isBreaking: boolean;
}

/** Compares today's tables, fields and keys with a saved catalog, and counts the orphans of each saved relation. */
export async function checkCatalog(
  connection: Connection,
  saved: Catalog,
  options: CallOptions = {},
): Promise<CatalogChange[]> {
  const today = new CatalogLookup(
    Object.fromEntries(connection.sources.map((name) => [name, connection.catalog(name)])),
  );
  const then = lookupOf(saved);
  const now = new Map(then.tables.map((table) => [table, findRecorded(recordOf(then, table), today)]));
  const kept = new Set(now.values());
  const added = today.tables.filter((table) => !kept.has(table));
  const placeOf = (catalogs: CatalogLookup, table: Table): Pick<Difference, "source" | "table"> => ({
    ...(catalogs.sources.length > 1 && { source: table.source }),
    table: catalogs.nameOf(table),
  });

  const changes = then.tables.flatMap((table): CatalogChange[] => {
    const declared = table.keyOrigin === "inferred" || table.keyOrigin === "manual" ? undefined : table.key;
    return compareTable(recordOf(then, { ...table, key: declared }), now.get(table), added).map(
      (difference) => ({
        ...difference,
        // A table that gains a declared key loses nothing.
        isBreaking:
          difference.code !== "field-added" &&
          !(difference.code === "key-changed" && !declared && now.get(table)?.key),
      }),
    );
  });
  for (const table of added.filter(
    ({ name }) => !changes.some(({ renamedTo, field }) => !field && renamedTo === name),
  )) {
    const place = placeOf(today, table);
    changes.push({
      code: "table-added",
      ...place,
      message: `There is a new table, ${quote(place.table)}.`,
      isBreaking: false,
    });
  }

  const stillHas = (table: Table, names: readonly string[]): boolean =>
    names.every(
      (name) =>
        findField(now.get(table) ?? { name: "", fields: [] }, name)?.type === findField(table, name)?.type,
    );
  const isReadable = (table: Table): boolean =>
    now.get(table) !== undefined && (now.get(table)?.access?.kind ?? "root") === "root";
  for (const table of then.tables) {
    const { key = [] } = table;
    if (key.length === 0 || table.keyGuessed || !isReadable(table) || !stillHas(table, key)) continue;
    if (isUnique(now.get(table) as Table, key)) continue;
    const place = placeOf(then, table);
    const query = { ...queryOf(then, { kind: "groups", table, fields: key, onlyRepeats: true }), limit: 1 };
    if ((await connection.query(query, { ...options, profile: false })).length === 0) continue;
    changes.push({
      code: "key-repeats",
      ...place,
      message: `In ${quote(place.table)}, the key ${listNames(key)} now repeats.`,
      isBreaking: true,
    });
  }

  for (const reference of then.references) {
    const { relation, from, to } = reference;
    const near = [...relation.fromFields, ...Object.keys(relation.where ?? {})];
    if (!now.get(from) || !now.get(to) || !stillHas(from, near) || !stillHas(to, relation.toFields)) continue;
    const [place, name] = [placeOf(then, from), describeReference(reference)];
    const isDeclared = today
      .referencesFrom(now.get(from) as Table)
      .some((other) => other.to === now.get(to) && fieldsOf(other) === fieldsOf(reference));
    if (relation.origin === "declared" && !isDeclared)
      changes.push({
        code: "relation-dropped",
        ...place,
        message: `${name} is no longer declared.`,
        isBreaking: true,
      });
    if (!isCountable(reference) || !isReadable(from) || !isReadable(to)) continue;
    const [before, count] = [
      orphansBefore(reference),
      await countOrphans(connection, then, reference, options),
    ];
    if (count <= (before ?? 0)) continue;
    const earlier =
      before === undefined
        ? "The saved catalog has no exact count to compare with"
        : `It had ${formatCount(before)}`;
    const message = `${name} has ${counted(count, "orphan")}. ${earlier}.`;
    changes.push({ code: "new-orphans", ...place, message, isBreaking: before !== undefined });
  }
  return changes;
}

/** A profile with an exact count of orphans on each relation, even where it only sampled. */
export async function withExactOrphans(
  connection: Connection,
  profile: Catalog,
  options: CallOptions = {},
): Promise<Catalog> {
  const catalogs = lookupOf(profile);
  const exact = new Map<unknown, number>();
  for (const reference of catalogs.references)
    if (isCountable(reference))
      exact.set(reference.relation, await countOrphans(connection, catalogs, reference, options));
  const relations = profile.relations.map((relation) => {
    const exactOrphans = exact.get(relation);
    return exactOrphans === undefined
      ? relation
      : { ...relation, evidence: { ...relation.evidence, exactOrphans } };
  });
  return { ...profile, relations };
}

function fieldsOf({ relation: { fromFields, toFields, via } }: Reference): string {
  return JSON.stringify([fromFields, toFields, via]);
}

function isCountable({ relation, from, to }: Reference): boolean {
  return (
    relation.via === undefined &&
    !relation.each &&
    [from, to].every(({ access }) => (access?.kind ?? "root") === "root")
  );
}

/** A profile notes a declared relation's orphans only if it has some, and can tell that only from whole tables. */
function orphansBefore({ relation: { evidence = {}, origin }, from, to }: Reference): number | undefined {
  const count = evidence.exactOrphans ?? (evidence.sampled ? undefined : evidence.orphans);
  if (typeof count === "number") return count;
  const wereWhole = [from, to].every(({ sampled, served }) => sampled === undefined && !served);
  return origin === "declared" && wereWhole ? 0 : undefined;
}

async function countOrphans(
  connection: Connection,
  catalogs: CatalogLookup,
  reference: Reference,
  options: CallOptions,
): Promise<number> {
  const { fields: _fields, ...rows } = queryOf(catalogs, orphansOf(catalogs, reference));
  const [figures] = await connection.query(
    { ...rows, summary: [{ op: "count", as: "count" }] },
    { ...options, profile: false },
  );
  return Number(figures?.count);
}
