import type { Field } from "@metamaps/core";
import { Namespace, qualifiedName, TABLE_SUFFIXES } from "@metamaps/core/internal";
import { aggregateInputs, aggregateObjects } from "./aggregates.ts";
import { columnName, type Model, type Relationship, type RowType } from "./model.ts";
import { BUILT_IN_SCALARS, operatorsOf, scalarOf } from "./scalars.ts";
import { block, described } from "./sdl.ts";

const DIRECTIONS = "asc asc_nulls_first asc_nulls_last desc desc_nulls_first desc_nulls_last";

/** The schema as SDL, with the names of the scalars that it defines. */
export function typeDefinitions(model: Model): { text: string; scalars: string[] } {
  const types = [...model.values()];
  const own = types.flatMap(({ table }) => table.fields.map(scalarOf));
  const compared = new Set([...own, "Int", "float8"]);
  const scalars = [...new Set([...compared, "numeric"])].filter((name) => !BUILT_IN_SCALARS.includes(name));
  const listed = new Set(
    types.flatMap(({ relationships }) =>
      [...relationships.values()].flatMap(({ isList, target }) => (isList ? target : [])),
    ),
  );
  const names = new Namespace(
    types.flatMap(({ name }) => ["", ...TABLE_SUFFIXES].map((suffix) => name + suffix)),
  );
  const claim = (wish: string): string => names.claim([wish]);
  const parts = [
    "schema { query: query_root }",
    block("type query_root", types.flatMap(rootFields)),
    `"As in PostgreSQL, nulls come last with asc, and first with desc." enum order_by { ${DIRECTIONS} }`,
    ...scalars.map((name) => `scalar ${name}`),
    ...[...compared].map(comparisonInput),
    ...types.flatMap((type) => [
      rowObject(type),
      ...inputs(type),
      ...aggregateObjects(type, claim),
      ...(listed.has(type)
        ? aggregateInputs(type, claim)
        : [`input ${type.name}_aggregate_order_by { count: order_by }`]),
    ]),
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
  const args = `(where: ${name}_bool_exp, order_by: [${name}_order_by!], distinct_on: [${name}_select_column!], limit: Int, offset: Int)`;
  return [`${note} ${field}${args}: [${name}!]!`, `${field}_aggregate${args}: ${name}_aggregate!`];
}

function rowObject({ name, table, described: known, columns, relationships }: RowType): string {
  const descriptions = new Map(known.fields.map((field) => [field.name, field.description]));
  const own = [...columns].map(([column, field]) => {
    const notes = [
      descriptions.get(field.name) ?? field.description,
      column !== field.name && `The field ${field.name}.`,
    ];
    const note = notes.some(Boolean) ? described(notes.filter(Boolean).join("\n\n")) : "";
    if (field.type === "json") return `${note} ${column}(path: String): ${scalarOf(field)}`;
    return `${note} ${column}: ${scalarOf(field)}${field.nullable === false ? "!" : ""}`;
  });
  const linked = [...relationships.values()].flatMap((relationship) => {
    const { name: field, target, isList } = relationship;
    return isList
      ? listFields(field, target, noteOn(relationship))
      : `${noteOn(relationship)} ${field}: ${target.name}`;
  });
  const description = known.description ?? table.description ?? `A row of ${qualifiedName(table)}.`;
  return block(`${described(description)} type ${name}`, [...own, ...linked]);
}

function inputs({ name, columns, relationships }: RowType): string[] {
  const linked = [...relationships.values()];
  return [
    block(`input ${name}_bool_exp`, [
      `_and: [${name}_bool_exp!] _or: [${name}_bool_exp!] _not: ${name}_bool_exp`,
      ...[...columns].map(([column, field]) => `${column}: ${scalarOf(field)}_comparison_exp`),
      ...linked.flatMap(({ name: field, target, isList }) => [
        `${field}: ${target.name}_bool_exp`,
        ...(isList ? [`${field}_aggregate: ${target.name}_aggregate_bool_exp`] : []),
      ]),
    ]),
    block(`input ${name}_order_by`, [
      ...[...columns.keys()].map((column) => `${column}: order_by`),
      ...linked.map(({ name: field, target, isList }) =>
        isList
          ? `${field}_aggregate: ${target.name}_aggregate_order_by`
          : `${field}: ${target.name}_order_by`,
      ),
    ]),
    block(`enum ${name}_select_column`, [...columns.keys()]),
  ];
}

function comparisonInput(scalar: string): string {
  const operandOf = (operator: string): string =>
    operator === "_is_null" ? "Boolean" : ["_in", "_nin"].includes(operator) ? `[${scalar}!]` : scalar;
  return block(
    `input ${scalar}_comparison_exp`,
    operatorsOf(scalar).map((operator) => `${operator}: ${operandOf(operator)}`),
  );
}

function noteOn({ relation: { origin, from, fromFields, via, to, toFields } }: Relationship): string {
  return described(
    `The ${origin} relation from ${from} (${via ?? fromFields.join(", ")}) to ${to} (${toFields.join(", ")}).`,
  );
}
