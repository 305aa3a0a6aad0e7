import { MetaMapsError } from "@metamaps/core";
import { unusedName } from "@metamaps/core/internal";
import { aggregated, FUNCTIONS, type Relationship, type RowType } from "../schema/model.ts";
import { tooDeep } from "./limits.ts";
import { type Choice, type Figure, type Input, namesTaken, type Translation } from "./parts.ts";
import { fieldOf } from "./where.ts";

type Term = NonNullable<Choice["orderBy"]>[number];
type Ordering = Pick<Choice, "orderBy" | "measures" | "distinctOn">;

/** `order_by` and `distinct_on` in core's words. A value of related rows becomes a measure to sort by. */
export function orderingOf(
  translation: Translation,
  root: RowType,
  args: Input,
  at: readonly string[],
): Ordering {
  const orderBy: Term[] = [];
  const measures: NonNullable<Choice["measures"]> = [];

  function add(field: string, given: unknown): void {
    const isNullsFirst = given === "desc" || String(given).endsWith("first");
    const direction = String(given).startsWith("asc") ? "asc" : "desc";
    orderBy.push({ field, direction, ...(isNullsFirst && { nulls: "first" }) });
    translation.places.set(orderBy.at(-1) as Term, [...at, "order_by"]);
  }

  function addMeasure(through: readonly Relationship[], figure: Figure, name: string, given: unknown): void {
    const as = unusedName([...through.map((step) => step.name), name].join("_"), namesTaken(root, measures));
    const path = through.slice(0, -1).map(({ far }) => far);
    const measure = { ...figure, ...through.at(-1)?.far, ...(path.length > 0 && { path }), as };
    measures.push(measure);
    translation.places.set(measure, [...at, "order_by"]);
    add(as, given);
  }

  function addAggregates(through: readonly Relationship[], { target }: Relationship, input: Input): void {
    for (const [name, given] of filled(input)) {
      const op = FUNCTIONS[name as keyof typeof FUNCTIONS];
      for (const [column, direction] of op ? filled(given as Input) : [])
        addMeasure(through, { op, field: fieldOf(target, column) }, `${name}_${column}`, direction);
      if (op) continue;
      // A count under a row that is not there is null, not 0.
      const missing = given === "desc" || String(given).endsWith("first") ? "asc" : "desc_nulls_last";
      if (through.length > 1) addMeasure(through.slice(0, -1), { op: "count" }, "count", missing);
      addMeasure(through, { op: "count" }, "count", given);
    }
  }

  function addAll(type: RowType, input: Input, through: readonly Relationship[]): void {
    if (through.length >= translation.depth) throw tooDeep(translation, [...at, "order_by"]);
    for (const [name, given] of filled(input)) {
      const [field, next] = [type.columns.get(name)?.name, type.relationships.get(name)];
      // An object relationship leads to one row, so `min` gives that row's value.
      if (field !== undefined && through.length > 0) addMeasure(through, { op: "min", field }, name, given);
      else if (field !== undefined) add(field, given);
      else if (next) addAll(next.target, given as Input, [...through, next]);
      else addAggregates([...through, aggregated(type, name)], aggregated(type, name), given as Input);
    }
  }

  for (const input of (args.order_by ?? []) as Input[]) addAll(root, input, []);
  const distinctOn = [
    ...new Set(((args.distinct_on ?? []) as string[]).map((column) => fieldOf(root, column))),
  ];
  if (orderBy.length === 0) for (const field of distinctOn) add(field, "asc");
  const leading = orderBy.slice(0, distinctOn.length).map(({ field }) => field);
  if (!distinctOn.every((field) => leading.includes(field)))
    throw new MetaMapsError("invalid-query", "The columns of distinct_on must come first in order_by.", {
      path: [...at, "distinct_on"],
      hint: "Sort by them, and then by what picks the row to keep.",
    });
  return {
    ...(measures.length > 0 && { measures }),
    ...(orderBy.length > 0 && { orderBy }),
    ...(distinctOn.length > 0 && { distinctOn }),
  };
}

function filled(input: Input): [string, unknown][] {
  return Object.entries(input).filter(([, given]) => given !== null);
}
