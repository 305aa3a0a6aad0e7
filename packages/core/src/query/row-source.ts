import type { Table } from "../catalog/catalog.ts";
import type { Path } from "../errors/error.ts";
import { quote } from "../errors/suggest.ts";
import { groupTable } from "../steps/aggregate.ts";
import { extendedTable } from "../steps/derived.ts";
import { ascending, type Sort } from "../steps/evaluate.ts";
import { ALWAYS, and, fieldsOf } from "../steps/predicate.ts";
import { lastHop, type Route, startFields } from "../steps/route.ts";
import type { Addition, Aggregate, Predicate } from "../steps/step.ts";
import { append } from "../values/lists.ts";
import type { Condition, MeasureInput, RowsInput } from "../view/language.ts";
import type { Checker } from "./checker.ts";
import { lowerCondition, resolveFarRows } from "./condition.ts";
import { bare, checkMeasure, measuredAlong, type NamedMeasure } from "./measure.ts";

/** The field in which a group holds its number of rows. */
export const COUNT = "count";

/** What a node type or a query is made of: a table's rows with their measures, or its groups. */
export interface RowSource {
  readonly table: Table;
  /** Set where the results are groups of rows. */
  readonly aggregate: Aggregate | undefined;
  readonly measures: readonly NamedMeasure[];
  /** How rows come by their measures. */
  readonly additions: readonly Addition[];
  /** The results' own fields. Only `where` and joins speak of `table` itself. */
  readonly results: Table;
  /** The test of the table's rows. */
  readonly where: Predicate;
  /** The test of the groups. */
  readonly having: Predicate;
}

/** Which of the results are kept, of all or of those under each parent. */
export interface Cut {
  readonly distinctOn: readonly string[];
  readonly offset: number;
  readonly limit: number | undefined;
}

/** `given` are measures that come before those of the input. */
export function resolveRowSource(
  checker: Checker,
  table: Table,
  input: RowsInput,
  path: Path,
  given: readonly NamedMeasure[] = [],
): RowSource {
  const by = input.groupBy && [...new Set(checker.fields(table, input.groupBy, [...path, "groupBy"]))];
  const measures = resolveMeasures(checker, table, input.measures ?? [], by, given, path);
  const aggregate = by && { by, measures: measures.map(bare) };
  const additions = by ? [] : additionsOf(measures);
  const source: RowSource = {
    table,
    aggregate,
    measures,
    additions,
    results: aggregate ? groupTable(table, aggregate) : withAddedFields(table, additions),
    where: ALWAYS,
    having: ALWAYS,
  };
  const own = withWhere(checker, source, input.where, [...path, "where"]);
  return withHaving(checker, own, input.having, [...path, "having"]);
}

/** The same rows, with a further condition on the table's own fields. */
export function withWhere<T extends RowSource>(
  checker: Checker,
  source: T,
  condition: Condition | undefined,
  path: Path,
): T {
  const test = lowerCondition(checker, condition, { table: source.table }, path);
  for (const { as } of source.measures.filter((measure) => fieldsOf(test).includes(measure.as))) {
    const message = `A condition or filter on ${quote(as)} tests the field of ${quote(source.table.name)}, not the measure of that name. Test the measure with "having", or rename it with "as".`;
    checker.warnings.push({ code: "shadowed-field", message });
  }
  return { ...source, where: and([source.where, test]) };
}

/** The same, with a further condition on their measures. */
export function withHaving<T extends RowSource>(
  checker: Checker,
  source: T,
  condition: Condition | undefined,
  path: Path,
): T {
  const { table, aggregate, measures, results } = source;
  if (!aggregate)
    return {
      ...source,
      where: and([source.where, lowerCondition(checker, condition, { table, measures }, path)]),
    };
  const test = lowerCondition(checker, condition, { table: results, isGroups: true }, path);
  return { ...source, having: and([source.having, test]) };
}

/** `orderBy`, and then the key, so that ties fall alike in every source. */
export function resolveOrder(
  checker: Checker,
  results: Table,
  { orderBy = [] }: RowsInput,
  key: readonly string[],
  path: Path,
): Sort[] {
  const given = orderBy
    .filter(({ field }, i) => checker.sortableField(results, field, [...path, "orderBy", i, "field"]))
    .map(({ field, direction = "asc", nulls }) => ({
      field,
      direction,
      ...(nulls === "first" && { nullsFirst: true }),
    }));
  return [...given, ...ascending(key.filter((field) => !given.some((order) => order.field === field)))];
}

