import { exactNumber } from "../number.ts";
import type { FieldType, Subtype, Value } from "../value.ts";
import { networkRank, parseNetwork, spellHost, spellNetwork } from "./address.ts";
import { asClock, microsecondsIn } from "./duration.ts";
import { parseRange, rangeRank, spellRange } from "./range.ts";

/** How values that are written as text, but are not text, compare. Both functions give undefined for other text. */
interface Rules {
  /** The one form that all spellings of a value share, and that the engines read. */
  normal(text: string, labels: readonly string[]): string | undefined;
  /** A JSON value that sorts as this one does. Without it, normal forms sort as text. */
  rank?(text: string, labels: readonly string[]): Value | undefined;
  /** A source always writes the normal form, so rows can be looked up by it. */
  readonly isAlwaysNormal?: boolean;
  readonly example?: string;
}

export const RULES: Readonly<Record<Subtype, Rules>> = {
  enum: parsed((text, labels) => positionOf(text, labels), {
    normal: (_position, text) => text,
    rank: (position) => position,
    isAlwaysNormal: true,
  }),
  set: parsed(membersOf, {
    normal: (members, _text, labels) => members.map((position) => labels[position]).join(","),
    rank: (members) => members.toReversed(),
    isAlwaysNormal: true,
  }),
  uuid: hexadecimal(/^(.{8})(.{4})(.{4})(.{4})(.{12})$/, "-"),
  mac: hexadecimal(/^(..)(..)(..)(..)(..)(..)(?:(..)(..))?$/, ":"),
  numeral: parsed(exactNumber, {
    normal: String,
    rank: (number) => number,
    isAlwaysNormal: true,
    example: "42",
  }),
  duration: parsed(microsecondsIn, {
    normal: asClock,
    rank: (microseconds) => exactNumber(String(microseconds)),
    example: "2 days 03:00:00",
  }),
  network: parsed(parseNetwork, { normal: spellNetwork, rank: networkRank, example: "10.0.0.0/8" }),
  host: { normal: spellHost, example: "10.0.0.9" },
  // As a database does it, letter by letter.
  caseless: { normal: (text) => text.replaceAll("Σ", "σ").replaceAll("İ", "i").toLowerCase() },
  "ascii-caseless": { normal: (text) => text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase()) },
  "integer-range": rangeOf("integer", "[1,5)"),
  "decimal-range": rangeOf("decimal", "[1.5,5)"),
  "date-range": rangeOf("date", "[2021-03-01,2021-04-01)"),
  "timestamp-range": rangeOf("timestamp", "[2021-03-01T09:30:00,)"),
  "timestamptz-range": rangeOf("timestamptz", "[2021-03-01T09:30:00Z,)"),
  unordered: { normal: (text) => text, isAlwaysNormal: true },
};

/** Rules for a subtype whose normal form and rank both come from one reading of the text. */
function parsed<T>(
  parse: (text: string, labels: readonly string[]) => T | undefined,
  {
    normal,
    rank,
    ...rest
  }: Pick<Rules, "isAlwaysNormal" | "example"> & {
    normal(value: T, text: string, labels: readonly string[]): string;
    rank(value: T): Value | undefined;
  },
): Rules {
  const after =
    <Result>(use: (value: T, text: string, labels: readonly string[]) => Result) =>
    (text: string, labels: readonly string[]): Result | undefined => {
      const value = parse(text, labels);
      return value === undefined ? undefined : use(value, text, labels);
    };
  return { ...rest, normal: after(normal), rank: after(rank) };
}

function rangeOf(type: FieldType, example: string): Rules {
  return parsed((text) => parseRange(type, text), { normal: spellRange, rank: rangeRank, example });
}

/** Other text is kept, so that the first few digits can bound a range. */
function hexadecimal(groups: RegExp, separator: string): Rules {
  const normal = (text: string): string => {
    const digits = text.toLowerCase().replace(/[-:.{}]/g, "");
    const parts = /^[\da-f]+$/.test(digits) ? groups.exec(digits)?.slice(1) : undefined;
    return parts?.filter(Boolean).join(separator) ?? text;
  };
  return { normal, isAlwaysNormal: true };
}

function positionOf(label: string, labels: readonly string[]): number | undefined {
  const position = labels.indexOf(label);
  return position < 0 ? undefined : position;
}

function membersOf(text: string, labels: readonly string[]): number[] | undefined {
  const members = [...new Set(text ? text.split(",") : [])].map((label) => labels.indexOf(label));
  return members.includes(-1) ? undefined : members.sort((a, b) => a - b);
}
