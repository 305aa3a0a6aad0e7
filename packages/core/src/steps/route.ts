import type { Table } from "../catalog/catalog.ts";
import { isUnique, usableKey } from "../catalog/table.ts";
import type { Row } from "../values/value.ts";
import { distinctOn, groupsOf } from "./derived.ts";
import { rowsPassing } from "./evaluate.ts";
import { ALWAYS, and, fieldsOf, flip, isIn, keysOfRows, related } from "./predicate.ts";
import type { Hop, Joined, Link, Measure, Predicate } from "./step.ts";

/** The field of a table of pairs that holds the number of walks between the two. */
export const WALKS = "#walks";

/** A hop whose table may also be measured, once for each walk through it. */
export interface RouteHop extends Hop {
  readonly measures?: readonly Measure[];
}

/** The way from the rows of one table to those of another: one hop, two by a junction, or more along a path. */
export interface Route {
  /** Only rows that pass `where` are linked at all. */
  readonly start: Pick<Hop, "table" | "where">;
  readonly hops: readonly RouteHop[];
}

export function firstHop({ hops }: Route): RouteHop {
  return hops[0] as RouteHop;
}

export function lastHop({ hops }: Route): RouteHop {
  return hops.at(-1) as RouteHop;
}

/** The hops to the tables between the two ends. */
export function middleOf({ hops }: Route): readonly RouteHop[] {
  return hops.slice(0, -1);
}

/** Whether fields simply equal fields, with no list and no field to follow. */
export function isPlain({ list, via }: Link): boolean {
  return !list && !via;
}

/** The fields that a route reads of its start. */
export function startFields(route: Route): string[] {
  return [...firstHop(route).link.near, ...fieldsOf(route.start.where)];
}

export function reverseRoute(route: Route): Route {
  const { table, where } = lastHop(route);
  const stops = [route.start, ...route.hops];
  const hops = route.hops.map(({ link }, i) => ({ ...(stops[i] as RouteHop), link: flip(link) }));
  return { start: { table, where }, hops: hops.reverse() };
}

/** One route and then another. */
export function followedBy(first: Route, second: Route): Route {
  return { ...first, hops: [...endingWhere(first, second.start.where).hops, ...second.hops] };
}

export function endingWhere(route: Route, where: Predicate): Route {
  const last = lastHop(route);
  return { ...route, hops: [...middleOf(route), { ...last, where: and([last.where, where]) }] };
}

/** A test of the start's rows: some walk leads to the end. `arrive` may test the last hop in its own way. */
export function leadsTo(
  route: Route,
  arrive = ({ table, link, where }: Hop) => related(table, link, where),
): Predicate {
  const test = middleOf(route).reduceRight(
    (onward, { table, link, where }) => related(table, link, and([where, onward])),
    arrive(lastHop(route)),
  );
  return and([route.start.where, test]);
}

/** A test of the start's rows: some walk leads to one of these rows of the end. */
export function leadsToRows(route: Route, rows: readonly Row[]): Predicate {
  const before = route.hops.at(-2) ?? route.start;
  return leadsTo(route, ({ table, link, where }) =>
    linkedToRows(before.table, { table, link }, rowsPassing(table, rows, where)),
  );
}

/** Picks the rows of `near` that link to one of these far rows. */
export function linkedToRows(
  near: Table,
  { table, link }: Omit<Hop, "where">,
  farRows: readonly Row[],
): Predicate {
  const keys = keysOfRows(farRows, link.far, link.list === "far");
  if (link.via) return related(table, link, isIn(table, link.far, keys));
  return isIn(near, link.near, keys, link.list === "near");
}

/** Whether several walks may join the same two rows. */
export function mayRepeat(route: Route): boolean {
  const [only, second] = middleOf(route);
  if (!only) return false;
  const { link } = lastHop(route);
  return (
    Boolean(second) ||
    ![only.link, link].every(isPlain) ||
    !isUnique(only.table, [...only.link.far, ...link.near])
  );
}

/**
 * The same route with one table between its ends, which has a row for each linked pair of keys: the number of
 * walks, and the hops' measures over them.
 */
export function byPairs(given: Route): Route {
  const route = reverseRoute(withPlainStart(reverseRoute(withPlainStart(given))));
  const [first, ...rest] = middleOf(route) as [RouteHop, ...RouteHop[]];
  const last = lastHop(route);
  const out = rest.length === 0 ? last.link.near : last.link.near.map((_, i) => `#to ${i}`);
  const joins = rest.map(
    (hop, i): Joined => ({
      ...hop,
      by: i < rest.length - 1 ? [] : last.link.near.map((field, j) => ({ field, as: out[j] as string })),
    }),
  );
  const table = groupsOf(first.table, first.where, {
    by: [...new Set([...first.link.far, ...(rest.length === 0 ? out : [])])],
    measures: [{ as: WALKS, op: "count" }, ...(first.measures ?? [])],
    ...(joins.length > 0 && { joins }),
  });
  return {
    start: route.start,
    hops: [
      { table, link: first.link, where: ALWAYS },
      { ...last, link: { near: out, far: last.link.far } },
    ],
  };
}

/** Pairs are found by equal fields, so a route that sets out by a list or a `via` first joins its start to itself. */
export function withPlainStart(route: Route): Route {
  const { table } = route.start;
  const { link } = firstHop(route);
  if (isPlain(link)) return route;
  const fields = link.via ? link.near : (usableKey(table) ?? link.near);
  const itself = { table: distinctOn(table, fields), link: { near: fields, far: fields }, where: ALWAYS };
  return { ...route, hops: [itself, ...route.hops] };
}

/** Whether a row reaches one row at most, in one step to a unique key. */
export function leadsToOne({ hops }: Route): boolean {
  return hops.length === 1 && hops.every(({ table, link }) => isPlain(link) && isUnique(table, link.far));
}
