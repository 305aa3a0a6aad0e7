import {
  type Field,
  type FieldType,
  type IntrospectContext,
  MetaMapsError,
  matchesName,
  type Schema,
  type Table,
} from "@metamaps/core";
import { annotations, groupByLeading } from "../connect/schema.ts";
import type { Ask } from "../dialect.ts";

// One schema at a time, because a connector that is asked about all of them lists the whole warehouse.
const FIELDS = `
  select table_name, column_name, data_type, is_nullable, comment, column_default from information_schema.columns
  where table_schema = ? order by table_name, ordinal_position`;
const VIEWS =
  "select table_name from information_schema.tables where table_schema = ? and table_type = 'VIEW'";

const DEFINITIONS = "select table_name, view_definition from information_schema.views where table_schema = ?";
const COMMENTS = `
  select table_name, comment from system.metadata.table_comments where catalog_name = ? and schema_name = ?`;

type FieldRow = [
  table: string,
  name: string,
  type: string,
  nullable: string,
  comment: unknown,
  given: unknown,
];

const TYPES: [RegExp, FieldType][] = [
  [/^(json|array|map|row)/, "json"],
  [/^(tinyint|smallint|integer|bigint)$/, "integer"],
  [/^decimal/, "decimal"],
  [/^(real|double)$/, "float"],
  [/^boolean$/, "boolean"],
  [/^date$/, "date"],
  [/^timestamp.* with time zone$/, "timestamptz"],
  [/^timestamp/, "timestamp"],
  [/^time(\(\d+\))?$/, "time"],
  [/^varbinary$/, "binary"],
  [/^(varchar|char|uuid|ipaddress|time|interval)/, "text"],
];
/** The first that fits. */
const SUBTYPES: [RegExp, Field["subtype"]][] = [
  [/^uuid$/, "uuid"],
  [/^ipaddress$/, "host"],
  [/^interval/, "duration"],
  [/\b(ipaddress|interval|time(\(\d+\))? with time zone)\b/, "unordered"],
];

/** Trino knows no keys and no relations; the profiler finds them. */
export async function introspect(ask: Ask, { schemas: wanted }: IntrospectContext): Promise<Schema> {
  const [[catalog, own] = []] = await ask("select current_catalog, current_schema");
  const all = (await ask("show schemas"))
    .map(([name]) => String(name))
    .filter((name) => name !== "information_schema");
  const patterns = wanted ?? [String(own ?? "*")];
  const schemas = all.filter((name) => patterns.some((pattern) => matchesName(pattern, name)));
  if (schemas.length === 0 && all.length > 0) {
    throw new MetaMapsError(
      "invalid-source",
      `The catalog "${catalog}" has no schema "${patterns.join('" or "')}".`,
      {
        hint: `It has ${all.slice(0, 20).join(", ")}.`,
      },
    );
  }

  const tables: Table[] = [];
  for (const schema of schemas) {
    const views = new Set((await ask(VIEWS, schema)).flat());
    const comments = await notesBy(ask(COMMENTS, String(catalog), schema));
    const definitions = views.size > 0 ? await notesBy(ask(DEFINITIONS, schema)) : undefined;
    for (const rows of groupByLeading<FieldRow>(await ask(FIELDS, schema), 1)) {
      const [[name]] = rows;
      const definition = definitions?.get(name);
      tables.push({
        name,
        schema,
        kind: views.has(name) ? "view" : "table",
        ...annotations(comments.get(name)),
        ...(definition && { definition: definition.trim() }),
        fields: rows.map(fieldOf),
      });
    }
  }
  return { tables };
}

/** By table. A user may be barred from these and still read the tables, and one broken view can fail them all. */
async function notesBy(asking: ReturnType<Ask>): Promise<Map<string, string | null>> {
  const rows = await asking.catch((error: unknown) => {
    if (error instanceof MetaMapsError && ["permission-denied", "query-failed"].includes(error.code))
      return [];
    throw error;
  });
  return new Map(rows as [string, string | null][]);
}

/** A sketch, a shape or a plug-in's own type can be read, but not compared. */
function fieldOf([, name, nativeType, nullable, comment, given]: FieldRow): Field {
  const type = TYPES.find(([pattern]) => pattern.test(nativeType))?.[1];
  const subtype = type ? SUBTYPES.find(([pattern]) => pattern.test(nativeType))?.[1] : "unordered";
  return {
    name,
    type: type ?? "text",
    nativeType,
    ...(subtype && { subtype }),
    nullable: nullable !== "NO",
    ...annotations(comment, given),
    ...(!type && { bulky: true }),
  };
}
