import type { Field, Table } from "../catalog/catalog.ts";
import type { CatalogLookup } from "../catalog/lookup.ts";
import { isUnique } from "../catalog/table.ts";
import { whyNoForeignKey } from "../export/references.ts";
import { sqlName } from "../export/sql-text.ts";
import { caselessNamer, type Format } from "./format.ts";
import type { Soundness } from "./orphans.ts";
import { asPieces, insertsOf, type Naming } from "./statements.ts";
import type { Tie } from "./subset.ts";

const DIGITS_OF_A_DOUBLE = 15;

export interface SqliteTarget {
  readonly catalogs: CatalogLookup;
  readonly tables: readonly Table[];
  readonly soundness: ReadonlyMap<Tie, Soundness>;
  readonly isFromSqlite: (table: Table) => boolean;
  /** It fills a new file. Otherwise the tables may be there already, with their own indexes and generated fields. */
  readonly isNew: boolean;
}

/** Makes any tables that are missing, with their keys, and loads them. SQLite can check all keys at the end. */
export function sqliteScript({ catalogs, tables, soundness, isFromSqlite, isNew }: SqliteTarget): Format {
  const id = (name: string): string => sqlName("sqlite", name);
  const claim = caselessNamer();
  const names = new Map(
    tables.map((table) => {
      const claimField = caselessNamer();
      const fields = new Map(table.fields.map(({ name }) => [name, id(claimField(name))]));
      return [table, { own: claim(catalogs.nameOf(table).replace(/^sqlite_/i, "_$&")), fields }];
    }),
  );
  const list = (table: Table, fields: readonly string[]): string =>
    `(${fields.map((field) => names.get(table)?.fields.get(field)).join(", ")})`;
  const naming: Naming = {
    engine: "sqlite",
    table: (table) => id(names.get(table)?.own ?? table.name),
    field: (table, { name, generated }) =>
      generated && !isNew && isFromSqlite(table) ? undefined : names.get(table)?.fields.get(name),
  };
  const keys = [...soundness]
    .filter(([tie, { orphans, isRespelled }]) => {
      const fits = !whyNoForeignKey(tie) && names.has(tie.from) && names.has(tie.to) && isCertain(tie.to);
      const holds = !isRespelled && (orphans === 0 || tie.relation.origin === "declared");
      return fits && holds && isUnique(tie.to, tie.relation.toFields);
    })
    .map(([tie]) => tie);

  function definitionOf(table: Table): string {
    const key = isCertain(table) ? (table.key ?? []) : [];
    const own = keys.filter(({ from }) => from === table);
    const targets = keys.flatMap(({ to, relation }) => (to === table ? [relation.toFields] : []));
    const setOf = (fields: readonly string[]): string => JSON.stringify(fields.toSorted());
    const uniques = new Map(
      [...(isCertain(table) ? (table.uniques ?? []) : []), ...targets].map((one) => [setOf(one), one]),
    );
    uniques.delete(setOf(key));
    const parts = [
      ...table.fields.map((field) => {
        const type = isFromSqlite(table) ? ownType(field) : likeType(field);
        // A key that is spelled INTEGER becomes the rowid, which would number a null and refuse text.
        const isLooseKey = key.length === 1 && key[0] === field.name && field.nullable !== false;
        const isRequired =
          field.nullable === false && !field.generated && !table.served && table.kind !== "view";
        const words = [isLooseKey ? type.replace(/^integer$/i, "INT") : type, isRequired ? "not null" : ""];
        return [names.get(table)?.fields.get(field.name), ...words].filter(Boolean).join(" ");
      }),
      ...(key.length > 0 ? [`primary key ${list(table, key)}`] : []),
      ...[...uniques.values()].map((fields) => `unique ${list(table, fields)}`),
      ...own.map(
        ({ to, relation }) =>
          `foreign key ${list(table, relation.fromFields)} references ${naming.table(to)} ${list(to, relation.toFields)}`,
      ),
    ];
    return `create table if not exists ${naming.table(table)} (\n  ${parts.join(",\n  ")}\n)`;
  }

  const indexes = keys.map(({ from, relation: { fromFields } }) => {
    const name = claim(`${names.get(from)?.own}_by_${fromFields.join("_")}`);
    return `create index ${id(name)} on ${naming.table(from)} ${list(from, fromFields)}`;
  });
  const hasOrphans = [...soundness].some(
    ([{ relation }, { orphans }]) => orphans > 0 && relation.origin === "declared",
  );
  const checks = `pragma foreign_keys = ${isNew || hasOrphans ? "off" : "on"}`;
  return {
    start: () => [
      { text: "-- For SQLite. It makes any of its tables that are missing.\n" },
      ...asPieces([checks, "begin", ...tables.map(definitionOf), "pragma defer_foreign_keys = on"]),
    ],
    write: (load) =>
      asPieces(
        (load.kind === "together" ? load.batches : [load.batch]).flatMap((batch) => insertsOf(naming, batch)),
      ),
    end: () => asPieces([...(isNew ? indexes : []), "commit"]),
    warnings: () => [],
  };
}

/** A key that a user named may repeat, and so may one that a profile found in a sample. */
function isCertain({ keyOrigin, rowsEstimated }: Table): boolean {
  return keyOrigin !== "manual" && !(keyOrigin === "inferred" && rowsEstimated);
}

function ownType(field: Field): string {
  const { nativeType = "" } = field;
  return /^[\w ]*(\([\d, ]+\))?$/.test(nativeType) && !/^any$/i.test(nativeType)
    ? nativeType
    : likeType(field);
}

/** SQLite would round a long number in a numeric field, so one that may be long gets no type, and stays as its digits. */
function likeType({ type, nativeType = "" }: Field): string {
  if (type === "any") return "";
  if (type === "integer")
    return /bigint.*unsigned|ubigint|hugeint|bit\(64/i.test(nativeType) ? "" : "INTEGER";
  if (type === "decimal")
    return Number(/\((\d+)/.exec(nativeType)?.[1]) <= DIGITS_OF_A_DOUBLE ? "DECIMAL" : "";
  return type === "binary" ? "BLOB" : type.toUpperCase();
}
