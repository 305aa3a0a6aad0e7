import { areComparable, compareJson, compareText, compareValues, valueText } from "./compare.ts";
import { RULES } from "./subtypes/subtypes.ts";
import type { FieldType, Subtype, Value } from "./value.ts";

/** What decides how a field's values compare. A catalog's field is one. */
export interface Domain {
  readonly type: FieldType;
  readonly subtype?: Subtype | undefined;
  readonly labels?: readonly string[] | undefined;
}

const MOST_RANKS_REMEMBERED = 200_000;

/** The form in which equal values are identical. Undefined for a value that the field's subtype does not have. */
export function normalForm({ subtype, labels = [] }: Domain, value: Value): Value | undefined {
  if (subtype === undefined || typeof value === "object") return value;
  return RULES[subtype].normal(valueText(value), labels);
}

/** Whether rows may spell one value in several ways, as "1 day" and "24:00:00". */
export function hasManySpellings({ subtype }: Domain): boolean {
  return subtype !== undefined && !RULES[subtype].isAlwaysNormal;
}

/** Whether a value is above, below or level with a bound, and not apart from it as a null or stray text is. */
export function areInOneOrder(domain: Domain, a: Value, b: Value): boolean {
  return (
    areComparable(domain.type, a, b) &&
    normalForm(domain, a) !== undefined &&
    normalForm(domain, b) !== undefined
  );
}

/** The field's ascending order: its own values, then stray text, then null. */
export function valueOrder({ type, subtype, labels = [] }: Domain): (a: Value, b: Value) => number {
  if (subtype === undefined || subtype === "unordered") return (a, b) => compareValues(type, a, b);
  const { normal, rank } = RULES[subtype];
  // A sort compares each value many times.
  const ranks = new Map<Value, Value | undefined>();
  const rankOf = (value: Value): Value | undefined => {
    if (ranks.size > MOST_RANKS_REMEMBERED) ranks.clear();
    if (!ranks.has(value))
      ranks.set(value, value === null ? undefined : (rank ?? normal)(valueText(value), labels));
    return ranks.get(value);
  };
  return (a, b) => {
    const [left, right] = [rankOf(a), rankOf(b)];
    if (left === undefined) return right === undefined ? compareValues(type, a, b) : 1;
    if (right === undefined) return -1;
    return rank ? compareJson(left, right) : compareText(String(left), String(right));
  };
}
