import { groupsOf } from "../steps/derived.ts";
import { rowOrder, rowTest } from "../steps/evaluate.ts";
import { ALWAYS, and, flip, related } from "../steps/predicate.ts";
import { firstHop, lastHop } from "../steps/route.ts";
import type { Level, Predicate } from "../steps/step.ts";
import { keyText } from "../values/compare.ts";
import { append } from "../values/lists.ts";
import { type Row, valuesOf } from "../values/value.ts";
import type { Found } from "./answer.ts";
import type { Levels } from "./levels.ts";
import { bare } from "./measure.ts";
import { cutRows } from "./read.ts";
import type { ResolvedNested, ResolvedQuery } from "./resolved.ts";
import { summarize } from "./summary.ts";

/** From each level's rows, by its place, to what was found for one query. */
export type Assemble = (read: readonly (readonly Row[])[]) => Found;

/** Finds the rows whose own fields equal these fields of another row. */
type Index = (row: Row, fields: readonly string[]) => readonly Row[] | undefined;

const NONE: readonly Row[] = [];

/**
 * Lays a query out as levels, each a flat set of rows that is linked to the one above, and says how to nest them
 * again. So a row that many parents share is found and sent once, and no level can outgrow `most`.
 */
export function addLevels(levels: Levels, root: ResolvedQuery, most: number): Assemble {
  function linked(query: ResolvedQuery, where: Predicate, by: readonly string[], isCut: boolean) {
    const summary = query.aggregate ? undefined : query.summary?.map(bare);
    const { level, later } = levels.chosen(query, where, isCut ? by : undefined, summary ? undefined : most);
    const sent = summary
      ? levels.add({ table: groupsOf(level, ALWAYS, { by, measures: summary }), where: ALWAYS })
      : levels.withAdditions(level, later);
    const place = levels.send(sent, query);
    const inner = query.nested.map((child) => nested(child, level));
    const compare = summary || query.order.length === 0 ? undefined : rowOrder(query.results, query.order);
    return (read: Parameters<Assemble>[0]) => ({
      find: indexed(read[place], by, compare),
      nested: inner.map((assemble) => assemble(read)),
    });
  }

  function nested(query: ResolvedNested, parent: Level): Assemble {
    const { route, cut, summary, openCut } = query;
    const [first, last] = [firstHop(route), lastHop(route)];
    const fromParent = and([related(parent, flip(first.link), route.start.where), first.where]);
    const isLinked = rowTest(route.start.table, route.start.where);
    if (first === last) {
      const rows = linked(query, and([fromParent, query.where]), first.link.far, true);
      const ofNone = summary ? [summarize(query, [])] : NONE;
      return (read) => {
        const { find, nested: below } = rows(read);
        return { rowsOf: (row) => (isLinked(row) && find(row, first.link.near)) || ofNone, nested: below };
      };
    }

    // Through a table in between, a row may be first for one parent and last for another, so it is cut here.
    if (summary || openCut.offset || openCut.limit) levels.isWhole = false;
    const pairs = levels.add({ table: first.table, where: fromParent }, [
      ...first.link.far,
      ...last.link.near,
    ]);
    const place = levels.send(pairs, query);
    const where = and([related(pairs, flip(last.link), ALWAYS), last.where, query.where]);
    const rows = linked(query, where, last.link.far, false);
    const compare = rowOrder(query.results, query.order);
    return (read) => {
      const [{ find, nested: below }, findPairs] = [rows(read), indexed(read[place], first.link.far)];
      const rowsOf = (row: Row): readonly Row[] => {
        const own = (isLinked(row) && findPairs(row, first.link.near)) || NONE;
        const ends = [...new Set(own.flatMap((pair) => find(pair, last.link.near) ?? []))].sort(compare);
        return cut ? cutRows(ends, cut) : ends;
      };
      return { rowsOf, nested: below };
    };
  }

  const rows = linked(root, root.where, [], true);
  return (read) => {
    const { find, nested: below } = rows(read);
    return { rowsOf: (row) => find(row, []) ?? NONE, nested: below };
  };
}

function indexed(
  rows: readonly Row[] = [],
  by: readonly string[],
  compare?: (a: Row, b: Row) => number,
): Index {
  const lists = new Map<string, Row[]>();
  for (const row of rows) append(lists, keyText(valuesOf(row, by)), row);
  if (compare) for (const list of lists.values()) list.sort(compare);
  return (row, fields) => lists.get(keyText(valuesOf(row, fields)));
}
