import { type Catalog, MetaMapsError } from "@metamaps/core";
import { formatCount } from "@metamaps/core/internal";
import { shelveBoxes } from "../layout/space/shelve.ts";
import { moveRoute, type Route } from "../scene/route.ts";
import type { Point } from "../style/shapes.ts";
import { arrangeGroup } from "./arrange.ts";
import { type Card, cardOf, levelOf } from "./card.ts";
import {
  type SchemaModel,
  type SchemaPair,
  type SchemaScope,
  type SchemaTable,
  schemaModel,
} from "./model.ts";
import { type Edge, loopRoute, pathOf } from "./routes/curves.ts";
import type { Block } from "./routes/obstacles.ts";

const MOST_TABLES = 10_000;
/** From this many tables on, the best linked are drawn larger. */
const LARGE = 40;
const GAP = 36;

export interface SchemaLayoutOptions extends SchemaScope {
  /** Lists each table's fields in its box. */
  readonly fields?: boolean | undefined;
}

/** `x` and `y` are the top left corner. */
export interface SchemaBox extends SchemaTable, Card {
  readonly x: number;
  readonly y: number;
  readonly isFocus: boolean;
}

export interface SchemaLink {
  /** The ids of two boxes. */
  readonly from: string;
  readonly to: string;
  readonly relations: SchemaPair["relations"];
  readonly isMutual: boolean;
  /** Nothing but inference joins these two tables. */
  readonly isInferred: boolean;
  /** From border to border, in pieces. It passes under no box. */
  readonly route: readonly Route[];
  /** The route as SVG path data. */
  readonly path: string;
}

export interface SchemaLayout {
  readonly width: number;
  readonly height: number;
  readonly boxes: readonly SchemaBox[];
  readonly links: readonly SchemaLink[];
}

/** A box for each table and one link for each related pair. The same catalog always gives the same layout. */
export function layoutSchema(catalog: Catalog, options: SchemaLayoutOptions = {}): SchemaLayout {
  const model = schemaModel(catalog, options);
  if (model.tables.length > MOST_TABLES) {
    throw new MetaMapsError(
      "too-large",
      `A schema diagram holds at most ${formatCount(MOST_TABLES)} tables.`,
      {
        hint: "Narrow the source (--schemas, --tables), or show one table with its neighbours (--around).",
      },
    );
  }
  const groups = connectedGroups(model).map((group) => placeGroup(group, options.fields === true));
  const corners = shelveBoxes(groups);
  const boxes: SchemaBox[] = [];
  const links: SchemaLink[] = [];
  let [width, height] = [0, 0];
  for (const [i, group] of groups.entries()) {
    const [left = 0, top = 0] = corners[i] ?? [];
    const [dx, dy] = [left - group.left, top - group.top];
    for (const box of group.boxes)
      boxes.push({ ...box, x: Math.round(box.x + dx), y: Math.round(box.y + dy) });
    for (const { pair, route: local } of group.links) {
      const route = local.map((piece) => moveRoute(piece, dx, dy));
      const { from, to, relations, isMutual } = pair;
      const isInferred = relations.every(({ origin }) => origin === "inferred");
      links.push({ from: from.id, to: to.id, relations, isMutual, isInferred, route, path: pathOf(route) });
    }
    width = Math.max(width, left + group.width);
    height = Math.max(height, top + group.height);
  }
  return { width, height, boxes, links };
}

interface PlacedGroup {
  readonly boxes: SchemaBox[];
  readonly links: { pair: SchemaPair; route: Route[] }[];
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

function placeGroup({ tables, pairs, focus }: SchemaModel, listsFields: boolean): PlacedGroup {
  const degrees = new Map<SchemaTable, number>();
  for (const { from, to } of pairs)
    for (const end of [from, to]) degrees.set(end, (degrees.get(end) ?? 0) + 1);
  // In a large diagram the tables that much refers to are the landmarks, to be read before one zooms in.
  const scaleOf = (table: SchemaTable): number =>
    tables.length < LARGE
      ? 1
      : Math.min(3, Math.max(1, Math.floor(4 * Math.sqrt((degrees.get(table) ?? 0) / 7)) / 4));
  const names = new Set(tables.map(({ table }) => table.name));
  const cards = tables.map((table) => cardOf(table, { listsFields, scale: scaleOf(table), names }));
  const indexOf = new Map(tables.map((table, i) => [table, i]));
  const between = pairs.filter(({ from, to }) => from !== to);
  const edges = between.map((pair): Edge => {
    const [from, to] = [indexOf.get(pair.from) ?? 0, indexOf.get(pair.to) ?? 0];
    const fromLevel = levelOf(cards[from] as Card, pair.fromField);
    return { from, to, fromLevel, toLevel: levelOf(cards[to] as Card, pair.toField) };
  });
  const { blocks, routes } = arrangeGroup(cards, edges, focus ? tables.indexOf(focus) : -1);
  const centreOf = (table: SchemaTable): Block => blocks[indexOf.get(table) ?? 0] as Block;

  const boxes = tables.map((table, i): SchemaBox => {
    const { x, y, width, height } = centreOf(table);
    return { ...table, ...(cards[i] as Card), x: x - width / 2, y: y - height / 2, isFocus: table === focus };
  });
  const links = [
    ...between.map((pair, i) => ({ pair, route: routes[i] ?? [] })),
    ...pairs
      .filter(({ from, to }) => from === to)
      .map((pair) => ({ pair, route: loopRoute(centreOf(pair.from)) })),
  ];
  const points = [
    ...boxes.flatMap(({ x, y, width, height }): Point[] => [
      [x, y],
      [x + width, y + height],
    ]),
    ...links.flatMap(({ route }) => route.flat()),
  ];
  const extreme = (axis: 0 | 1, pick: (a: number, b: number) => number): number =>
    points.map((point) => point[axis]).reduce((a, b) => pick(a, b));
  const [left, top] = [extreme(0, Math.min) - GAP / 2, extreme(1, Math.min) - GAP / 2];
  return {
    boxes,
    links,
    left,
    top,
    width: Math.ceil(extreme(0, Math.max) + GAP / 2 - left),
    height: Math.ceil(extreme(1, Math.max) + GAP / 2 - top),
  };
}

function connectedGroups(model: SchemaModel): SchemaModel[] {
  const groupOf = new Map(
    model.tables.map((table) => [table, { ...model, tables: [table], pairs: [] as SchemaPair[] }]),
  );
  for (const { from, to } of model.pairs) {
    const [small, large] = [groupOf.get(from), groupOf.get(to)].sort(
      (a, b) => (a?.tables.length ?? 0) - (b?.tables.length ?? 0),
    );
    if (!small || !large || small === large) continue;
    for (const table of small.tables) {
      large.tables.push(table);
      groupOf.set(table, large);
    }
  }
  for (const pair of model.pairs) groupOf.get(pair.from)?.pairs.push(pair);
  return [...new Set(groupOf.values())];
}
