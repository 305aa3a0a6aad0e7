import {
  type Field,
  type FieldType,
  type IntrospectContext,
  MetaMapsError,
  matchesName,
  type Schema,
  type Table,
} from "@metamaps/core";
import { groupByLeading } from "../connect/schema.ts";
import type { Ask } from "../dialect.ts";

// One schema at a time, because a connector that is asked about all of them lists the whole warehouse.
const FIELDS = `
  select table_name, column_name, data_type, is_nullable from information_schema.columns
  where table_schema = ? order by table_name, ordinal_position`;
const VIEWS =
  "select table_name from information_schema.tables where table_schema = ? and table_type = 'VIEW'";

type FieldRow = [table: string, name: string, type: string, nullable: string];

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
    for (const rows of groupByLeading<FieldRow>(await ask(FIELDS, schema), 1)) {
      const [[name]] = rows;
      tables.push({ name, schema, kind: views.has(name) ? "view" : "table", fields: rows.map(fieldOf) });
    }
  }
  return { tables };
}

/** A sketch, a shape or a plug-in's own type can be read, but not compared. */
function fieldOf([, name, nativeType, nullable]: FieldRow): Field {
  const type = TYPES.find(([pattern]) => pattern.test(nativeType))?.[1];
  const subtype = type ? SUBTYPES.find(([pattern]) => pattern.test(nativeType))?.[1] : "unordered";
  return {
    name,
    type: type ?? "text",
    nativeType,
    ...(subtype && { subtype }),
    nullable: nullable !== "NO",
    ...(!type && { bulky: true }),
  };
}
