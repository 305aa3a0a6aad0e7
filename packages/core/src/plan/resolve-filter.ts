import type { Field, Table } from "../catalog/catalog.ts";
import type { Path } from "../errors/error.ts";
import { quote } from "../errors/suggest.ts";
import type { Checker } from "../query/checker.ts";
import type { Scalar } from "../values/scalar.ts";
import { isDay, nextDay } from "../values/time.ts";
import { isDateType } from "../values/value.ts";
import { type Filter, isActive } from "../view/filter.ts";
import type { Comparisons, Condition } from "../view/language.ts";

const FILTER_KEYS: Readonly<Record<string, string>> = { _gte: "min", _lte: "max", _lt: "max" };

/** Checks that a filter suits its field. `apply` then takes it as a condition, whose mistakes are moved to the filter. */
export function applyAsCondition<T>(
  checker: Checker,
  filter: Filter,
  table: Table,
  path: Path,
  apply: (condition: Condition) => T,
): T | undefined {
  const field = filteredField(checker, filter, table, path);
  if (!field || !isActive(filter)) return undefined;
  const known = checker.problems.length;
  const result = apply(conditionOfFilter(filter, field));
  for (const problem of checker.problems.splice(known))
    checker.problems.push({
      ...problem,
      path: [...path, ...placeInFilter(filter, field, problem.path ?? [])],
    });
  return result;
}

/** What an active filter asks of its field. */
export function conditionOfFilter(filter: Filter, field: Field): Condition {
  const compare = (comparisons: Comparisons): Condition => ({ [field.name]: comparisons });
  switch (filter.kind) {
    case "value":
    case "type":
    case "multivalue":
    case "multitype": {
      const given =
        "values" in filter ? (filter.values ?? []) : [(filter as { value?: Scalar }).value ?? null];
      const values = given.filter((value) => !meansNull(field, value));
      const choices = [
        ...(values.length > 0 || given.length === 0
          ? [compare("values" in filter ? { _in: values } : { _eq: values[0] })]
          : []),
        ...(field.type === "json" ? values.map((value) => compare({ _contains: value })) : []),
        ...(values.length < given.length ? [compare({ _is_null: true })] : []),
      ];
      return choices.length === 1 ? (choices[0] as Condition) : { _or: choices };
    }
    case "search":
      return compare({ _ilike: `%${filter.value?.replace(/[%_\\]/g, "\\$&")}%` });
    case "range": {
      const { min, max } = filter;
      return compare({ ...(min !== undefined && { _gte: min }), ...(max !== undefined && upTo(field, max)) });
    }
  }
}

/** An idle filter is checked all the same. */
function filteredField(checker: Checker, filter: Filter, table: Table, path: Path): Field | undefined {
  const name = filter.field ?? table.typeField;
  if (name === undefined) {
    const hint = 'Name the "field" that tells its types apart, or remove "node" to choose among node types.';
    return checker.report("invalid-view", path, `${quote(table.name)} has no concrete types.`, hint);
  }
  const place = [...path, "field"];
  const field = checker[filter.kind === "range" ? "sortableField" : "field"](table, name, place);
  if (filter.kind === "search" && field && field.type !== "text" && field.type !== "any") {
    const message = `A search needs text, and ${quote(name)} holds ${field.type} values.`;
    return checker.report("invalid-value", place, message, 'Use a "value" or "range" filter.');
  }
  if (filter.kind === "range" && field && ["boolean", "json", "binary"].includes(field.type)) {
    const message = `${quote(name)} holds ${field.type} values, which have no range.`;
    return checker.report("invalid-value", place, message, 'Use a "value" or "multivalue" filter.');
  }
  return field;
}

/** Text typed on a command line has no other way to say null. */
function meansNull({ type }: Field, value: Scalar): boolean {
  return value === null || (value === "null" && type !== "text" && type !== "any");
}

/** A date as `max` includes that whole day, also where timestamps are kept as text. */
function upTo({ type, subtype, loose }: Field, max: string | number): Comparisons {
  const mayHoldTimes = type === "date" ? loose : isDateType(type) || type === "text" || type === "any";
  if (!isDay(max) || !mayHoldTimes || subtype) return { _lte: max };
  const next = nextDay(max);
  if (next !== undefined) return { _lt: next };
  return isDateType(type) ? { _is_null: false } : { _lte: max };
}

function placeInFilter(filter: Filter, field: Field, inCondition: Path): Path {
  const last = inCondition.at(-1) ?? "";
  if (!("values" in filter)) return [FILTER_KEYS[last] ?? "value"];
  const positions = (filter.values ?? []).flatMap((value, i) => (meansNull(field, value) ? [] : i));
  return typeof last === "number" ? ["values", positions[last] ?? last] : ["values"];
}
