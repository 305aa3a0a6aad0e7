import type { Field } from "@metamaps/core";
import { isNumericType } from "@metamaps/core/internal";
import { FUNCTIONS, type RowType, TESTED_FUNCTIONS } from "./model.ts";
import { scalarOf } from "./scalars.ts";
import { block } from "./sdl.ts";

/** Gives a type the name that Hasura would, unless a table's own types have taken it. */
export type Claim = (wish: string) => string;

const RESERVED_FUNCTIONS = ["min", "max", "sum", "avg"];

/** The types of what `_aggregate` returns. */
export function aggregateObjects(type: RowType, claim: Claim): string[] {
  const { name } = type;
  const functions = functionsOf(type).map(({ op, results }) => {
    const wish = `${name}_${op}_fields`;
    return { op, results, own: RESERVED_FUNCTIONS.includes(op) ? wish : claim(wish) };
  });
  return [
    `type ${name}_aggregate { aggregate: ${name}_aggregate_fields nodes: [${name}!]! }`,
    block(`type ${name}_aggregate_fields`, [
      `count(columns: [${name}_select_column!], distinct: Boolean): Int!`,
      ...functions.map(({ op, own }) => `${op}: ${own}`),
    ]),
    ...functions.map(({ own, results }) =>
      block(
        `type ${own}`,
        results.map(([column, result]) => `${column}: ${result}`),
      ),
    ),
  ];
}

/** The types by which a parent is sorted and chosen by aggregates of these rows. */
export function aggregateInputs(type: RowType, claim: Claim): string[] {
  const { name, columns } = type;
  const orders = functionsOf(type).map((one) => ({ ...one, own: claim(`${name}_${one.op}_order_by`) }));
  const test = (op: string, operand: string, scalar: string) => {
    const own = claim(`${name}_aggregate_bool_exp_${op}`);
    const rest = `distinct: Boolean filter: ${name}_bool_exp predicate: ${scalar}_comparison_exp!`;
    return { field: `${op}: ${own}`, definitions: [`input ${own} { arguments: ${operand} ${rest} }`] };
  };
  const tests = Object.keys(TESTED_FUNCTIONS).flatMap((op) => {
    const isBoolean = op.startsWith("bool");
    const fitting = [...columns].filter(([, { type }]) =>
      isBoolean ? type === "boolean" : isNumericType(type),
    );
    if (fitting.length === 0) return [];
    const choices = claim(`${name}_select_column_${name}_aggregate_bool_exp_${op}_arguments_columns`);
    const { field, definitions } = test(op, `${choices}!`, isBoolean ? "Boolean" : "float8");
    return {
      field,
      definitions: [
        ...definitions,
        block(
          `enum ${choices}`,
          fitting.map(([column]) => column),
        ),
      ],
    };
  });
  tests.unshift(test("count", `[${name}_select_column!]`, "Int"));
  return [
    block(`input ${name}_aggregate_order_by`, [
      "count: order_by",
      ...orders.map(({ op, own }) => `${op}: ${own}`),
    ]),
    ...orders.map(({ own, results }) =>
      block(
        `input ${own}`,
        results.map(([column]) => `${column}: order_by`),
      ),
    ),
    block(
      `input ${name}_aggregate_bool_exp`,
      tests.map(({ field }) => field),
    ),
    ...tests.flatMap(({ definitions }) => definitions),
  ];
}

/** The functions that suit any of a type's columns, with the scalar that each gives for each. */
function functionsOf({ columns }: RowType): { op: string; results: [column: string, scalar: string][] }[] {
  return Object.keys(FUNCTIONS).flatMap((op) => {
    const results = [...columns].flatMap(([column, field]): [string, string][] => {
      const result = resultOf(op, field);
      return result ? [[column, result]] : [];
    });
    return results.length > 0 ? { op, results } : [];
  });
}

function resultOf(op: string, field: Field): string | undefined {
  if (op === "min" || op === "max")
    return ["boolean", "json", "binary"].includes(field.type) ? undefined : scalarOf(field);
  if (!isNumericType(field.type)) return undefined;
  return op === "sum" && field.type !== "float" ? "numeric" : "float8";
}
