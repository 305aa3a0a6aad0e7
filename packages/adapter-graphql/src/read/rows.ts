import { type Key, MetaMapsError, type Row, type Table, type Value } from "@metamaps/core";
import { encodeValue, parseExactJson, valueText } from "@metamaps/core/values";
import { digestOf, isRecord, valueAt } from "@metamaps/http/internal";
import { fieldNotes, fieldOf, type Listing, pathTo, TYPE_FIELD } from "../notes.ts";
import type { Picks } from "../query/calls.ts";
import { memberAlias, type PlacedTally } from "../query/document.ts";

export type Raw = Record<string, unknown>;

const DIGEST_LENGTH = 16;

/** The items of a listing's value, nulls included, since an offset counts those too. */
export function itemsOf(listing: Listing, value: unknown): unknown[] {
  const spread = (held: unknown): unknown[] =>
    Array.isArray(held) ? held.flat(8) : held === null ? [] : [held];
  const items = listing.rows.reduce(
    (holders, name) =>
      holders.flatMap((holder) => (holder === null ? [null] : spread(valueAt(holder, [name])))),
    spread(value),
  );
  if (items.every((item) => item === null || isRecord(item))) return items;
  throw new MetaMapsError(
    "bad-response",
    `The server's answer for "${listing.field}" does not have the shape that its schema promises.`,
  );
}

export function rowsAmong(listing: Listing, items: readonly unknown[]): Raw[] {
  // The fragment selects nothing of a row of another type.
  const isWanted = (item: Raw): boolean => item[TYPE_FIELD] === listing.only || Object.keys(item).length > 1;
  return items.filter(isRecord).filter((item) => !listing.only || isWanted(item));
}

/** Completes the server's objects into rows: members' fields under their own names, and the fields that we make. */
export function rowMaker(table: Table, picks: Picks, hasJsonAsText = false): (raw: Raw) => Raw {
  const special = table.fields.filter(
    (field) =>
      fieldNotes(field).members ||
      fieldNotes(field).made ||
      fieldNotes(field).path ||
      (hasJsonAsText && field.nativeType === "JSON"),
  );
  if (special.length === 0) return (raw) => raw;
  const plain = table.fields
    .filter((field) => !fieldNotes(field).made && !fieldNotes(field).path)
    .map(({ name }) => name);
  return (raw) => {
    const row = { ...raw };
    for (const field of special) {
      const { name } = field;
      const { members, made, path } = fieldNotes(field);
      if (path) row[name] = valueAt(raw, path);
      else if (members) row[name] = raw[memberAlias(String(raw[TYPE_FIELD]), name)];
      else if (made === "argument") row[name] = picks[name];
      else if (made === "digest")
        row[name] = digestOf(plain.map((other) => row[other])).slice(0, DIGEST_LENGTH);
      else row[name] = parsedIfJson(raw[name]);
    }
    return row;
  };
}

export function encodeField(table: Table, name: string, raw: unknown): Value {
  return encodeValue(fieldOf(table, name)?.type ?? "any", raw);
}

export function encodeFields(table: Table, names: readonly string[], raw: Raw): Row {
  return Object.fromEntries(names.map((name) => [name, encodeField(table, name, raw[name])]));
}

export function keyOf(table: Table, row: Raw): Key {
  return (table.key ?? []).map((name) => encodeField(table, name, row[name]));
}

export function textOf(key: Key): string {
  return JSON.stringify(key.map(valueText));
}

/** The figures in the value of a tally's root field. Directus puts them in a list of one. */
export function figuresIn(tally: PlacedTally, root: unknown): Raw {
  const figureAt = (path: readonly string[]): unknown =>
    [...pathTo(tally).slice(1), ...path].reduce((held, name) => valueAt([held].flat()[0], [name]), root);
  return Object.fromEntries(
    Object.entries(tally.figures).map(([name, { path }], i) => [
      name,
      figureAt(path.length > 0 ? [...path.slice(0, -1), `f${i}`] : []),
    ]),
  );
}

/** PostGraphile sends JSON as text, unless it runs with `dynamicJson`. */
function parsedIfJson(value: unknown): unknown {
  try {
    return typeof value === "string" ? parseExactJson(value) : value;
  } catch {
    return value;
  }
}
