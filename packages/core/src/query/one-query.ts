import type { NestedPlan, Query } from "../adapter/adapter.ts";
import type { Table } from "../catalog/catalog.ts";
import type { CapabilitiesOf } from "../fetch/divide.ts";
import type { Fetcher } from "../fetch/fetcher.ts";
import { supportOf } from "../fetch/support.ts";
import type { NestedStep, Predicate } from "../steps/step.ts";
import { type Found, tooManyRows } from "./answer.ts";
import { Levels } from "./levels.ts";
import { addLevels } from "./nesting.ts";
import type { ResolvedQuery } from "./resolved.ts";
import type { Opening } from "./variables.ts";

/** Queries that one source answers whole, compiled once. */
export interface OneQuery {
  /** Takes what fills each opening. Undefined if the source cannot take these values. */
  bind(filled: readonly (Predicate | number)[]): Query | undefined;
  /** Undefined if the source's reader turns out to have no `runNested`. */
  read(fetcher: Fetcher, query: Query): Promise<Found[] | undefined>;
}

/** Undefined if any part is beyond the source. Pure. */
export function asOneQuery(
  queries: readonly ResolvedQuery[],
  openings: readonly Opening[],
  capabilitiesOf: CapabilitiesOf,
  maxRows: number,
): OneQuery | undefined {
  const table = queries[0]?.table;
  const capabilities = table && capabilitiesOf(table);
  if (!table || !capabilities?.nest) return undefined;
  const levels = new Levels(capabilitiesOf);
  const roots = queries.map((query) => addLevels(levels, query, maxRows + 1));
  const step: NestedStep = { levels: levels.all, sent: [...levels.sent.keys()] };
  const plan: NestedPlan | undefined = levels.isWhole ? capabilities.nest(step) : undefined;
  if (!plan) return undefined;

  const isExact = (given: Predicate | number, i: number): boolean =>
    typeof given === "number" || supportOf(given, openings[i]?.table as Table, capabilities) === "exact";
  return {
    bind: (filled) => (filled.every(isExact) ? plan.bind(filled) : undefined),
    async read(fetcher, query) {
      const read = await fetcher.levels(table, query, step, (place, count) => {
        if (count > maxRows) throw tooManyRows(levels.sent.get(place) as ResolvedQuery, maxRows);
      });
      return read && roots.map((assemble) => assemble(read));
    },
  };
}
