import type { Field, Table } from "../catalog/catalog.ts";
import type { CatalogLookup } from "../catalog/lookup.ts";
import { defaultFields } from "../catalog/table.ts";
import { likeliestWays, type Way, waysBetween } from "../query/ways.ts";
import { leadsToOne } from "../steps/route.ts";
import { oneLine } from "./references.ts";

const HEADER = `// Written by \`metamaps export --to typescript\`. Give it as open<Database>(…) and view<Database>().

/** A number that a double cannot hold comes as text. */
export type Exact = number | \`\${number}\`;
/** Such as 2021-03-01, or 2021-03-01T09:30:00Z. */
export type DateText = \`\${number}-\${number}-\${string}\`;
export type Json = null | boolean | number | string | readonly Json[] | { readonly [name: string]: Json };

/**
 * \`omitted\` fields come only when they are listed. \`joins\` says whether a row has one or many rows of another table:
 * by each relation, and under "" where none needs naming.
 */`;

const WIDE_INTEGER = /big|int8|64|128|huge|long|numeric|decimal/i;
const DIGITS_OF_A_DOUBLE = 15;

/** The types that the builder and `query` check against. The file imports nothing. */
export function toTypescript(catalogs: CatalogLookup, leaveOut: (message: string) => void): string {
  const named = new Map<string, Table>();
  for (const table of catalogs.tables) {
    const name = catalogs.nameOf(table);
    if (!named.has(name)) named.set(name, table);
    else
      leaveOut(
        `Two sources have a table ${JSON.stringify(name)}, and only the first is typed. Export each alone.`,
      );
  }
  const typed = new Set(named.values());
  const tables = [...named].flatMap(([name, table]) => {
    const defaults = defaultFields(table);
    const omitted = table.fields.filter((field) => !defaults.includes(field.name));
    const joins = neighboursOf(catalogs, table).flatMap(
      (far) => (typed.has(far) && joinOf(catalogs, table, far)) || [],
    );
    const members = [
      ...block(
        "row",
        table.fields.flatMap((field) => [
          ...commentOn(field),
          `${keyOf(field.name)}: ${typeOf(table, field)};`,
        ]),
      ),
      ...(omitted.length > 0 ? [`omitted: ${unionOf(omitted.map((field) => field.name))};`] : []),
      ...(joins.length > 0 ? block("joins", joins) : []),
    ];
    return [...commentOn(table), ...block(keyOf(name), members)];
  });
  return [HEADER, "export interface Database {", ...indented(tables), "}", ""].join("\n");
}

function typeOf({ key }: Table, field: Field): string {
  const type = valueTypeOf(field);
  const isNeverNull = field.nullable === false || (field.nullable === undefined && key?.includes(field.name));
  return isNeverNull || type === "Json" ? type : `${type} | null`;
}

function valueTypeOf({ type, subtype, labels, nativeType = "", min, max }: Field): string {
  const hasOutgrown = typeof min === "string" || typeof max === "string";
  switch (type) {
    case "integer":
      return hasOutgrown || WIDE_INTEGER.test(nativeType) ? "Exact" : "number";
    case "decimal":
      return !hasOutgrown && Number(/\((\d+)/.exec(nativeType)?.[1]) <= DIGITS_OF_A_DOUBLE
        ? "number"
        : "Exact";
    case "float":
      return "number";
    case "boolean":
      return "boolean";
    case "date":
    case "timestamp":
    case "timestamptz":
      return "DateText";
    case "text":
      return subtype === "enum" && labels?.length ? unionOf(labels) : "string";
    case "time":
    case "binary":
      return "string";
    case "json":
    case "any":
      return "Json";
  }
}

/** The tables that one step may reach: by a relation, or across a junction. */
function neighboursOf(catalogs: CatalogLookup, table: Table): Table[] {
  const children = catalogs.referencesTo(table).map(({ from }) => from);
  const across = children.flatMap((child) => catalogs.junctionsOf(child)).flatMap(({ sides }) => sides);
  return [...new Set([...[...catalogs.referencesFrom(table), ...across].map(({ to }) => to), ...children])];
}

function joinOf(catalogs: CatalogLookup, from: Table, to: Table): string | undefined {
  const ways = waysBetween(catalogs, { from, to });
  const [likeliest, rival] = likeliestWays(ways);
  if (!likeliest) return undefined;
  const byName = new Map<string, Way>(rival ? [] : [["", likeliest]]);
  for (const way of ways) for (const { name } of way.relations) if (!byName.has(name)) byName.set(name, way);
  const members = [...byName].map(
    ([name, { route }]) => `${keyOf(name)}: "${leadsToOne(route) ? "one" : "many"}"`,
  );
  const isInferred = ways.every(({ relations }) => relations.some(({ origin }) => origin === "inferred"));
  return `${keyOf(catalogs.nameOf(to))}: { ${members.join("; ")} };${isInferred ? " // inferred" : ""}`;
}

/** An editor shows it beside the name. */
function commentOn({ description }: Table | Field): string[] {
  return description ? [`/** ${oneLine(description).replaceAll("*/", "*\\/")} */`] : [];
}

const indented = (lines: readonly string[]): string[] => lines.map((line) => `  ${line}`);
const block = (key: string, lines: readonly string[]): string[] => [`${key}: {`, ...indented(lines), "};"];
const keyOf = (name: string): string => (/^[A-Za-z_$][\w$]*$/.test(name) ? name : JSON.stringify(name));
const unionOf = (texts: readonly string[]): string => texts.map((text) => JSON.stringify(text)).join(" | ");
