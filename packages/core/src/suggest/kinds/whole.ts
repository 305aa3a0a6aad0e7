import type { Table } from "../../catalog/catalog.ts";
import { capitalized, listed, nounFor } from "../../catalog/nouns.ts";
import { roleOf } from "../../catalog/roles.ts";
import { findField } from "../../catalog/table.ts";
import type { ViewNode } from "../../view/view.ts";
import { endsOf } from "../ends.ts";
import { enough, type Idea } from "../idea.ts";
import { fitsColumns, Sketch } from "../sketch.ts";
import { down, type Step, up } from "../spelling.ts";
import type { Survey } from "../survey.ts";

const MOST_ROWS = 200;
const MOST_TYPES = 3;

interface Join {
  readonly from: Table;
  readonly to: Table;
  /** The table whose rows link the two, unless one refers to the other. */
  readonly via?: Table;
  readonly steps: readonly Step[];
  readonly back: readonly Step[];
}

/** A small source fits on one page: all rows of its main named tables, with the tables between them as edges. */
export function wholeOf(survey: Survey): Idea[] {
  const isThing = (table: Table): boolean =>
    (survey.nameOf(table)?.merit ?? 0) > 0.5 &&
    (table.rows ?? 0) <= MOST_ROWS &&
    table.kind !== "view" &&
    ["entity", "lookup"].includes(roleOf(survey.catalogs, table));
  const things = survey.tables.filter(isThing);
  const joins = joinsAmong(survey, things);
  const [start] = things.filter((table) => joins.some(({ from, to }) => from === table || to === table));
  if (!start) return [];

  const [drawn, used] = [[start], [] as Join[]];
  const rowsOf = (tables: readonly Table[]): number => tables.reduce((sum, { rows = 0 }) => sum + rows, 0);
  while (drawn.length < MOST_TYPES) {
    const next = things
      .filter((table) => !drawn.includes(table) && rowsOf([...drawn, table]) <= MOST_ROWS)
      .filter((table) => drawn.length === 1 || roleOf(survey.catalogs, table) === "entity")
      .flatMap((table) =>
        joins
          .filter(
            ({ from, to }) =>
              (from === table && drawn.includes(to)) || (to === table && drawn.includes(from)),
          )
          .map((join) => ({ table, join })),
      )[0];
    if (!next) break;
    drawn.push(next.table);
    used.push(next.join);
  }
  if (used.length === 0) return [];
  const write: Idea["write"] = () => {
    const sketch = new Sketch(survey);
    const nodes = new Map(drawn.map((table) => [table, sketch.rows(table)]));
    for (const { from, to, via, steps } of used)
      sketch.edge(nodes.get(from) as ViewNode, nodes.get(to) as ViewNode, steps, {
        ...(via && { id: via.name }),
        narrows: false,
      });
    for (const [table, node] of nodes) {
      const walks = used.flatMap(({ from, to, steps, back }) =>
        from === table ? [steps] : to === table ? [back] : [],
      );
      if (!walks.some(([first]) => first && leadsFromAll(table, first))) sketch.keepLinked(node, ...walks);
    }
    if (drawn.length === 2) drawn.some((table) => sketch.colour(nodes.get(table) as ViewNode, drawn));
    const title = capitalized(listed(drawn.map(({ name }) => nounFor(name))));
    if (isForest(used)) return sketch.columns(title);
    if (
      !fitsColumns(
        drawn.map(({ rows = 0 }) => rows),
        rowsOf(used.map(({ from, via }) => via ?? from)),
      )
    )
      return sketch.view(title);
    // The table that joins the other two stands between them.
    const middle = drawn.find((table) => used.every(({ from, to }) => from === table || to === table));
    const [first, last] = drawn.filter((table) => table !== middle);
    for (const [table, node] of nodes) node.z = [first, middle, last].indexOf(table);
    return sketch.columns(title);
  };
  const covered = drawn.reduce((sum, table) => sum + survey.importanceOf(table), 0) / drawn.length;
  return [
    {
      kind: "whole",
      promise: 0.9 * covered * enough(rowsOf(drawn), 40),
      topic: drawn
        .map(({ name }) => nounFor(name))
        .sort()
        .join(),
      reads: [],
      write,
    },
  ];
}

/** Rows that each belong to one other at most make trees, which read best as lists. */
function isForest(joins: readonly Join[]): boolean {
  const children = joins.map(({ from }) => from);
  const root = joins.find(({ to }) => !children.includes(to))?.to;
  const areReferences = joins.every(({ via }) => !via);
  return areReferences && new Set(children).size === joins.length && (root?.rows ?? 0) >= 3;
}

function leadsFromAll(table: Table, { table: far, on }: Step): boolean {
  return Object.entries(on).every(
    ([near, field]) =>
      findField(table, near)?.notNull === table.rows &&
      (findField(far, field)?.distinct ?? 0) >= (findField(table, near)?.distinct ?? Infinity),
  );
}

/** Direct references first, and then the tables that refer to two of them. */
function joinsAmong(survey: Survey, things: readonly Table[]): Join[] {
  const direct = things.flatMap((table) =>
    survey
      .parentsOf(table)
      .filter(({ to }) => to !== table && things.includes(to))
      .map((reference) => ({
        from: table,
        to: reference.to,
        steps: [up(reference)],
        back: [down(reference)],
      })),
  );
  const through = survey.tables
    .filter((table) => !things.includes(table))
    .flatMap((facts) => {
      const ends = endsOf(survey, facts).filter(
        ({ field, table, there }) =>
          !field &&
          things.includes(table) &&
          there.slice(0, -1).every((step) => !things.includes(step.table)),
      );
      return ends.flatMap((a, i) =>
        ends
          .slice(i + 1)
          .filter((b) => b.table !== a.table && !b.by.some((field) => a.by.includes(field)))
          .map((b) => ({
            from: a.table,
            to: b.table,
            via: facts,
            steps: [...a.back, ...b.there],
            back: [...b.back, ...a.there],
          })),
      );
    });
  return [...direct, ...through];
}
