import type { Field, Table } from "../catalog/catalog.ts";
import type { Path } from "../errors/error.ts";
import { quote } from "../errors/suggest.ts";
import { ALWAYS, and, isOneOf, not } from "../steps/predicate.ts";
import type { Predicate } from "../steps/step.ts";
import { encodeValue } from "../values/encode.ts";
import { adviceOnBound, fitsDomain } from "../values/given.ts";
import { isDay, nextDay } from "../values/time.ts";
import { type FieldType, isDateType, type Value } from "../values/value.ts";
import { type Filter, isActive, type Scalar } from "../view/filter.ts";
import type { Checker } from "./checker.ts";

const EXAMPLES: Partial<Record<FieldType, string>> = {
  integer: "a number, such as 42",
  decimal: "a number, such as 9.99",
  float: "a number, such as 0.5",
  text: "text",
  boolean: "true or false",
  date: 'a date, such as "2021-03-01"',
  time: 'a time, such as "09:30:00"',
  timestamp: 'a date or a timestamp with no zone, such as "2021-03-01T09:30:00"',
  timestamptz: 'a date or a timestamp, such as "2021-03-01T09:30:00Z"',
  binary: 'bytes in lower-case hexadecimal, such as "\\\\x00ff"',
};

/** Compiles a filter on a table's field. An idle filter is checked all the same, and keeps every row. */
export function filterTest(checker: Checker, filter: Filter, table: Table, path: Path): Predicate {
  const name = filter.field ?? table.typeField;
  if (name === undefined) {
    const hint = 'Name the "field" that tells its types apart, or remove "node" to choose among node types.';
    checker.report("invalid-view", path, `${quote(table.name)} has no concrete types.`, hint);
    return ALWAYS;
  }
  const field = checker.field(table, name, [...path, "field"]);
  if (!field) return ALWAYS;
  const checked = (value: Scalar, ...place: Path): Value =>
    checkValue(checker, field, value, [...path, ...place]);

  switch (filter.kind) {
    case "value":
    case "type": {
      if (filter.value === undefined) return ALWAYS;
      const value = checked(filter.value, "value");
      return value === null ? { op: "null", field: name } : { op: "eq", field: name, value };
    }
    case "multivalue":
    case "multitype":
      return filter.values
        ? isOneOf(
            table,
            name,
            filter.values.map((value, i) => checked(value, "values", i)),
          )
        : ALWAYS;
    case "search":
      if (field.type !== "text" && field.type !== "any") {
        const message = `A search needs text, and ${quote(name)} holds ${field.type} values.`;
        checker.report("invalid-value", [...path, "field"], message, 'Use a "value" or "range" filter.');
      }
      return isActive(filter)
        ? { op: "contains", field: name, value: filter.value?.toLowerCase() ?? "" }
        : ALWAYS;
    case "range": {
      const { min, max } = filter;
      if (field.type === "boolean" || field.type === "json" || field.type === "binary") {
        const message = `${quote(name)} holds ${field.type} values, which have no range.`;
        checker.report("invalid-value", [...path, "field"], message, 'Use a "value" or "multivalue" filter.');
        return ALWAYS;
      }
      checker.sortableField(table, name, [...path, "field"]);
      for (const [end, bound] of Object.entries({ min, max })) {
        const advice = bound === undefined ? undefined : adviceOnBound(field, bound);
        const message = `${quote(bound)} is not a value of ${quote(name)}.`;
        if (advice) checker.report("invalid-value", [...path, end], message, advice);
      }
      return and([
        min === undefined ? undefined : { op: "gte", field: name, value: checked(min, "min") },
        max === undefined
          ? undefined
          : (throughDay(field, max) ?? { op: "lte", field: name, value: checked(max, "max") }),
      ]);
    }
  }
}

/** A date as `max` includes that whole day, also where timestamps are kept as text. */
function throughDay(
  { name: field, type, subtype, loose }: Field,
  max: string | number,
): Predicate | undefined {
  const mayHoldTimes = type === "date" ? loose : isDateType(type) || type === "text" || type === "any";
  if (!isDay(max) || !mayHoldTimes || subtype) return undefined;
  const next = nextDay(max);
  if (next === undefined) return isDateType(type) ? not({ op: "null", field }) : undefined;
  return { op: "lt", field, value: encodeValue(type, next) };
}

function checkValue(checker: Checker, field: Field, given: Scalar, path: Path): Value {
  const { type, loose } = field;
  // Text typed on a command line has no other way to say null.
  if (given === null || (given === "null" && type !== "text" && type !== "any")) return null;
  const value = encodeValue(type, given);
  const alsoFits: FieldType[] =
    type === "integer" ? ["decimal"] : loose && isDateType(type) ? ["timestamp", "timestamptz"] : [];
  const fits = [type, ...alsoFits].some((candidate) => fitsDomain({ ...field, type: candidate }, value));
  if (!fits || (type === "text" && typeof given === "boolean")) {
    const message = `${quote(field.name)} holds ${type} values, and ${quote(given)} is not one.`;
    checker.report("invalid-value", path, message, `Give ${EXAMPLES[type]}.`);
  }
  return value;
}
