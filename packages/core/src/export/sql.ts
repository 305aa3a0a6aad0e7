import type { Field, Table } from "../catalog/catalog.ts";
import type { CatalogLookup, Reference } from "../catalog/lookup.ts";
import { findField } from "../catalog/table.ts";
import { describeReference, oneLine, whyNoForeignKey } from "./references.ts";
import { sqlName } from "./sql-text.ts";

export type SqlDialect = "postgres" | "mysql";

/** `ALTER TABLE` statements for the keys that a source does not declare. One that would fail is a comment that says why. */
export function toSql(catalogs: CatalogLookup, dialect: SqlDialect): string {
  const id = (name: string): string => sqlName(dialect, name);
  const list = (names: readonly string[]): string => `(${names.map(id).join(", ")})`;
  // SQLite's only schema is no schema anywhere else.
  const ref = ({ schema, name }: Table): string =>
    (schema === undefined || schema === "main" ? "" : `${id(schema)}.`) + id(name);
  const alter = (table: Table, change: string, obstacle: string | undefined): string => {
    const statement = `ALTER TABLE ${ref(table)} ADD ${change};`;
    return obstacle ? oneLine(`-- Not added, as ${obstacle}: ${statement}`) : statement;
  };
  const indexObstacle = (table: Table, fields: readonly string[]): string | undefined => {
    if (table.kind === "view") return `${table.name} is a view`;
    const long = fields.find(
      (name) =>
        dialect === "mysql" &&
        /text|blob|json/i.test(findField(table, name)?.nativeType ?? "") &&
        !findField(table, name)?.loose,
    );
    if (long !== undefined) return `MySQL cannot index all of ${long}`;
    const field = fields.length === 1 ? findField(table, fields[0] ?? "") : undefined;
    return field && !field.estimated && (field.distinct ?? 0) < (field.notNull ?? 0)
      ? `${field.name} repeats`
      : undefined;
  };

  const indexed = new Map<Table, Map<string, readonly string[]>>();
  const setOf = (fields: readonly string[]): string => JSON.stringify(fields.toSorted());
  const statements: string[] = [];
  for (const table of catalogs.tables) {
    const { key = [], keyOrigin, uniques = [] } = table;
    const isNew = key.length > 0 && keyOrigin !== "declared";
    const doubt = table.keyGuessed ? "this key is a guess, and may be unique only by accident" : undefined;
    const obstacle = isNew ? (indexObstacle(table, key) ?? doubt) : undefined;
    // A manual key may stand beside a declared one, or hold nulls.
    const kind = keyOrigin === "manual" ? "UNIQUE" : "PRIMARY KEY";
    if (isNew) statements.push(alter(table, `${kind} ${list(key)}`, obstacle));
    indexed.set(
      table,
      new Map([...uniques, ...(obstacle ? [] : [key])].map((fields) => [setOf(fields), fields])),
    );
  }

  for (const reference of catalogs.references.filter(({ relation }) => relation.origin !== "declared")) {
    const { relation, from, to } = reference;
    const unfit =
      whyNoForeignKey(reference) ?? (from.source === to.source ? undefined : "it joins two sources");
    if (unfit) {
      statements.push("", oneLine(`-- ${describeReference(reference)} can be no foreign key: ${unfit}.`));
      continue;
    }
    const obstacle = indexObstacle(to, relation.toFields) ?? referenceObstacle(reference, dialect);
    const known = indexed.get(to);
    statements.push("", oneLine(`-- ${relation.evidence?.summary ?? "Added by hand"}`));
    if (!obstacle && !known?.has(setOf(relation.toFields))) {
      statements.push(alter(to, `UNIQUE ${list(relation.toFields)}`, undefined));
      known?.set(setOf(relation.toFields), relation.toFields);
    }
    // MySQL wants the fields in the order of their index.
    const toFields = known?.get(setOf(relation.toFields)) ?? relation.toFields;
    const fromFields = toFields.map((name) => relation.fromFields[relation.toFields.indexOf(name)] ?? name);
    const risk = reasonToFail(reference);
    const change = `FOREIGN KEY ${list(fromFields)} REFERENCES ${ref(to)} ${list(toFields)}`;
    // PostgreSQL can leave today's rows unchecked, and hold new ones to the key.
    if (risk && dialect === "postgres") statements.push(alter(from, `${change} NOT VALID`, obstacle));
    else statements.push(alter(from, change, obstacle ?? risk));
  }
  const head = `-- Keys that the source does not declare, for ${dialect === "mysql" ? "MySQL or MariaDB" : "PostgreSQL"}. Read before you run: each locks its table.`;
  return `${[head, ...(statements.length > 0 ? statements : ["-- There are none."])].join("\n")}\n`;
}

function reasonToFail({ relation: { evidence = {} } }: Reference): string | undefined {
  if (Number(evidence.orphans) > 0 || evidence.standIns) return "some values refer to no row";
  return evidence.sampled ? "only a sample was tested" : undefined;
}

function referenceObstacle({ relation, from, to }: Reference, dialect: SqlDialect): string | undefined {
  if (from.kind === "view") return `${from.name} is a view`;
  const storedAs = ({ type, nativeType = "", loose }: Field): string => {
    if (loose) return type;
    if (dialect === "postgres") return nativeType === "uuid" ? nativeType : type;
    return type === "text"
      ? nativeType.replace(/^(var)?char\(.*/i, "char")
      : nativeType.replace(/int\(\d+\)/i, "int");
  };
  const [unlike] = relation.fromFields.flatMap((name, i) => {
    const [near, far] = [findField(from, name), findField(to, relation.toFields[i] ?? "")];
    return near && far && storedAs(near) !== storedAs(far)
      ? [`${name} is ${storedAs(near)} and ${far.name} is ${storedAs(far)}`]
      : [];
  });
  return unlike;
}
