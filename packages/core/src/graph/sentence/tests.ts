import { listed, nounFor, spoken } from "../../catalog/nouns.ts";
import { holdsSecret, isPersonalValue } from "../../privacy/values.ts";
import { valueText } from "../../values/compare.ts";
import type { Value } from "../../values/value.ts";
import type { Filter } from "../../view/filter.ts";
import type { Comparisons, Condition, RelatedCondition } from "../../view/language.ts";

const MOST_VALUES = 4;
const LONGEST_VALUE = 40;
const VERBS: Readonly<Record<string, string>> = {
  _eq: "is",
  _neq: "is not",
  _gt: "is over",
  _gte: "is at least",
  _lt: "is under",
  _lte: "is at most",
  _in: "is",
  _nin: "is not",
  _like: "is like",
  _ilike: "is like",
  _nlike: "is not like",
  _nilike: "is not like",
  _contains: "contains",
} satisfies Record<Exclude<keyof Comparisons, "_is_null">, string>;

/** Whose fields a test is about. A sentence goes wherever its picture does, so it asks before it states a value. */
export interface Speaker {
  mayState(field: string, value: Value): boolean;
  about(table: string, source: string | undefined): Speaker;
}

/** As it would follow "where": "genre is 2 or name is like %blue%". */
export function sayCondition(condition: Condition, speaker: Speaker): string {
  const parts = Object.entries(condition).map(([key, given]) => {
    if (key === "_related") return sayRelated(given as RelatedCondition, speaker, false);
    if (key === "_not") return sayOpposite(given as Condition, speaker);
    if (key !== "_and" && key !== "_or")
      return sayComparisons(spoken(key), key, given as Comparisons, speaker);
    const inner = [
      ...new Set([given as Condition].flat().map((part) => sayCondition(part, speaker) || "anything holds")),
    ];
    if (key === "_and") return inner.join(" and ");
    return inner.length === 0 ? "nothing holds" : inner.length === 1 ? inner[0] : `(${inner.join(", or ")})`;
  });
  return parts.filter(Boolean).join(" and ");
}

export function sayFilter(filter: Filter, speaker: Speaker): string {
  const { field = "type" } = filter;
  const { value, values, min, max } = filter as Partial<Record<"value" | "min" | "max", Value>> & {
    values?: Value[];
  };
  const comparisons: Comparisons = {
    ...(value === null
      ? { _is_null: true }
      : value !== undefined && { [filter.kind === "search" ? "_contains" : "_eq"]: value }),
    ...(values && { _in: values }),
    ...(min !== undefined && { _gte: min }),
    ...(max !== undefined && { _lte: max }),
  };
  return sayComparisons(spoken(field), field, comparisons, speaker);
}

function sayOpposite(condition: Condition, speaker: Speaker): string {
  const { _related, ...rest } = condition;
  return _related && !_related.measure && Object.keys(rest).length === 0
    ? sayRelated(_related, speaker, true)
    : `it is not so that (${sayCondition(condition, speaker)})`;
}

function sayRelated(
  { table, source, where, measure, is }: RelatedCondition,
  outer: Speaker,
  isNone: boolean,
): string {
  const speaker = outer.about(table, source);
  const test = where && sayCondition(where, speaker);
  const isSimple = !measure && !/ and | or |there are |\(/.test(test ?? "");
  const rows = `${nounFor(table)}${test ? (isSimple ? ` whose ${test}` : ` (where ${test})`) : ""}`;
  if (!measure) return `there are ${isNone ? "no " : ""}${rows}`;
  const subject =
    measure.field === undefined
      ? `the number of ${rows}`
      : `the ${measure.op} of ${spoken(measure.field)} in ${rows}`;
  return sayComparisons(subject, measure.field ?? "", is ?? {}, speaker);
}

function sayComparisons(subject: string, field: string, comparisons: Comparisons, speaker: Speaker): string {
  const tests = Object.entries(comparisons).map(([operator, operand]: [string, Value]) => {
    if (operator === "_is_null") return operand ? "is empty" : "is not empty";
    const values = Array.isArray(operand) ? operand : [operand];
    const mayState = (value: Value): boolean =>
      speaker.mayState(field, value) &&
      !holdsSecret(value) &&
      !isPersonalValue(valueText(value)) &&
      valueText(value).length <= LONGEST_VALUE;
    const stated =
      values.length > 0 && values.length <= MOST_VALUES && values.every(mayState)
        ? listed(
            values.map((value) =>
              typeof value === "string" && !/^-?\d\P{L}*$/u.test(value) ? `“${value}”` : valueText(value),
            ),
            "or",
          )
        : values.length === 1
          ? "a chosen value"
          : `one of ${values.length} chosen values`;
    return `${VERBS[operator]} ${stated}`;
  });
  return tests.length > 0 ? `${subject} ${tests.join(" and ")}` : "";
}
