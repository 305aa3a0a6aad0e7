import { type Box, distance } from "../layout/space/discs.ts";
import type { Theme } from "../style/theme.ts";
import { LABEL_LEADING, labelLines, letteringFor, MOST_READ_WHOLE } from "../text/label-text.ts";
import { fitText, textWidth } from "../text/measure.ts";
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

const EDGE_LABEL_SIZE = 10;
/** Among more lines than this there is no keeping off them. */
const MOST_LINES_AVOIDED = 600;
/** In pixels. A label this near to another node might be taken for that one's. */
const DOUBTFUL = 12;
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
type Side = readonly [x: number, y: number];
// biome-ignore format: the points of the compass, the most readable first
const SIDES: readonly Side[] = [[1, 0], [-1, 0], [0, 1], [0, -1], [D, -D], [D, D], [-D, -D], [-D, D]];
const [RIGHT, LEFT, , ABOVE] = SIDES;

/** Labels as many nodes and edges as fit, the most important first. None overlaps another, or the text of a mark. */
export function placeLabels(focus: Focus, viewport: Viewport, theme: Theme): Label[] {
  const { width, height, place } = viewport;
  const page = new Occupancy(width, height);
  if (focus.edges.length <= MOST_LINES_AVOIDED)
    for (const edge of focus.edges) page.markLine(routeOf(edge, place(edge.from), place(edge.to)));
  const inSight: { node: SceneNode; disc: Disc }[] = [];
  for (const node of focus.nodes) {
    const disc = place(node);
    if (disc.x < 0 || disc.y < 0 || disc.x > width || disc.y > height) continue;
    if (node.label && inSight.length < MOST_TRIED) inSight.push({ node, disc });
    if (!focus.isGhost(node) || disc.r > 4)
      page.markDisc({ x: disc.x, y: disc.y, r: disc.r * 0.85 }, MINOR_NODE);
  }
  for (const mark of focus.marks) if (mark.kind === "text") page.take(boxOf(mark));

  const isInColumns = focus.edges[0]?.flow === "right" && focus.nodes.length <= MOST_READ_WHOLE;
  const linked = isInColumns ? linkedSides(focus) : undefined;
  const lettering = letteringFor(focus.nodes.length, isInColumns);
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
  const named: { name: string; x: number; y: number }[] = [];
  const leastRadius = inSight.at(-1)?.disc.r ?? 0;
  let hubs = 0;
  let lastHub: SceneNode | undefined;
  inSight.forEach(({ node, disc }, rank) => {
    const isLikeLastHub = node.degree === lastHub?.degree && node.r === lastHub.r;
    const isHub =
      hubs < (isLikeLastHub ? 2 : 1) * hubCount &&
      rank < 6 * hubCount &&
      (node.degree > (node.isNameless ? 9 : 4) || (rank < 3 && disc.r > 1.15 * leastRadius));
    const side = linked && (!linked.right.has(node) ? RIGHT : linked.left.has(node) ? ABOVE : LEFT);
    const bold = !focus.isGhost(node) && (side ? side === LEFT && linked.hasHeadings : isHub);
    if (named.length >= most || (!bold && disc.r < LEAST_RADIUS)) return;
    if (!bold && node.isNameless && named.length * AREA_PER_LABEL.nameless > width * height) return;
    if (rank >= NEVER_COVERED && page.isTaken(disc)) return;
    const size = lettering.size + Number(bold);
    const color = focus.isGhost(node) || (node.isNameless && !bold) ? theme.quiet : theme.text;
    const texts = labelLines(node.label, lettering, bold);
    // Two rows of one name at one spot, such as a station's platforms, are named once.
    const isTwin = ({ name, x, y }: (typeof named)[number]): boolean =>
      name === node.label && distance(x - disc.x, y - disc.y) < 3 * size;
    if (texts.length === 0 || named.some(isTwin)) return;
    const look: TextMark = { kind: "text", text: "", x: 0, y: 0, size, color, bold };
    let lines = beside(node, disc, texts, look, page, side);
    if (lines.length === 0 && focus.nodes.length <= MOST_READ_WHOLE)
      lines = beside(
        node,
        disc,
        labelLines(node.label, { ...lettering, wrapsAt: 0 }, bold),
        look,
        page,
        side,
      );
    if (lines.length === 0) return;
    // Labels that hide nodes keep their distance, so that a crowd is never papered over.
    for (const line of lines) add(line, lines[0]?.ring ? 22 : 1);
    named.push({ name: node.label, x: disc.x, y: disc.y });
    page.markDisc(disc, TAKEN);
    if (bold) [hubs, lastHub] = [hubs + 1, node];
  });

  for (const edge of focus.edges.filter(({ label }) => label).slice(0, 10 * MOST_TRIED)) {
    const [x, y] = pointOn(routeOf(edge, place(edge.from), place(edge.to)), 0.5);
    if (x < 0 || y < 0 || x > width || y > height) continue;
    const text = fitText(edge.label, EDGE_LABEL_SIZE, letteringFor(Infinity).widest);
    const mark: TextMark = {
      kind: "text",
      text,
      x,
      y: y + 3,
      size: EDGE_LABEL_SIZE,
      color: theme.quiet,
      anchor: "middle",
    };
    const box = boxOf(mark);
    if (page.coverage(box, 0) === 0) add({ ...mark, box }, 1);
  }
  return labels;
}

