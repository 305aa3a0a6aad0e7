import { type Box, distance } from "../layout/space/discs.ts";
import type { Theme } from "../style/theme.ts";
import { fitText, textWidth, widestLabel } from "../text/measure.ts";
import type { Focus } from "./focus.ts";
import { MINOR_NODE, Occupancy, TAKEN } from "./occupancy.ts";
import { pointOn, routeOf } from "./route.ts";
import type { Disc, SceneNode, TextMark } from "./scene.ts";

/** The part of a scene that is in sight. Labels keep their size however far it is zoomed. */
interface Viewport {
  readonly width: number;
  readonly height: number;
  place(node: SceneNode): Disc;
}

export interface Label extends TextMark {
  readonly box: Box;
  /** In a crowd, a ring round the node that it names. */
  readonly ring?: Disc | undefined;
}

const SIZES = { hub: 13, node: 12, edge: 10 };
const MOST_TRIED = 1500;
/** One hub's label for about this many square pixels. Only hubs' labels may cover other nodes. */
const AREA_PER_HUB = 34_000;
/** Square pixels for each label: more for mere keys, and in a crowd, so that its shape stays in sight. */
const AREA_PER_LABEL = { usual: 5000, nameless: 16_000, crowd: 20_000 };
const CROWD = 700;
/** A label next to a mere speck would not say which one it names. */
const LEAST_RADIUS = 2.6;
const NEVER_COVERED = 6;
const D = Math.SQRT1_2;
// biome-ignore format: the eight points of the compass, the most readable first
const SIDES = [[1, 0], [-1, 0], [0, 1], [0, -1], [D, -D], [D, D], [-D, -D], [-D, D]] as const;

/** Labels as many nodes and edges as fit, the most important first. None overlaps another, or the text of a mark. */
export function placeLabels(focus: Focus, viewport: Viewport, theme: Theme): Label[] {
  const { width, height, place } = viewport;
  const page = new Occupancy(width, height);
  const inSight: { node: SceneNode; disc: Disc }[] = [];
  for (const node of focus.nodes) {
    const disc = place(node);
    if (disc.x < 0 || disc.y < 0 || disc.x > width || disc.y > height) continue;
    if (node.label && inSight.length < MOST_TRIED) inSight.push({ node, disc });
    if (!focus.isGhost(node) || disc.r > 4)
      page.markDisc({ x: disc.x, y: disc.y, r: disc.r * 0.85 }, MINOR_NODE);
  }
  for (const mark of focus.marks) if (mark.kind === "text") page.take(boxOf(mark));

  const hubCount = Math.min((width * height) / AREA_PER_HUB, Math.max(3, focus.nodes.length / 12));
  for (const { disc } of inSight.slice(0, NEVER_COVERED)) page.markDisc(disc, TAKEN);

  const labels: Label[] = [];
  const add = (label: Label, clearance: number): void => {
    const { left, top, right, bottom } = label.box;
    page.take({
      left: left - 3 - clearance,
      top: top - clearance,
      right: right + 3 + clearance,
      bottom: bottom + clearance,
    });
    labels.push(label);
  };
  const most = (width * height) / (inSight.length > CROWD ? AREA_PER_LABEL.crowd : AREA_PER_LABEL.usual);
  let hubs = 0;
  inSight.forEach(({ node, disc }, rank) => {
    const bold =
      hubs < hubCount &&
      rank < 6 * hubCount &&
      !focus.isGhost(node) &&
      (node.degree > (node.isNameless ? 9 : 4) || rank < 3);
    if (labels.length >= most || (!bold && disc.r < LEAST_RADIUS)) return;
    if (!bold && node.isNameless && labels.length * AREA_PER_LABEL.nameless > width * height) return;
    if (rank >= NEVER_COVERED && page.isTaken(disc)) return;
    const size = bold ? SIZES.hub : SIZES.node;
    const color = focus.isGhost(node) || (node.isNameless && !bold) ? theme.quiet : theme.text;
    const text = fitText(node.label, size, widestLabel(focus.nodes.length), bold);
    // Two rows of one name at one spot, such as a station's platforms, are named once.
    if (
      labels.some((other) => other.text === text && distance(other.x - disc.x, other.y - disc.y) < 3 * size)
    )
      return;
    const label = text && beside(node, disc, { kind: "text", text, x: 0, y: 0, size, color, bold }, page);
    if (!label) return;
    // Labels that hide nodes keep their distance, so that a crowd is never papered over.
    add(label, label.ring ? 22 : 1);
    page.markDisc(disc, TAKEN);
    if (bold) hubs++;
  });

  for (const edge of focus.edges.filter(({ label }) => label).slice(0, 10 * MOST_TRIED)) {
    const [x, y] = pointOn(routeOf(edge, place(edge.from), place(edge.to)), 0.5);
    if (x < 0 || y < 0 || x > width || y > height) continue;
    const text = fitText(edge.label, SIZES.edge, widestLabel(Infinity));
    const mark: TextMark = {
      kind: "text",
      text,
      x,
      y: y + 3,
      size: SIZES.edge,
      color: theme.quiet,
      anchor: "middle",
    };
    const box = boxOf(mark);
    if (page.coverage(box, 0) === 0) add({ ...mark, box }, 1);
  }
  return labels;
}

/** The side that covers least, and of those the one furthest from the node's edges. */
function beside(node: SceneNode, { x, y, r }: Disc, mark: TextMark, page: Occupancy): Label | undefined {
  const width = textWidth(mark.text, mark.size, mark.bold);
  const pull = Math.max(1, distance(node.pullX, node.pullY));
  let best: Label | undefined;
  let leastCost = Infinity;
  SIDES.forEach(([towardX, towardY], preference) => {
    const placed: TextMark = {
      ...mark,
      x: x + towardX * (r + 4),
      y: y + towardY * (r + 3 + (towardX === 0 ? 0.55 : 0.5) * mark.size) + 0.35 * mark.size,
      anchor: towardX === 0 ? "middle" : towardX < 0 ? "end" : undefined,
    };
    const box = boxOf(placed, width);
    const alongEdges = (towardX * node.pullX + towardY * node.pullY) / pull;
    const covered = page.coverage(box, mark.bold ? 1 : 0);
    const cost = covered + 0.03 * alongEdges + 0.004 * preference;
    if (cost >= leastCost) return;
    leastCost = cost;
    best = {
      ...placed,
      box,
      ring: covered > 0.12 || r < LEAST_RADIUS ? { x, y, r: Math.max(r + 1, 3) } : undefined,
    };
  });
  return best;
}

function boxOf(mark: TextMark, width = textWidth(mark.text, mark.size, mark.bold)): Box {
  const left = mark.x - (mark.anchor === "end" ? width : mark.anchor === "middle" ? width / 2 : 0);
  return { left, right: left + width, top: mark.y - 0.85 * mark.size, bottom: mark.y + 0.22 * mark.size };
}
