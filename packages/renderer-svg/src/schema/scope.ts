import { MetaMapsError } from "@metamaps/core";
import { append } from "@metamaps/core/internal";
import type { SchemaArea, SchemaModel, SchemaTable, Tie } from "./model.ts";

/** Of the tables elsewhere that an area refers to, it shows this many. More would crowd out its own. */
const MOST_OUTSIDERS = 4;

export interface SchemaScope {
  /** Shows only this table and its neighbours. */
  readonly around?: string | undefined;
  /** With `around`, how many relations away a neighbour may be. It defaults to 1. */
  readonly depth?: number | undefined;
  /** Shows only this subject area, and faintly the tables that it refers to most. */
  readonly area?: string | undefined;
  /** Folds lookups and details into the tables that they serve. */
  readonly fold?: boolean | undefined;
}

/** What one diagram shows. */
export interface DiagramContents {
  readonly tables: readonly SchemaTable[];
  readonly ties: readonly Tie[];
  readonly focus?: SchemaTable;
  readonly area?: SchemaArea;
  /** By table, those that are folded into it. */
  readonly folded?: ReadonlyMap<SchemaTable, readonly SchemaTable[]>;
}

export function select(model: SchemaModel, { around, depth = 1, area, fold }: SchemaScope): DiagramContents {
  if (around !== undefined && area !== undefined)
    throw new MetaMapsError("invalid-option", "A diagram is of one area, or around one table.", {
      path: ["area"],
      hint: "Leave one of them out.",
    });
  const folding = (selection: DiagramContents): DiagramContents =>
    fold ? folded(model, selection) : selection;
  if (around !== undefined) return folding(neighbourhood(model, model.tableCalled(around), depth));
  if (area === undefined) return folding({ tables: model.tables, ties: model.ties });
  const own = model.areaCalled(area);
  const ties = own.tables.flatMap((table) => model.tiesOf(table).filter(({ from }) => from === table));
  return withOutsiders(model, folding({ tables: own.tables, ties, area: own }));
}

/** The tables within `depth` of the focus. Among the farthest no edge is drawn, since those say nothing of the focus. */
function neighbourhood(model: SchemaModel, focus: SchemaTable, depth: number): DiagramContents {
  const shown = new Set([focus]);
  const ties = new Set(model.tiesOf(focus).filter(({ from, to }) => from === to));
  for (let step = 0, known = 0; step < depth && shown.size > known; step++) {
    known = shown.size;
    for (const tie of [...shown].flatMap((table) => model.tiesOf(table))) {
      ties.add(tie);
      shown.add(tie.from).add(tie.to);
    }
  }
  return { tables: [...shown], ties: [...ties], focus };
}

function withOutsiders(model: SchemaModel, selection: DiagramContents): DiagramContents {
  const { tables, ties, area } = selection;
  const outside = new Map<SchemaTable, Tie[]>();
  for (const tie of ties) if (model.areaOf(tie.to) !== area) append(outside, tie.to, tie);
  const outsiders = [...outside].sort(([, a], [, b]) => b.length - a.length).map(([table]) => table);
  const shown = new Set([...tables, ...outsiders.slice(0, MOST_OUTSIDERS)]);
  return { ...selection, tables: [...shown], ties: ties.filter(({ to }) => shown.has(to)) };
}

/** A detail goes into the table that it refers to, and a lookup into those that refer to it. One with no such table stays. */
function folded(model: SchemaModel, selection: DiagramContents): DiagramContents {
  const { tables, ties, focus } = selection;
  const shown = new Set(tables);
  const hostsOf = (table: SchemaTable, isHost: (other: SchemaTable) => boolean): SchemaTable[] => {
    const role = table === focus ? undefined : model.roleOf(table);
    const others = model
      .tiesOf(table)
      .flatMap(({ from, to }) =>
        role === "detail" && from === table ? to : role === "lookup" && to === table ? from : [],
      );
    return [...new Set(others)].filter((other) => other !== table && shown.has(other) && isHost(other));
  };
  const isMain = (table: SchemaTable): boolean =>
    table === focus || !["lookup", "detail"].includes(model.roleOf(table));
  const contents = new Map<SchemaTable, SchemaTable[]>();
  const hosts = new Map(tables.map((table) => [table, hostsOf(table, isMain)]));
  for (const table of tables) {
    // A lookup's own details, such as its translations, go where it goes.
    const [lookup] =
      model.roleOf(table) === "detail" ? hostsOf(table, (other) => model.roleOf(other) === "lookup") : [];
    const byLookup = lookup && (hosts.get(lookup)?.length ? hosts.get(lookup) : [lookup]);
    for (const host of (hosts.get(table)?.length ? hosts.get(table) : byLookup) ?? [])
      append(contents, host, table);
  }
  const gone = new Set([...contents.values()].flat());
  return {
    ...selection,
    tables: tables.filter((table) => !gone.has(table)),
    ties: ties.filter(({ from, to }) => !gone.has(from) && !gone.has(to)),
    folded: contents,
  };
}
