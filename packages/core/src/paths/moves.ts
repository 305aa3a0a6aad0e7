import type { Table } from "../catalog/catalog.ts";
import type { CatalogLookup, Junction, Reference } from "../catalog/lookup.ts";
import { isUnique, usableKey } from "../catalog/table.ts";
import { whyNoForeignKey } from "../export/references.ts";
import { asDeclared, directWay, junctionWay } from "../query/ways.ts";
import { lastHop, type Route, reverseRoute, startFields } from "../steps/route.ts";
import { append } from "../values/lists.ts";
import type { Barring } from "./options.ts";

/** One step from the rows of a table: along a relation, either way, or across a junction. */
export interface Move {
  readonly along: Reference | Junction;
  /** It sets out from the side that holds the reference, or from a junction's first. */
  readonly isForward: boolean;
  readonly route: Route;
}

/** The steps that a chain between the rows of two tables may take. */
export class Moves {
  /** The tables that would lead on, were they not lookups. */
  readonly lookups: Table[] = [];
  readonly #from = new Map<Table, Move[]>();

  constructor(catalogs: CatalogLookup, ends: readonly Table[], bars: Barring) {
    const junctions = new Map(
      catalogs.tables.map((table) => [table, ends.includes(table) ? [] : crossingsOf(catalogs, table)]),
    );
    const isStop = (table: Table): boolean =>
      ends.includes(table) || (junctions.get(table)?.length === 0 && !bars(table));
    const stops = new Set(catalogs.tables.filter(isStop));
    const add = (along: Move["along"], given: Route): void => {
      const route = asDeclared(catalogs, given);
      if (!stops.has(route.start.table) || !stops.has(lastHop(route).table)) return;
      append(this.#from, route.start.table, { along, isForward: true, route });
      append(this.#from, lastHop(route).table, { along, isForward: false, route: reverseRoute(route) });
    };
    for (const reference of catalogs.references) add(reference, directWay(reference, "from").route);
    for (const [table, crossings] of junctions) {
      if (crossings.length > 0 && !bars(table, true))
        for (const junction of crossings) add(junction, junctionWay(catalogs, junction).route);
      else if (catalogs.referencesTo(table).length > 0 && bars(table) === "lookup") this.lookups.push(table);
    }
    this.#dropDeadEnds(ends);
  }

  from(table: Table): readonly Move[] {
    return this.#from.get(table) ?? [];
  }

  /** What tells a table's rows apart. Rows with no key and the same links are as one to a chain. */
  keyOf(table: Table): string[] {
    return usableKey(table) ?? this.#linkFields(table);
  }

  fieldsOf(table: Table): string[] {
    return [...new Set([...this.keyOf(table), ...this.#linkFields(table)])];
  }

  /** Whether any rows of the two tables could be linked. */
  joins(start: Table, end: Table): boolean {
    const reached = new Set([start]);
    for (const table of reached) for (const { route } of this.from(table)) reached.add(lastHop(route).table);
    return reached.has(end);
  }

  #linkFields(table: Table): string[] {
    return [...new Set(this.from(table).flatMap(({ route }) => startFields(route)))];
  }

  /** A row that only refers to one other lies on no shortest chain, so its table need not be read. */
  #dropDeadEnds(ends: readonly Table[]): void {
    const waiting = [...this.#from.keys()];
    for (const table of waiting) {
      const [only, second] = this.from(table);
      if (!only?.isForward || second || ends.includes(table) || "sides" in only.along) continue;
      const { along } = only;
      if (whyNoForeignKey(along) || !isUnique(along.to, along.relation.toFields)) continue;
      this.#from.delete(table);
      this.#from.set(
        along.to,
        this.from(along.to).filter((move) => move.along !== along),
      );
      waiting.push(along.to);
    }
  }
}

/** A junction is crossed in one step. So is a table of links that has no key, between any two of its references. */
function crossingsOf(catalogs: CatalogLookup, table: Table): Junction[] {
  const references = catalogs.referencesFrom(table);
  if (catalogs.referencesTo(table).length > 0 || references.some(whyNoForeignKey)) return [];
  const [junction] = catalogs.junctionsOf(table);
  if (junction && references.length === 2) return [junction];
  if (usableKey(table)) return [];
  return references.flatMap((first, i) =>
    references.slice(i + 1).map((second): Junction => ({ table, sides: [first, second] })),
  );
}
