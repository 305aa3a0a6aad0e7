import type { Value } from "@metamaps/core";

// An assistant pays for every character, and has room for only so many.
const LARGEST_PAGE = 12_000;
const LONGEST_TEXT = 300;
const LONGEST_LIST = 25;

export interface Page<T> {
  readonly items: T[];
  /** Where the next page starts, if there is one. */
  readonly nextOffset: number | undefined;
}

/** As many as fit of the items that start at `offset`, and always the first. */
export function pageOf<T>(rest: readonly T[], offset: number, most: number, room = LARGEST_PAGE): Page<T> {
  let size = 0;
  const items = rest.slice(0, most).filter((item, i) => {
    size += JSON.stringify(item).length;
    return i === 0 || size <= room;
  });
  return { items, nextOffset: items.length < rest.length ? offset + items.length : undefined };
}

/** The value with long texts and lists cut. Each cut says how much is missing. */
export function shortened(value: Value): Value {
  if (typeof value === "string" && value.length > LONGEST_TEXT)
    return `${value.slice(0, LONGEST_TEXT).toWellFormed()}… (${value.length - LONGEST_TEXT} more characters)`;
  if (typeof value !== "object" || value === null) return value;
  if (!Array.isArray(value))
    return Object.fromEntries(Object.entries(value).map(([name, inner]) => [name, shortened(inner)]));
  const { items } = pageOf(value.slice(0, LONGEST_LIST).map(shortened), 0, LONGEST_LIST, LARGEST_PAGE / 3);
  return items.length < value.length ? [...items, `… (${value.length - items.length} more)`] : items;
}
