import { encodeValue } from "./encode.ts";

const DEEPEST = 200;

/** What a program may give beside our own values. */
export type Native = Date | bigint;

/**
 * The input with each Date and bigint as JSON spells it, so that a view stays fit to store. A Date is read in UTC,
 * and written with no zone, which suits a timestamp with a zone or without. A part that has neither is not copied.
 */
export function withPlainValues<T>(input: T, done = new Map<object, unknown>(), depth = 0): T {
  if (typeof input === "bigint") return encodeValue("integer", input) as T;
  if (input instanceof Date) return (input.toJSON()?.replace(/(\.000)?Z$/, "") ?? String(input)) as T;
  // What is too deep, or holds itself, is left for the checks to refuse.
  if (typeof input !== "object" || input === null || depth > DEEPEST) return input;
  if (done.has(input)) return done.get(input) as T;
  done.set(input, input);
  const before = Object.entries(input);
  const after = before.map(([key, inner]) => [key, withPlainValues(inner, done, depth + 1)] as const);
  if (after.every(([, inner], i) => Object.is(inner, before[i]?.[1]))) return input;
  const plain = Array.isArray(input)
    ? Object.assign([...input], Object.fromEntries(after))
    : Object.fromEntries(after);
  done.set(input, plain);
  return plain as T;
}
