import type { View } from "@metamaps/core";
import { idle } from "@metamaps/core/internal";
import { own } from "@metamaps/renderer-svg/internal";

const PART_NAMES: Partial<Record<keyof View, string>> = {
  nodes: "types",
  edges: "joins",
  include: "rows brought in",
  annotations: "notes",
  maxNodes: "budget",
  analyze: "analyses",
  stacked: "arrangement",
};

/** As JSON with its keys in order, since a store may give them back in another. */
export function sortedJson(part: unknown): string {
  const inOrder = (_key: string, value: unknown): unknown =>
    value && typeof value === "object" && !Array.isArray(value)
      ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
      : value;
  return JSON.stringify(part, inOrder) ?? "";
}

export function areSamePlaces(one: View["places"], other: View["places"]): boolean {
  if (one === other || !one || !other) return one === other;
  const entries = Object.entries(one);
  return (
    entries.length === Object.keys(other).length &&
    entries.every(([id, [x, y]]) => own(other, id)?.[0] === x && own(other, id)?.[1] === y)
  );
}

function differingKeys(one: View, other: View): (keyof View)[] {
  const keys = new Set([...Object.keys(one), ...Object.keys(other)] as (keyof View)[]);
  return [...keys].filter((key) =>
    key === "places"
      ? !areSamePlaces(one.places, other.places)
      : one[key] !== other[key] && sortedJson(one[key]) !== sortedJson(other[key]),
  );
}

export function isSameView(one: View, other: View): boolean {
  return differingKeys(one, other).length === 0;
}

/** The parts in which two views differ, as the studio calls them. */
export function differences(one: View, other: View): string[] {
  const keys = differingKeys(one, other).filter((key) => key !== "schema");
  return [...new Set(keys.map((key) => PART_NAMES[key] ?? key))];
}

/** Whether a view is the saved one with other answers to its required filters. To answer is to use a map, and not to change it. */
export function isOnlyAnswered(view: View, saved: View): boolean {
  const unanswered = ({ places: _places, ...rest }: View): View => ({
    ...rest,
    filters: rest.filters?.map((filter) => (filter.required ? idle(filter) : filter)),
  });
  return (
    sortedJson(view.filters) !== sortedJson(saved.filters) && isSameView(unanswered(view), unanswered(saved))
  );
}
