import type { Table } from "../catalog/catalog.ts";
import type { CatalogLookup, Reference } from "../catalog/lookup.ts";
import { graphqlName, plural, relationshipName, singular } from "./hasura-names.ts";
import { describeReference, isOneToOne, whyNoForeignKey } from "./references.ts";

interface TableName {
  readonly schema: string;
  readonly name: string;
}

interface Relationship {
  readonly name: string;
  readonly using: object;
}

/** One entry of Hasura's `tables.yaml`. */
interface Tracked {
  readonly table: TableName;
  readonly configuration?: object;
  readonly object_relationships: Relationship[];
  readonly array_relationships: Relationship[];
}

type LeaveOut = (message: string) => void;

/** One request for Hasura's metadata API. */
export function toHasuraApi(catalogs: CatalogLookup, leaveOut: LeaveOut): string {
  const sourceOf = (table: Table): string | undefined =>
    catalogs.sources.length > 1 ? table.source : "default";
  const entries = [...track(catalogs, leaveOut)].map(([table, tracked]) => ({
    source: sourceOf(table),
    ...tracked,
  }));
  const args = [
    ...entries.map(({ source, table, configuration }) => ({
      type: "pg_track_table",
      args: { source, table, configuration },
    })),
    ...entries.flatMap(({ source, table, ...entry }) =>
      (["object", "array"] as const).flatMap((kind) =>
        entry[`${kind}_relationships`].map((relationship) => ({
          type: `pg_create_${kind}_relationship`,
          args: { source, table, ...relationship },
        })),
      ),
    ),
  ];
  return `${JSON.stringify({ type: "bulk", args }, null, 2)}\n`;
}

/** The same facts as the `tables.yaml` of Hasura's CLI. With several sources, there is a document for each. */
export function toHasuraYaml(catalogs: CatalogLookup, leaveOut: LeaveOut): string {
  const tracked = [...track(catalogs, leaveOut)];
  const documents = catalogs.sources.map((source) =>
    yamlLines(tracked.filter(([table]) => table.source === source).map(([, entry]) => entry)),
  );
  return `${documents.map((lines) => lines.join("\n")).join("\n---\n") || "[]"}\n`;
}

function track(catalogs: CatalogLookup, leaveOut: LeaveOut): Map<Table, Tracked> {
  const tracked = new Map(catalogs.tables.map((table) => [table, entryOf(table)]));
  const taken = new Map(
    catalogs.tables.map((table) => [table, new Set(table.fields.map(({ name }) => graphqlName(name)))]),
  );
  const add = (
    table: Table,
    kind: "object" | "array",
    other: Table,
    { relation }: Reference,
    using: object,
  ): void => {
    const names = taken.get(table) ?? new Set();
    const wanted = (kind === "object" ? singular : plural)(other.label ?? other.name);
    const name = relationshipName(wanted, relation.fromFields, names);
    names.add(name);
    tracked.get(table)?.[`${kind}_relationships`].push({ name, using });
  };

  for (const reference of catalogs.references) {
    const { relation, from, to } = reference;
    const unfit =
      whyNoForeignKey(reference) ?? (from.source === to.source ? undefined : "it joins two sources");
    if (unfit) {
      leaveOut(`${describeReference(reference)} is left out: ${unfit}.`);
      continue;
    }
    const { fromFields, toFields } = relation;
    const [column] = fromFields;
    const manual = (other: Table, near: readonly string[], far: readonly string[]): object => ({
      manual_configuration: {
        remote_table: tableName(other),
        column_mapping: Object.fromEntries(near.map((name, i) => [name, far[i]])),
      },
    });
    const isDeclared = relation.origin === "declared";
    const columns = fromFields.length > 1 ? { columns: fromFields } : { column };
    const forward = { foreign_key_constraint_on: fromFields.length > 1 ? fromFields : column };
    const backward = { foreign_key_constraint_on: { table: tableName(from), ...columns } };
    add(from, "object", to, reference, isDeclared ? forward : manual(to, fromFields, toFields));
    add(
      to,
      isOneToOne(reference) ? "object" : "array",
      from,
      reference,
      isDeclared ? backward : manual(from, toFields, fromFields),
    );
  }
  return tracked;
}

/** Hasura refuses a table whose name is no GraphQL name, and hides such a column, unless they are given others. */
function entryOf(table: Table): Tracked {
  const name = graphqlName(table.label ?? table.name);
  const renamed = table.fields
    .filter((field) => graphqlName(field.name) !== field.name)
    .map((field) => [field.name, { custom_name: graphqlName(field.name) }]);
  const configuration = {
    ...(name !== table.name && { custom_name: name }),
    ...(renamed.length > 0 && { column_config: Object.fromEntries(renamed) }),
  };
  return {
    table: tableName(table),
    ...(Object.keys(configuration).length > 0 && { configuration }),
    object_relationships: [],
    array_relationships: [],
  };
}

function tableName({ schema, name }: Table): TableName {
  return { schema: schema === undefined || schema === "main" ? "public" : schema, name };
}

/** Only nested lists, objects and text occur, and any text can be written as it is in JSON. */
function yamlLines(value: unknown): string[] {
  const scalar = (text: string): string =>
    /^[a-z_]\w*$/i.test(text) && !/^(y|n|yes|no|on|off|true|false|null)$/i.test(text)
      ? text
      : JSON.stringify(text);
  if (typeof value === "string") return [scalar(value)];
  if (Array.isArray(value))
    return value.flatMap((item) => yamlLines(item).map((line, i) => (i === 0 ? "- " : "  ") + line));
  return Object.entries(value as object).flatMap(([key, inner]) => {
    const lines = yamlLines(inner);
    if (typeof inner === "string") return [`${scalar(key)}: ${lines[0]}`];
    return lines.length === 0 ? [] : [`${scalar(key)}:`, ...lines.map((line) => `  ${line}`)];
  });
}
