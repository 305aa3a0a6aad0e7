import { valueText } from "../../values/compare.ts";
import type { Value } from "../../values/value.ts";

// The profiler holds each value as one double, its code. A whole number is its own code, even when it is stored
// as text. Any other value is a 52-bit hash, placed above all whole numbers. Null is NaN.

const LEAST_HASH = 2 ** 64;
const HASH_STEP = 2 ** 12;
const WHOLE_NUMBER = /^(0|-?[1-9]\d{0,14})$/;

export function codeOf(value: Value): number {
  if (value === null) return Number.NaN;
  if (Number.isSafeInteger(value)) return value as number;
  const text = valueText(value);
  if (text.charCodeAt(0) <= 57 && WHOLE_NUMBER.test(text)) return Number(text);
  let [a, b] = [0x811c9dc5, 0x2545f491];
  for (let i = 0; i < text.length; i++) {
    const unit = text.charCodeAt(i);
    a = Math.imul(a ^ unit, 0x01000193);
    b = Math.imul(b ^ unit, 0x5bd1e995);
    b ^= b >>> 15;
  }
  return hashed(a, b);
}

export function isWhole(code: number): boolean {
  return code < LEAST_HASH;
}

const pair = new Float64Array(2);
const words = new Uint32Array(pair.buffer);

/** The code of two values in order. With a null, it is null. */
export function combine(first: number, second: number): number {
  if (Number.isNaN(first) || Number.isNaN(second)) return Number.NaN;
  pair[0] = first;
  pair[1] = second;
  let [a, b] = [0x9e3779b9, 0x7f4a7c15];
  for (let i = 0; i < 4; i++) {
    a = stir(a ^ (words[i] as number));
    b = stir(b + a + (words[i] as number));
  }
  return hashed(a, b);
}

/** The code of each row's values in several fields. */
export function combineColumns([first = new Float64Array(), ...rest]: readonly Float64Array[]): Float64Array {
  const codes = first.slice();
  for (const next of rest)
    for (let row = 0; row < codes.length; row++)
      codes[row] = combine(codes[row] as number, next[row] as number);
  return codes;
}

/** A number from 0 to 1 that the code fixes, and that is spread evenly whatever the values are. */
export function scatter(code: number): number {
  return (isWhole(code) ? combine(code, 0) : code) / LEAST_HASH - 1;
}

/** The distinct codes in ascending order, each with its number of rows. */
export interface Tally {
  readonly values: Float64Array;
  readonly counts: Uint32Array;
  /** The rows that are not null. */
  readonly filled: number;
}

export function tally(codes: Float64Array): Tally {
  const sorted = isInOrder(codes) ? codes.slice() : codes.toSorted();
  const counts = new Uint32Array(sorted.length);
  let [distinct, filled] = [0, 0];
  for (; filled < sorted.length && !Number.isNaN(sorted[filled]); filled++) {
    const code = sorted[filled] as number;
    if (distinct === 0 || sorted[distinct - 1] !== code) sorted[distinct++] = code;
    counts[distinct - 1] = (counts[distinct - 1] as number) + 1;
  }
  return { values: sorted.slice(0, distinct), counts: counts.slice(0, distinct), filled };
}

/** Whether no code is null, or less than the one before it. */
export function isInOrder(codes: Float64Array): boolean {
  for (let row = 1; row < codes.length; row++)
    if (!((codes[row] as number) >= (codes[row - 1] as number))) return false;
  return true;
}

/** How many of the ascending values are below the code. */
export function rankOf(values: ArrayLike<number>, code: number): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((values[middle] as number) < code) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function holds(values: Float64Array, code: number): boolean {
  return values[rankOf(values, code)] === code;
}

/** As `holds`, but with no search for a code that follows the last one asked for. */
export function holder(values: Float64Array): (code: number) => boolean {
  let at = -1;
  return (code) => {
    at = values[at + 1] === code ? at + 1 : rankOf(values, code);
    return values[at] === code;
  };
}

/** At most `count` of the items, at even steps from the first to the last. */
export function evenly<T>(items: ArrayLike<T>, count: number): T[] {
  const length = Math.min(count, items.length);
  const step = (items.length - 1) / Math.max(1, length - 1);
  const chosen: T[] = [];
  for (let i = 0; i < length; i++) chosen.push(items[Math.round(i * step)] as T);
  return chosen;
}

function hashed(a: number, b: number): number {
  return LEAST_HASH + ((stir(a + b) >>> 12) * 2 ** 32 + (stir(b) >>> 0)) * HASH_STEP;
}

function stir(word: number): number {
  let x = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
  return x ^ (x >>> 16);
}
