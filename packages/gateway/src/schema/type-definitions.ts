import type { Field } from "@metamaps/core";
import { isNumericType, qualifiedName } from "@metamaps/core/internal";
import { columnName, FUNCTIONS, type Model, type Relationship, type RowType } from "./model.ts";
import { BUILT_IN_SCALARS, scalarOf } from "./scalars.ts";

const DIRECTIONS = "asc asc_nulls_first asc_nulls_last desc desc_nulls_first desc_nulls_last";

/** The schema as SDL, with the names of the scalars that it defines. */
export function typeDefinitions(model: Model): { text: string; scalars: string[] } {
  const types = [...model.values()];
  const compared = new Set(types.flatMap(({ table }) => table.fields.map(scalarOf)));
  const scalars = [...new Set([...compared, "numeric", "float8"])].filter(
    (name) => !BUILT_IN_SCALARS.includes(name),
  );
  const parts = [
    "schema { query: query_root }",
    block("type query_root", types.flatMap(rootFields)),
    `"As in PostgreSQL, nulls come last with asc, and first with desc." enum order_by { ${DIRECTIONS} }`,
    ...scalars.map((name) => `scalar ${name}`),
    ...[...compared].map(comparisonInput),
    ...types.flatMap((type) => [rowObject(type), ...inputs(type), ...aggregateObjects(type)]),
  ];
  return { text: parts.join("\n"), scalars };
}

function rootFields(type: RowType): string[] {
  const { name, key, columns } = type;
  const byKey = key
    ?.map((field) => columnName(type, field))
    .map((column) => `${column}: ${scalarOf(columns.get(column) as Field)}!`);
  return [...listFields(name, type), ...(byKey ? [`${name}_by_pk(${byKey.join(", ")}): ${name}`] : [])];
}

function listFields(field: string, { name }: RowType, note = ""): string[] {
  const args = `(where: ${name}_bool_exp, order_by: [${name}_order_by!], limit: Int, offset: Int)`;
  return [`${note} ${field}${args}: [${name}!]!`, `${field}_aggregate${args}: ${name}_aggregate!`];
}

function rowObject({ name, table, columns, relationships }: RowType): string {
  const own = [...columns].map(([column, field]) => {
    const note = column === field.name ? "" : described(`The field ${field.name}.`);
    return `${note} ${column}: ${scalarOf(field)}${field.nullable === false && field.type !== "json" ? "!" : ""}`;
  });
  const linked = [...relationships.values()].flatMap((relationship) => {
    const { name: field, target, isList } = relationship;
    return isList
      ? listFields(field, target, noteOn(relationship))
      : `${noteOn(relationship)} ${field}: ${target.name}`;
  });
  return block(`${described(`A row of ${qualifiedName(table)}.`)} type ${name}`, [...own, ...linked]);
}

function inputs({ name, columns, relationships }: RowType): string[] {
  const linked = [...relationships.values()];
  return [
    block(`input ${name}_bool_exp`, [
      `_and: [${name}_bool_exp!] _or: [${name}_bool_exp!] _not: ${name}_bool_exp`,
      ...[...columns].map(([column, field]) => `${column}: ${scalarOf(field)}_comparison_exp`),
      ...linked.map(({ name: field, target }) => `${field}: ${target.name}_bool_exp`),
    ]),
    block(`input ${name}_order_by`, [
      ...[...columns.keys()].map((column) => `${column}: order_by`),
      ...linked.map(({ name: field, target, isList }) =>
        isList
          ? `${field}_aggregate: ${target.name}_aggregate_order_by`
          : `${field}: ${target.name}_order_by`,
      ),
    ]),
    `input ${name}_aggregate_order_by { count: order_by }`,
    block(`enum ${name}_select_column`, [...columns.keys()]),
  ];
}

function aggregateObjects({ name, columns }: RowType): string[] {
  const resultOf = (op: string, field: Field): string | undefined => {
    if (op === "min" || op === "max")
      return ["boolean", "json", "binary"].includes(field.type) ? undefined : scalarOf(field);
    if (!isNumericType(field.type)) return undefined;
    return op === "avg" || field.type === "float" ? "float8" : "numeric";
  };
  const functions = Object.keys(FUNCTIONS).flatMap((op) => {
    const fields = [...columns].flatMap(([column, field]) => {
      const result = resultOf(op, field);
      return result ? `${column}: ${result}` : [];
    });
    return fields.length > 0 ? { op, fields } : [];
  });
  return [
    `type ${name}_aggregate { aggregate: ${name}_aggregate_fields nodes: [${name}!]! }`,
    block(`type ${name}_aggregate_fields`, [
      `count(columns: [${name}_select_column!], distinct: Boolean): Int!`,
      ...functions.map(({ op }) => `${op}: ${name}_${op}_fields`),
    ]),
    ...functions.map(({ op, fields }) => block(`type ${name}_${op}_fields`, fields)),
  ];
}

function comparisonInput(scalar: string): string {
  const orders = scalar === "jsonb" ? [] : ["_gt", "_gte", "_lt", "_lte"];
  const patterns = scalar === "String" ? ["_like", "_nlike", "_ilike", "_nilike"] : [];
  return block(`input ${scalar}_comparison_exp`, [
    ...["_eq", "_neq", ...orders, ...patterns].map((operator) => `${operator}: ${scalar}`),
    `_in: [${scalar}!] _nin: [${scalar}!] _is_null: Boolean`,
  ]);
}

function noteOn({ relation: { origin, from, fromFields, via, to, toFields } }: Relationship): string {
  return described(
    `The ${origin} relation from ${from} (${via ?? fromFields.join(", ")}) to ${to} (${toFields.join(", ")}).`,
  );
}

function described(text: string): string {
  return JSON.stringify(text.toWellFormed());
}

function block(head: string, lines: readonly string[]): string {
  return `${head} {\n${lines.join("\n")}\n}`;
}