export function resolveCut(
  checker: Checker,
  results: Table,
  { distinctOn = [], offset = 0, limit }: RowsInput,
  path: Path,
): Cut | undefined {
  if (distinctOn.length === 0 && offset === 0 && limit === undefined) return undefined;
  return { distinctOn: checker.fields(results, distinctOn, [...path, "distinctOn"]), offset, limit };
}

/** The table's own fields among these, with those by which its rows find their measures. */
export function fieldsToRead({ aggregate, measures }: RowSource, wanted: readonly string[]): string[] {
  if (aggregate) return [...new Set(wanted)];
  const own = wanted.filter((field) => !measures.some(({ as }) => as === field));
  return [...new Set([...own, ...measures.flatMap(({ route }) => (route ? linkFields(route) : []))])];
}

/** A measure may hide a field, but not one by which rows are told apart or joined. */
export function refuseHiding(
  checker: Checker,
  { aggregate, measures }: RowSource,
  needed: readonly string[],
  path: Path,
): void {
  const linked = measures.flatMap(({ route }) => (route ? linkFields(route) : []));
  for (const { as } of aggregate ? [] : measures) {
    if (!needed.includes(as) && !linked.includes(as)) continue;
    const message = `The measure ${quote(as)} would hide a field that a key or a join needs.`;
    checker.report(checker.invalid, [...path, "measures"], message, 'Give it another name with "as".');
  }
}

function linkFields(route: Route): string[] {
  return [...startFields(route), ...measuredAlong(route, []).link.near];
}

function resolveMeasures(
  checker: Checker,
  table: Table,
  inputs: readonly MeasureInput[],
  by: readonly string[] | undefined,
  given: readonly NamedMeasure[],
  path: Path,
): NamedMeasure[] {
  const measures: NamedMeasure[] = [...given];
  for (const [i, input] of inputs.entries()) {
    const place = [...path, "measures", i];
    const measure = by ? ofGroup(checker, table, input, place) : ofRelatedRows(checker, table, input, place);
    if (!measure) continue;
    if (by?.includes(measure.as) || measures.some(({ as }) => as === measure.as))
      checker.report(
        checker.invalid,
        place,
        `There is a ${quote(measure.as)} already.`,
        'Give this measure another name with "as".',
      );
    else measures.push(measure);
  }
  return measures;
}

function ofGroup(
  checker: Checker,
  table: Table,
  { op, field, fields, as, ...rest }: MeasureInput,
  path: Path,
): NamedMeasure | undefined {
  const [stray] = Object.keys(rest);
  if (stray === undefined) return checkMeasure(checker, table, { op, field, fields, as }, path);
  const hint = `Remove ${quote(stray)}, or group the related table itself.`;
  return checker.report(
    checker.invalid,
    [...path, stray],
    "A group's measures are taken over its own rows.",
    hint,
  );
}

function ofRelatedRows(
  checker: Checker,
  table: Table,
  input: MeasureInput,
  path: Path,
): NamedMeasure | undefined {
  if (input.table === undefined) {
    const hint = 'Name the related "table" to measure, or add "groupBy" to measure groups of these rows.';
    return checker.report(checker.invalid, path, "This measure does not say what it is taken over.", hint);
  }
  const route = resolveFarRows(checker, table, { ...input, table: input.table }, path);
  const measure = route && checkMeasure(checker, lastHop(route).table, input, path);
  return measure && { ...measure, route };
}

/** Measures of the same rows share one look-up. */
export function additionsOf(measures: readonly NamedMeasure[]): Addition[] {
  const byRows = new Map<string, NamedMeasure[]>();
  const brief = (key: string, value: Table): unknown =>
    key === "table"
      ? [value.source, value.schema, value.name, "derivation" in value && value.derivation]
      : value;
  for (const measure of measures) append(byRows, JSON.stringify(measure.route, brief), measure);
  return [...byRows.values()].map((alike) => measuredAlong(alike[0]?.route as Route, alike));
}

function withAddedFields(table: Table, additions: readonly Addition[]): Table {
  if (additions.length === 0) return table;
  const names = table.fields.map(({ name }) => name);
  return { ...table, fields: extendedTable(table, ALWAYS, names, additions).fields };
}
