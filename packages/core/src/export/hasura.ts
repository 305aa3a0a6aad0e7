import type { Table } from "../catalog/catalog.ts";
import type { CatalogLookup, Reference } from "../catalog/lookup.ts";
import { MetaMapsError } from "../errors/error.ts";
import { quote } from "../errors/suggest.ts";
import { hasuraNames, type NamedTable } from "./hasura-names.ts";
import { describeReference, whyNoForeignKey } from "./references.ts";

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

/** One request for Hasura's metadata API. A plain `bulk` would undo it all at a table that is tracked already. */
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
  return `${JSON.stringify({ type: "bulk_keep_going", args }, null, 2)}\n`;
}

/** The same facts as the `tables.yaml` of Hasura's CLI. With several sources, there is a document for each. */
export function toHasuraYaml(catalogs: CatalogLookup, leaveOut: LeaveOut): string {
  const tracked = [...track(catalogs, leaveOut)];
  const sources = new Set(tracked.map(([table]) => table.source));
  const documents = [...sources].map((source) =>
    yamlLines(tracked.filter(([table]) => table.source === source).map(([, entry]) => entry)),
  );
  return `${documents.map((lines) => lines.join("\n")).join("\n---\n") || "[]"}\n`;
}

function track(catalogs: CatalogLookup, leaveOut: LeaveOut): Map<Table, Tracked> {
  const tables = storedTables(catalogs, leaveOut);
  const references = catalogs.references.filter(({ from, to }) => !from.served && !to.served);
  const unfit = new Set<Reference>();
  for (const reference of references) {
    const { from, to } = reference;
    const reason =
      whyNoForeignKey(reference) ?? (from.source === to.source ? undefined : "it joins two sources");
    if (!reason) continue;
    leaveOut(`${describeReference(reference)} is left out: ${reason}.`);
    unfit.add(reference);
  }
  const tracked = new Map<Table, Tracked>();
  for (const [table, named] of hasuraNames(tables, references)) {
    const relationships = (areLists: boolean): Relationship[] =>
      named.relationships
        .filter(({ reference, isList }) => isList === areLists && !unfit.has(reference))
        .map(({ name, reference, isForward }) => ({ name, using: joinOf(reference, isForward) }));
    tracked.set(table, {
      table: tableName(table),
      ...configurationOf(table, named),
      object_relationships: relationships(false),
      array_relationships: relationships(true),
    });
  }
  return tracked;
}

/** Hasura tracks a database's tables, and an API does not say which of those lie behind its types. */
function storedTables({ tables }: CatalogLookup, leaveOut: LeaveOut): Table[] {
  const stored = tables.filter(({ served }) => !served);
  if (stored.length === 0 && tables.length > 0) {
    throw new MetaMapsError("unsupported", "The source is an API, which has no tables for Hasura to track.", {
      hint: "Export the database behind it. Hasura takes a GraphQL API as a remote schema, and a REST API as actions.",
    });
  }
  for (const source of new Set(tables.filter(({ served }) => served).map((table) => table.source)))
    leaveOut(`${quote(source)} and its relations are left out: it is an API, which has no tables to track.`);
  return stored;
}

function joinOf({ relation, from, to }: Reference, isForward: boolean): object {
  const { origin, sharesFields, fromFields, toFields } = relation;
  // Hasura finds a constraint by its fields, and fails where there are several.
  if (origin !== "declared" || sharesFields) {
    const [near, far] = isForward ? [fromFields, toFields] : [toFields, fromFields];
    return {
      manual_configuration: {
        remote_table: tableName(isForward ? to : from),
        column_mapping: Object.fromEntries(near.map((name, i) => [name, far[i]])),
      },
    };
  }
  const [column, second] = fromFields;
  if (isForward) return { foreign_key_constraint_on: second === undefined ? column : fromFields };
  const columns = second === undefined ? { column } : { columns: fromFields };
  return { foreign_key_constraint_on: { table: tableName(from), ...columns } };
}

/** The names that are not those which Hasura would choose by itself. */
function configurationOf(table: Table, { name, columns }: NamedTable): Pick<Tracked, "configuration"> {
  const { schema } = tableName(table);
  const usualName = schema === "public" ? table.name : `${schema}_${table.name}`;
  const renamed = [...columns]
    .filter(([column, field]) => column !== field.name)
    .map(([column, field]) => [field.name, { custom_name: column }]);
  const configuration = {
    ...(name !== usualName && { custom_name: name }),
    ...(renamed.length > 0 && { column_config: Object.fromEntries(renamed) }),
  };
  return Object.keys(configuration).length > 0 ? { configuration } : {};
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
