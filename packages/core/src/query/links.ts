import type { Fetcher } from "../fetch/fetcher.ts";
import { indexRows, matchRows } from "../fetch/match.ts";
import { rowsPassing } from "../steps/evaluate.ts";
import { and, flip, keysIn } from "../steps/predicate.ts";
import { firstHop, lastHop, linkedToRows, type Route } from "../steps/route.ts";
import { holdsStandIns } from "../steps/stand-in.ts";
import type { Step } from "../steps/step.ts";
import { keyText } from "../values/compare.ts";
import { type Row, valuesOf } from "../values/value.ts";

export interface RowLink {
  readonly from: Row;
  readonly to: Row;
  /** The row of the table between the two, where the route has one. */
  readonly between?: Row;
}

/** The rows at hand at one end of a route. */
export interface End {
  readonly rows: readonly Row[];
  /** They are groups, whose keys may hold nulls, and whose own rows the route tests already. */
  readonly isGroups?: boolean;
}

export interface Links {
  /** The rows that were read of the table in between. */
  readonly between: readonly Row[];
  /** Made as they are asked for, since a few rows in between can stand for millions of pairs. */
  pairs(): Iterable<RowLink>;
}

/** The linked pairs among rows at hand, along a route with at most one table in between, of which it reads `read`. */
export async function linksBetween(
  fetcher: Fetcher,
  route: Route,
  ends: { readonly from: End; readonly to: End },
  read: Pick<Step, "fields" | "orderBy" | "limit"> = { fields: [] },
): Promise<Links> {
  const [first, last] = [firstHop(route), lastHop(route)];
  const fromRows = rowsPassing(route.start.table, ends.from.rows, route.start.where);
  const toRows = rowsPassing(last.table, ends.to.rows, last.where);
  if (first === last) {
    const matches = await matchRows(fetcher, { table: route.start.table, rows: fromRows }, last, toRows);
    return {
      between: [],
      *pairs() {
        for (const from of fromRows) for (const to of matches(from)) yield { from, to };
      },
    };
  }

  const sides = [
    { table: route.start.table, link: flip(first.link), rows: fromRows, isGroups: ends.from.isGroups },
    { table: last.table, link: last.link, rows: toRows, isGroups: ends.to.isGroups },
  ];
  const between = await fetcher.rows({
    ...read,
    table: first.table,
    fields: [...new Set([...sides.flatMap(({ link }) => link.near), ...read.fields])],
    where: and([
      first.where,
      ...sides.map((side) => (side.isGroups ? undefined : linkedToRows(first.table, side, side.rows))),
    ]),
    ...(sides.some(({ rows }) => rows.length === 0) && { limit: 0 }),
  });
  const [fromsOf, tosOf] = sides.map(({ link, rows, isGroups }) => {
    if (!isGroups || holdsStandIns(rows)) {
      const find = indexRows(rows, link.far);
      return (row: Row) => find(keysIn(row, link.near));
    }
    const groups = new Map(rows.map((group) => [keyText(valuesOf(group, link.far)), [group]]));
    return (row: Row) => groups.get(keyText(valuesOf(row, link.near))) ?? [];
  }) as [(row: Row) => readonly Row[], (row: Row) => readonly Row[]];
  return {
    between,
    *pairs() {
      for (const row of between)
        for (const from of fromsOf(row)) for (const to of tosOf(row)) yield { from, to, between: row };
    },
  };
}
