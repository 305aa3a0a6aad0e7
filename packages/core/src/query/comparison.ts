import type { Field, Table } from "../catalog/catalog.ts";
import type { Path } from "../errors/error.ts";
import { quote, suggest } from "../errors/suggest.ts";
import { adviceOnBound, fitsDomain } from "../steps/given-values.ts";
import { ALWAYS, and, isIn, isOneOf, NEVER, not, or } from "../steps/predicate.ts";
import type { Predicate } from "../steps/step.ts";
import { encodeValue } from "../values/encode.ts";
import { MASK } from "../values/mask.ts";
import { isRecord } from "../values/record.ts";
import { type FieldType, isDateType, type Value } from "../values/value.ts";
import type { Comparisons } from "../view/language.ts";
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

/** One comparison, with what is needed to check it. */
export interface Compared {
  readonly checker: Checker;
  readonly table: Table;
  readonly field: Field;
  readonly path: Path;
}

interface Operator {
  /** The test of a value that is not null. Undefined after a mistake. */
  test(at: Compared, operand: unknown): Predicate | undefined;
  /** It holds where `test` does not. */
  readonly isNegated?: boolean;
  /** Whether it is true or false of a null too. Otherwise it is unknown. */
  knowsNulls?(operand: unknown): boolean;
}

const equals: Operator = {
  test: (at, operand) => ({ op: "eq", field: at.field.name, value: checkValue(at, operand) }),
};

const oneOf: Operator = {
  test(at, operand) {
    if (!Array.isArray(operand)) return wrongOperand(at, "a list", operand);
    const values = Array.from(operand, (item, i) => checkValue({ ...at, path: [...at.path, i] }, item));
    return isOneOf(at.table, at.field.name, values);
  },
  // As in SQL, a test against an empty list is false, and not unknown, even for a null.
  knowsNulls: (operand) => Array.isArray(operand) && operand.length === 0,
};

const OPERATORS: Readonly<Record<keyof Comparisons, Operator>> = {
  _eq: equals,
  _neq: { ...equals, isNegated: true },
  _gt: bound("gt"),
  _gte: bound("gte"),
  _lt: bound("lt"),
  _lte: bound("lte"),
  _in: oneOf,
  _nin: { ...oneOf, isNegated: true },
  _like: pattern(false),
  _nlike: { ...pattern(false), isNegated: true },
  _ilike: pattern(true),
  _nilike: { ...pattern(true), isNegated: true },
  _is_null: {
    test(at, operand) {
      if (typeof operand !== "boolean") return wrongOperand(at, "true or false", operand);
      return operand ? isNull(at.field) : not(isNull(at.field));
    },
    knowsNulls: () => true,
  },
  _contains: {
    test(at, operand) {
      const { table, field } = at;
      if (field.type !== "json" && field.type !== "any")
        return wrongField(at, "are no lists", '"_eq" or "_in"');
      const tests = [operand].flat().map((item) => isIn(table, [field.name], [[checkValue(at, item)]], true));
      return tests.length > 0 ? and(tests) : not(isNull(field));
    },
  },
};

export const OPERATOR_NAMES: readonly string[] = Object.keys(OPERATORS);

/** Picks the rows of which a field's comparisons are all true; or, for the outcome `false`, of which one is false. */
export function lowerComparisons(at: Compared, comparisons: unknown, outcome: boolean): Predicate {
  const { checker, field, path } = at;
  if (!isRecord(comparisons) || Object.keys(comparisons).length === 0) {
    const value = isRecord(comparisons) || comparisons === undefined ? "…" : quote(comparisons);
    const example =
      comparisons === null ? '"_is_null": true' : `"${Array.isArray(comparisons) ? "_in" : "_eq"}": ${value}`;
    checker.report(
      checker.invalid,
      path,
      `${quote(field.name)} has no comparison.`,
      `Write one, such as { ${example} }.`,
    );
    return NEVER;
  }
  const tests = Object.entries(comparisons).map(([name, operand]) => {
    const place = [...path, name];
    const operator = Object.hasOwn(OPERATORS, name) ? OPERATORS[name as keyof Comparisons] : undefined;
    if (!operator)
      checker.report(
        checker.invalid,
        place,
        `There is no comparison ${quote(name)}.`,
        suggest(name, OPERATOR_NAMES),
      );
    const test = operator?.test({ ...at, path: place }, operand);
    if (!operator || !test) return NEVER;
    if (outcome !== Boolean(operator.isNegated)) return test;
    return and([operator.knowsNulls?.(operand) ? ALWAYS : not(isNull(field)), not(test)]);
  });
  return outcome ? and(tests) : or(tests);
}

