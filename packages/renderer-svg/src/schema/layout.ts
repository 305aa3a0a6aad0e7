import { type Catalog, MetaMapsError, type Relation } from "@metamaps/core";
import { formatCount } from "@metamaps/core/internal";
import { shelveBoxes } from "../layout/space/shelve.ts";
import { moveRoute, type Route } from "../scene/route.ts";
import type { Point } from "../style/shapes.ts";
import { arrangeGroup } from "./arrange.ts";
import { type Card, levelOf } from "./card.ts";
import { SchemaModel } from "./model.ts";
import { type Plan, type PlannedBox, type PlannedLine, planAreas, planTables } from "./plan.ts";
import { type Edge, loopRoute, pathOf } from "./routes/curves.ts";
import type { Block } from "./routes/obstacles.ts";
import { type SchemaScope, select } from "./scope.ts";

const MOST_TABLES = 10_000;
const GAP = 36;
/** Lines with different marks that meet one field do so this far above and below its middle. */
const PARTING = 4;

export interface SchemaLayoutOptions extends SchemaScope {
  /** Lists each table's fields in its box, or only its key and the fields at which lines end. */
  readonly fields?: boolean | "keys" | undefined;
  /** Draws the subject areas in place of the tables. */
  readonly areas?: boolean | undefined;
}

/** `x` and `y` are the top left corner. */
export interface SchemaBox extends Omit<PlannedBox, "card">, Card {
  readonly x: number;
  readonly y: number;
  readonly isFocus: boolean;
}

export interface SchemaLink extends Pick<PlannedLine, "isMutual" | "ends"> {
  /** The ids of two boxes. */
  readonly from: string;
  readonly to: string;
  readonly relations: readonly Relation[];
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

/** A box for each table and links between them. The same catalog always gives the same layout. */
export function layoutSchema(catalog: Catalog, options: SchemaLayoutOptions = {}): SchemaLayout {
  return layOutPlan(planOf(new SchemaModel(catalog), options));
}

export function planOf(model: SchemaModel, options: SchemaLayoutOptions): Plan {
  const { areas, area, around, fields = false, fold } = options;
  if (!areas) return planTables(model, select(model, options), fields);
  if (area === undefined && around === undefined && !fields && !fold) return planAreas(model);
  throw new MetaMapsError(
    "invalid-option",
    "The overview of areas draws no tables to choose, list or fold.",
    {
      path: ["areas"],
      hint: "Name one area (the option `area`) to see its tables.",
    },
  );
}

export function layOutPlan(plan: Plan): SchemaLayout {
  if (plan.boxes.length > MOST_TABLES) {
    throw new MetaMapsError(
      "too-large",
      `A schema diagram holds at most ${formatCount(MOST_TABLES)} tables.`,
      {
        hint: "Narrow the source (the option `schemas` or the option `tables`), or show one table with its neighbours (the option `around`).",
      },
    );
  }
  const groups = connectedGroups(plan).map(placeGroup);
  const corners = shelveBoxes(groups);
  const boxes: SchemaBox[] = [];
  const links: SchemaLink[] = [];
  let [width, height] = [0, 0];
  for (const [i, group] of groups.entries()) {
    const [left = 0, top = 0] = corners[i] ?? [];
    const [dx, dy] = [left - group.left, top - group.top];
    for (const box of group.boxes)
      boxes.push({ ...box, x: Math.round(box.x + dx), y: Math.round(box.y + dy) });
    for (const { line, route: local } of group.links) {
      const route = local.map((piece) => moveRoute(piece, dx, dy));
      const { from, to, relations, isMutual, ends } = line;
      const isInferred = relations.every(({ origin }) => origin === "inferred");
      links.push({
        from: from.id,
        to: to.id,
        relations,
        isMutual,
        ends,
        isInferred,
        route,
        path: pathOf(route),
      });
    }
    width = Math.max(width, left + group.width);
    height = Math.max(height, top + group.height);
  }
  return { width, height, boxes, links };
}

interface PlacedGroup {
  readonly boxes: SchemaBox[];
  readonly links: { line: PlannedLine; route: Route[] }[];
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

function placeGroup({ boxes: planned, lines, focus }: Plan): PlacedGroup {
  const indexOf = new Map(planned.map((box, i) => [box, i]));
  const arrivals = new Set(lines.map(({ to, toField, ends }) => JSON.stringify([to.id, toField, ends[1]])));
  const edgeOf = ({ from, to, fromField, toField, ends: [, end] }: PlannedLine): Edge => {
    const isShared = ["one", "optional"].every((mark) =>
      arrivals.has(JSON.stringify([to.id, toField, mark])),
    );
    const toLevel = levelOf(to.card, toField);
    return {
      from: indexOf.get(from) ?? 0,
      to: indexOf.get(to) ?? 0,
      fromLevel: levelOf(from.card, fromField),
      toLevel: toLevel && toLevel + (isShared ? (end === "one" ? -PARTING : PARTING) : 0),
    };
  };
  const between = lines.filter(({ from, to }) => from !== to);
  const cards = planned.map(({ card }) => card);
  const { blocks, routes } = arrangeGroup(cards, between.map(edgeOf), focus ? planned.indexOf(focus) : -1);

  const boxes = planned.map((box, i): SchemaBox => {
    const { card, ...table } = box;
    const { x, y, width, height } = blocks[i] as Block;
    return { ...table, ...card, x: x - width / 2, y: y - height / 2, isFocus: box === focus };
  });
  const links = [
    ...between.map((line, i) => ({ line, route: routes[i] ?? [] })),
    ...lines
      .filter(({ from, to }) => from === to)
      .map((line) => ({
        line,
        route: loopRoute(blocks[indexOf.get(line.from) ?? 0] as Block, edgeOf(line)),
      })),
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

function connectedGroups(plan: Plan): Plan[] {
  const groupOf = new Map(
    plan.boxes.map((box) => [box, { ...plan, boxes: [box], lines: [] as PlannedLine[] }]),
  );
  for (const { from, to } of plan.lines) {
    const [small, large] = [groupOf.get(from), groupOf.get(to)].sort(
      (a, b) => (a?.boxes.length ?? 0) - (b?.boxes.length ?? 0),
    );
    if (!small || !large || small === large) continue;
    for (const box of small.boxes) {
      large.boxes.push(box);
      groupOf.set(box, large);
    }
  }
  for (const line of plan.lines) groupOf.get(line.from)?.lines.push(line);
  return [...new Set(groupOf.values())];
}
