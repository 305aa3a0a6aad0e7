import type { Table } from "../catalog/catalog.ts";
import type { CatalogLookup } from "../catalog/lookup.ts";
import { firstHop } from "../steps/route.ts";
import { directWay, type Way } from "./ways.ts";

const MOST_CHAINS_WEIGHED = 2000;

/** Relations that lead from one table to another, each walked in its own direction. */
export type Chain = readonly Way[];

export interface ChainOptions {
  /** How many steps longer than the shortest a chain may be. */
  readonly slack?: number | undefined;
  readonly longest?: number | undefined;
  /** Tables that a chain may not pass through. */
  readonly avoids?: ((table: Table) => boolean) | undefined;
}

/** Every relation that touches a table, as a way out of it. A self-relation gives two. */
export function waysFrom(catalogs: CatalogLookup, table: Table): Way[] {
  return [
    ...catalogs.referencesFrom(table).map((reference) => directWay(reference, "from")),
    ...catalogs.referencesTo(table).map((reference) => directWay(reference, "to")),
  ];
}

export function endOf({ route }: Way): Table {
  return firstHop(route).table;
}

/** The chains from any of the starts to a table that visit no table twice, best first. */
export function chainsBetween(
  catalogs: CatalogLookup,
  starts: readonly Table[],
  end: Table,
  { slack = 0, longest = Number.POSITIVE_INFINITY, avoids }: ChainOptions = {},
): Chain[] {
  const known = new Map<Table, Way[]>();
  const waysOut = (table: Table): Way[] => {
    if (!known.has(table)) known.set(table, waysFrom(catalogs, table));
    return known.get(table) as Way[];
  };
  const distances = new Map([[end, 0]]);
  for (const [table, distance] of distances) {
    if (table !== end && (starts.includes(table) || avoids?.(table))) continue;
    for (const next of waysOut(table).map(endOf)) if (!distances.has(next)) distances.set(next, distance + 1);
  }
  const distanceOf = (table: Table): number => distances.get(table) ?? Number.POSITIVE_INFINITY;
  const shortest = Math.min(...starts.flatMap(waysOut).map((way) => 1 + distanceOf(endOf(way))));

  const found: Chain[] = [];
  const extend = (chain: Chain, table: Table, length: number): void => {
    for (const way of waysOut(table)) {
      const next = endOf(way);
      if (found.length >= MOST_CHAINS_WEIGHED || chain.length + 1 + distanceOf(next) > length) continue;
      const isBarred = starts.includes(next) || avoids?.(next) || chain.some((step) => endOf(step) === next);
      if (next !== end && !isBarred) extend([...chain, way], next, length);
      else if (next === end && chain.length + 1 === length) found.push([...chain, way]);
    }
  };
  for (
    let length = shortest;
    Number.isFinite(length) && length <= Math.min(longest, shortest + slack);
    length++
  )
    for (const start of starts) extend([], start, length);
  return found.sort((a, b) => costOf(a) - costOf(b));
}

/** Whether a chain goes up to a row and down again to all that share it, which pairs rows that may have no more in common. */
export function turnsAt(chain: Chain, i: number): boolean {
  return chain[i - 1]?.holder === "from" && chain[i]?.holder === "to";
}

function costOf(chain: Chain): number {
  return chain.reduce((cost, { relations: [relation] }, i) => {
    const doubt = relation?.origin === "inferred" ? 1.1 - (relation.confidence ?? 0) : 0;
    return cost + 1 + doubt + (turnsAt(chain, i) ? 1.5 : 0);
  }, 0);
}
