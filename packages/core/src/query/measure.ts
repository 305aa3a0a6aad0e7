import type { Table } from "../catalog/catalog.ts";
import { findField } from "../catalog/table.ts";
import type { Path } from "../errors/error.ts";
import { quote } from "../errors/suggest.ts";
import { groupsOf } from "../steps/derived.ts";
import { rowTest } from "../steps/evaluate.ts";
import { and, not, related } from "../steps/predicate.ts";
import { byPairs, mayRepeat, type Route, type RouteHop, withPlainStart } from "../steps/route.ts";
import type { Addition, Measure, Predicate } from "../steps/step.ts";
import { isCount, isSpread } from "../steps/tally.ts";
import { isNumericType, setField, type Value } from "../values/value.ts";
import type { FigureInput } from "../view/language.ts";
import type { Checker } from "./checker.ts";

const MEASURE_DIGITS = 14;
const SPREAD_DIGITS = 12;

/** A measure as an input asked for it, with the table whose field it measures. */
export interface NamedMeasure extends Measure {
  readonly table: Table;
  /** From a row to the rows that are measured for it. Groups measure their own. */
  readonly route?: Route;
}

/** Checks that a field suits a measure, and names the measure. */
export function checkMeasure(
  checker: Checker,
  table: Table,
  { op, field, fields, as }: FigureInput & { as?: string | undefined },
  path: Path,
): NamedMeasure | undefined {
  if (fields || op === "combinations") {
    if (!fields || op !== "combinations" || field !== undefined)
      return checker.report(
        checker.invalid,
        path,
        '"combinations" takes "fields", and other measures one "field".',
      );
    const known = checker.fields(table, fields, [...path, "fields"]);
    return { as: as ?? [op, ...fields].join("_"), op, fields: known, table };
  }
  if (field === undefined) {
    if (op === "count") return { as: as ?? `count_${table.name}`, op, table };
    return checker.report(
      checker.invalid,
      [...path, "field"],
      `A ${op} needs a field.`,
      'Name one with "field".',
    );
  }
  const isExtreme = op === "min" || op === "max";
  const type = checker[isExtreme ? "sortableField" : "field"](table, field, [...path, "field"])?.type;
  if (type === undefined) return undefined;
  if ((op === "sum" || op === "mean" || isSpread(op)) && !isNumericType(type) && type !== "any") {
    const message = `${quote(field)} holds ${type} values, which have no ${op}.`;
    return checker.report("invalid-value", path, message, 'Use "min" or "max", or a field of numbers.');
  }
  return { as: as ?? `${op}_${field}`, op, field, table };
}

export function bare({ as, op, field, fields }: Measure): Measure {
  return { as, op, ...(field !== undefined && { field }), ...(fields && { fields }) };
}

/** The groups that hold these measures for each start of a route. Each linked row counts once, by however many walks. */
export function measuredAlong(given: Route, wanted: readonly Measure[]): Addition {
  // Numbered, because a measure may be named as a field that the groups are keyed by.
  const measures = wanted.map((measure, i) => bare({ ...measure, as: `#${i}` }));
  const fields = wanted.map(({ as, op }, i) => ({
    field: `#${i}`,
    as,
    ifNone: isCount(op) ? (0 as const) : null,
  }));
  const route = toEachRowOnce(given);
  const [first, second] = route.hops as [RouteHop, RouteHop?];
  const by = first.link.far;
  const table = second
    ? groupsOf(first.table, first.where, { by, measures: [], joins: [{ ...second, by: [], measures }] })
    : groupsOf(first.table, first.where, { by, measures });
  return { table, link: first.link, nearWhere: route.start.where, fields };
}

/** A route of at most two hops that sets out by equal fields, and reaches no row twice from one start. */
function toEachRowOnce(route: Route): Route {
  if (route.hops.length === 1) return withPlainStart(route);
  return mayRepeat(route) ? byPairs(route) : route;
}

/** Picks the rows whose measure passes a test, which is a test of the addition's groups. */
export function measurePasses({ table, link, nearWhere, fields }: Addition, test: Predicate): Predicate {
  const linkedTo = (where: Predicate): Predicate => and([nearWhere, related(table, link, where)]);
  const passesForNone = rowTest(
    table,
    test,
  )(Object.fromEntries(fields.map(({ field, ifNone }) => [field, ifNone])));
  return passesForNone ? not(linkedTo(not(test))) : linkedTo(test);
}

/** Engines add doubles in different orders, so their last digits are noise. A sum of true decimals is exact. */
export function tidyMeasures(
  measures: readonly NamedMeasure[],
  data: Record<string, Value>,
): Record<string, Value> {
  for (const { as, op, field = "", table } of measures) {
    const value = data[as];
    if (typeof value !== "number" || Number.isSafeInteger(value)) continue;
    const { type, loose } = findField(table, field) ?? {};
    if (op === "mean" || isSpread(op) || (op === "sum" && (type !== "decimal" || loose)))
      setField(data, as, Number(value.toPrecision(isSpread(op) ? SPREAD_DIGITS : MEASURE_DIGITS)));
  }
  return data;
}
