import type { LaidOutMap, Layer, PlacedNode } from "@metamaps/core";
import { type Box, PAGE } from "../layout/space/discs.ts";
import { power } from "../power.ts";
import { labelSizesOf } from "../style/label-sizes.ts";
import type { Point } from "../style/shapes.ts";
import { flowOf } from "../style/type-style.ts";

/** Takes the layout's coordinates to the page. */
export interface Projection {
  readonly width: number;
  readonly height: number;
  /** For radii and other lengths. */
  readonly scale: number;
  /** The corners of what is drawn, in the layout's coordinates, clockwise from the top left. */
  readonly corners: readonly [Point, Point, Point, Point];
  at(x: number, y: number, z?: number): Point;
}

const LEAST = { width: 760, height: 240 };
/** Room for the outermost labels. */
const MARGIN = { x: 100, y: 40 };
const LARGEST_SCALE = 1.25;
// Ranks are read label by label, so their page grows this far before they shrink.
const LONGEST_RANKS = 6000;
const SHEAR = 0.45;

/** `extras` are further points that must be on the page. */
export function project(map: LaidOutMap, layers: readonly Layer[], extras: readonly Point[]): Projection {
  const { nodes, view } = map;
  const { left, top, right, bottom } = grow(boundsOfAll(nodes, extras), view.stacked ? 0.04 : 0);
  const across = right - left;
  const down = bottom - top;
  const corners: Projection["corners"] = [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ];

  // A stack squashes each layer, leans it over, and lifts it above the one before.
  const isStack = view.stacked === true && layers.length > 0;
  const squash = isStack ? Math.min(0.5, Math.max(0.26, 1.3 / layers.length)) : 1;
  const shear = isStack ? SHEAR : 0;
  const lift = isStack
    ? Math.min(1.08 * squash * down + 20, (1.5 * Math.max(across, down)) / layers.length)
    : 0;
  const levelOf = new Map(layers.map(({ z }, i) => [z, layers.length - 1 - i]));
  const fullWidth = across + shear * down;
  const fullHeight = squash * down + lift * Math.max(0, layers.length - 1);

  const growth = Math.min(1.4, Math.max(1, Math.sqrt(nodes.length / 8000)));
  const fitting = Math.min(
    (growth * PAGE.width) / fullWidth,
    (PAGE.height * (isStack ? 1.5 : growth)) / fullHeight,
    LARGEST_SCALE,
  );
  const legible = Math.min(1, LONGEST_RANKS / Math.max(fullWidth, fullHeight));
  const isRanked = view.arrangement?.kind === "layered" || view.arrangement?.kind === "timeline";
  const isFramed = !isStack && map.guides?.some(({ kind }) => kind === "frame");
  const zoom = isRanked ? Math.max(fitting, legible) : isFramed ? Math.min(1, 1.1 * fitting) : fitting;
  const marginX = isRanked || isStack ? 1.6 * MARGIN.x : isFramed ? 32 : MARGIN.x;
  const [before, after] = labelMargins(map, left, right, zoom) ?? [marginX, marginX];
  const width = Math.max(LEAST.width, Math.ceil(fullWidth * zoom + before + after));
  const height = Math.max(LEAST.height, Math.ceil(fullHeight * zoom + 2 * MARGIN.y));
  return {
    width,
    height,
    scale: zoom * power(squash, 0.25),
    corners,
    at: (x, y, z = Number.NaN) => [
      (width + before - after) / 2 + zoom * (x - left + shear * (bottom - y) - fullWidth / 2),
      height / 2 +
        zoom *
          (squash * (y - top) + lift * (levelOf.get(z) ?? Math.max(0, layers.length - 1)) - fullHeight / 2),
    ],
  };
}

/** In columns a label has only one good side, so the margins are as wide as the outer labels need. */
function labelMargins(
  map: LaidOutMap,
  left: number,
  right: number,
  zoom: number,
): [number, number] | undefined {
  const sizes = flowOf(map) === "right" ? labelSizesOf(map) : undefined;
  if (!sizes) return undefined;
  const needed = (inset: (node: PlacedNode) => number): number =>
    36 +
    map.nodes.reduce((most, node, v) => Math.max(most, 1.15 * (sizes.width[v] ?? 0) - zoom * inset(node)), 0);
  return [needed(({ x, r }) => x - r - left), needed(({ x, r }) => right - x - r)];
}

function boundsOfAll(nodes: LaidOutMap["nodes"], extras: readonly Point[]): Box {
  const discs = [...nodes, ...extras.map(([x, y]) => ({ x, y, r: 0 }))];
  const { x: firstX = 0, y: firstY = 0 } = discs[0] ?? {};
  const box = { left: firstX, top: firstY, right: firstX, bottom: firstY };
  for (const { x, y, r } of discs) {
    box.left = Math.min(box.left, x - r);
    box.top = Math.min(box.top, y - r);
    box.right = Math.max(box.right, x + r);
    box.bottom = Math.max(box.bottom, y + r);
  }
  return box;
}

function grow({ left, top, right, bottom }: Box, share: number): Box {
  const by = share * Math.max(right - left, bottom - top);
  return { left: left - by, top: top - by, right: right + by, bottom: bottom + by };
}