function bound(op: "gt" | "gte" | "lt" | "lte"): Operator {
  return {
    test(at, operand) {
      const { checker, table, field, path } = at;
      if (field.type === "json") return wrongField(at, "have no order", '"_eq" or "_contains"');
      if (field.subtype && !checker.sortableField(table, field.name, path)) return undefined;
      const value = checkValue(at, operand);
      const advice = value === null ? undefined : adviceOnBound(field, value);
      if (advice)
        checker.report(
          "invalid-value",
          path,
          `${quote(operand)} is not a value of ${quote(field.name)}.`,
          advice,
        );
      return { op, field: field.name, value };
    },
  };
}

function pattern(caseless: boolean): Operator {
  return {
    test(at, operand) {
      const { name: field, type } = at.field;
      if (type !== "text" && type !== "any") return wrongField(at, "are not text", '"_eq", or bounds');
      if (typeof operand !== "string") return wrongOperand(at, "text", operand);
      if (operand.replaceAll("%", "") === MASK) return refuseMask(at);
      // More sources can search for plain text than can match a pattern.
      const searched = caseless ? /^%((?:[^%_\\]|\\.)*)%$/su.exec(operand)?.[1] : undefined;
      return searched === undefined
        ? { op: "like", field, pattern: operand, caseless }
        : { op: "contains", field, value: searched.replace(/\\(.)/gsu, "$1").toLowerCase() };
    },
  };
}

function isNull({ name }: Field): Predicate {
  return { op: "null", field: name };
}

/** A person's value in our encoding. One that the field could not hold is reported. */
function checkValue({ checker, field, path }: Compared, given: unknown): Value {
  const { name, type, loose } = field;
  if (given === undefined || given === null) {
    const hint =
      given === null
        ? 'Nothing equals a null. Test for one with "_is_null".'
        : "Give a value, or leave the comparison out.";
    checker.report("invalid-value", path, `${quote(name)} is compared with ${given}.`, hint);
    return null;
  }
  if (given === MASK) return refuseMask({ checker, path }) ?? null;
  const value = encodeValue(type, given);
  const alsoFits: FieldType[] =
    type === "integer" ? ["decimal"] : loose && isDateType(type) ? ["timestamp", "timestamptz"] : [];
  const fits = [type, ...alsoFits].some((candidate) => fitsDomain({ ...field, type: candidate }, value));
  if (!fits || (type === "text" && typeof given === "boolean")) {
    const message = `${quote(name)} holds ${type} values, and ${quote(value)} is not one.`;
    checker.report("invalid-value", path, message, `Give ${EXAMPLES[type]}.`);
  }
  return value;
}

/** Compared as it stands, the mask would select other rows than the view did, and perhaps more. */
function refuseMask({ checker, path }: Pick<Compared, "checker" | "path">): undefined {
  return checker.report(
    "invalid-value",
    path,
    "This value was masked when the map was written.",
    "Put the real value back.",
  );
}

function wrongOperand({ checker, path }: Compared, wanted: string, found: unknown): undefined {
  return checker.report("invalid-value", path, `Expected ${wanted}, but found ${quote(found)}.`);
}

function wrongField({ checker, field, path }: Compared, lack: string, instead: string): undefined {
  return checker.report(
    "invalid-value",
    path,
    `${quote(field.name)} holds ${field.type} values, which ${lack}.`,
    `Use ${instead}.`,
  );
}
