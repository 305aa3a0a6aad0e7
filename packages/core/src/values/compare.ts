import { compareNumbers, exactNumber, isNumber } from "./number.ts";
import { type FieldType, isDateType, isNumericType, type Key, type Value } from "./value.ts";

/** Two values are the same key when this text is the same, so `7` is `"7"` but not `"007"`. */
export function valueText(value: Value): string {
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}

/** A whole key as one text, to index by. */
export function keyText(key: Key): string {
  const [first] = key;
  if (key.length === 1 && first !== null && first !== undefined) return `=${valueText(first)}`;
  return JSON.stringify(key.map((value) => (value === null ? null : valueText(value))));
}

/** The one ascending order: numbers, then text by code point, then null. */
export function compareValues(type: FieldType, a: Value, b: Value): number {
  if (a === b) return 0;
  if (a === null || b === null) return a === null ? 1 : -1;
  if (type === "json") return compareJson(a, b);
  if (holdsNumbers(type)) {
    if (isNumber(a)) return isNumber(b) ? compareNumbers(a, b) : -1;
    if (isNumber(b)) return 1;
  }
  return compareText(sortText(type, a), sortText(type, b));
}

/** Numbers, text, booleans, lists, objects, null. Lists go item by item, as SQL's arrays do, and so do objects. */
export function compareJson(a: Value, b: Value): number {
  const kind = jsonKind(a);
  if (kind !== jsonKind(b)) return kind - jsonKind(b);
  if (kind === 0) return compareNumbers(a as number, b as number);
  if (a === null || b === null || typeof a !== "object" || typeof b !== "object")
    return compareText(String(a), String(b));
  const [left = [], right = []] = [a, b].map((value) =>
    Array.isArray(value) ? value : Object.entries(value).flat(),
  );
  for (let i = 0; i < Math.min(left.length, right.length); i++) {
    const order = compareJson(left[i], right[i]);
    if (order !== 0) return order;
  }
  return left.length - right.length;
}

/** Null is neither above nor below anything, and nor is stray text above or below a number. */
export function areComparable(type: FieldType, a: Value, b: Value): boolean {
  return a !== null && b !== null && (!holdsNumbers(type) || isNumber(a) === isNumber(b));
}

/** JavaScript's own `<` goes by UTF-16 units, which puts emoji before U+E000. */
export function compareText(a: string, b: string): number {
  const shared = Math.min(a.length, b.length);
  for (let i = 0; i < shared; i++) {
    if (a.charCodeAt(i) !== b.charCodeAt(i)) return (a.codePointAt(i) ?? 0) - (b.codePointAt(i) ?? 0);
  }
  return a.length - b.length;
}

/** Within JSON, digits in quotes are a number only if a double could not have held them. */
function jsonKind(value: Value): number {
  if (typeof value === "string") return exactNumber(value) === value ? 0 : 1;
  if (typeof value !== "object") return typeof value === "number" ? 0 : 2;
  return value === null ? 5 : Array.isArray(value) ? 3 : 4;
}

function holdsNumbers(type: FieldType): boolean {
  return isNumericType(type) || type === "any";
}

/** A final `Z` would sort a whole second after its own fractions. */
function sortText(type: FieldType, value: Value): string {
  const text = valueText(value);
  return isDateType(type) && text.endsWith("Z") ? text.slice(0, -1) : text;
}