/** The nodes that a line leaves to the left, and to the right. Where each has one on its left at most, the first are headings. */
function linkedSides({ edges }: Focus): Record<"left" | "right", Set<SceneNode>> & { hasHeadings: boolean } {
  const sides = { left: new Set<SceneNode>(), right: new Set<SceneNode>() };
  const across = edges.filter(({ from, to }) => from.x !== to.x);
  for (const { from, to } of across) {
    sides.right.add(from.x < to.x ? from : to);
    sides.left.add(from.x < to.x ? to : from);
  }
  return { ...sides, hasHeadings: sides.left.size === across.length };
}

/** A label's lines, on the side that covers least and is furthest from other nodes and from the node's edges. */
function beside(
  node: SceneNode,
  { x, y, r }: Disc,
  texts: readonly string[],
  look: TextMark,
  page: Occupancy,
  wanted: Side | undefined,
): Label[] {
  const widths = texts.map((text) => textWidth(text, look.size, look.bold));
  const leading = LABEL_LEADING * look.size;
  const further = (texts.length - 1) * leading;
  const pull = Math.max(1, distance(node.pullX, node.pullY));
  let best: Label[] = [];
  let leastCost = Infinity;
  SIDES.forEach(([towardX, towardY], preference) => {
    const alongEdges = (towardX * node.pullX + towardY * node.pullY) / pull;
    const costOfSide = (SIDES[preference] === wanted ? 0 : 1) + 0.015 * (1 + alongEdges) + 0.004 * preference;
    if (costOfSide >= leastCost) return;
    const middle = y + towardY * (r + 3 + (towardX === 0 ? 0.55 : 0.5) * look.size + further / 2);
    const first: TextMark = {
      ...look,
      x: x + towardX * (r + 4),
      y: middle - further / 2 + 0.35 * look.size,
      anchor: towardX === 0 ? "middle" : towardX < 0 ? "end" : undefined,
    };
    const { left, top, right, bottom: firstBottom } = boxOf(first, Math.max(...widths));
    const bottom = firstBottom + further;
    const covered = page.coverage({ left, top, right, bottom }, look.bold ? 1 : 0);
    if (covered === Infinity) return;
    const around = {
      left: left - DOUBTFUL,
      top: top - DOUBTFUL,
      right: right + DOUBTFUL,
      bottom: bottom + DOUBTFUL,
    };
    let cost = costOfSide + 3 * covered + 2 * page.clutterIn({ left, top, right, bottom }).lines;
    if (cost < leastCost) cost += 0.6 * page.clutterIn(around).nodes;
    if (cost >= leastCost) return;
    leastCost = cost;
    const ring = covered > 0.12 || r < LEAST_RADIUS ? { x, y, r: Math.max(r + 1, 3) } : undefined;
    best = texts.map((text, i) => {
      const line = { ...first, text, y: first.y + i * leading };
      return { ...line, box: boxOf(line, widths[i]), ring: i === 0 ? ring : undefined };
    });
  });
  return best;
}

export function boxOf(mark: TextMark, width = textWidth(mark.text, mark.size, mark.bold)): Box {
  const left = mark.x - (mark.anchor === "end" ? width : mark.anchor === "middle" ? width / 2 : 0);
  return { left, right: left + width, top: mark.y - 0.85 * mark.size, bottom: mark.y + 0.22 * mark.size };
}
