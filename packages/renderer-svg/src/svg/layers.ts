import { groupBy } from "../input/lookups.ts";
import { type Focus, GHOST_OPACITY } from "../scene/focus.ts";
import { arrowheads, routeOf } from "../scene/route.ts";
import type { Scene, SceneEdge, SceneNode, Stroke } from "../scene/scene.ts";
import { CIRCLE_SIZE, OUTLINES, type Point } from "../style/shapes.ts";
import { nth } from "../style/theme.ts";
import { fitText } from "../text/measure.ts";
import { dashArray, writeMark } from "./marks.ts";
import { coordinates, element, escapeXml, lines, point, short } from "./markup.ts";

const LONGEST_TOOLTIP = 300;

/** The outline of one type's shape, by radius. */
type Traced = Map<number, string>;

/** One group for each layer: its marks, the edges whose higher end it holds, and its nodes. */
export function writeLayers(scene: Scene, focus: Focus): string[] {
  const marksOn = groupBy(focus.marks, ({ z }) => z);
  // Where all show they keep the map's own order, which is steadier from run to run than their importance.
  const nodesOn = groupBy(
    scene.nodes.length === focus.nodes.length ? scene.nodes : focus.nodes,
    ({ source }) => source.z,
  );
  const edgesOn = groupBy(focus.edges, ({ from, to }) => Math.max(from.source.z, to.source.z));
  const layers = scene.layers
    .filter(({ z }) => nodesOn.has(z) || marksOn.has(z))
    .map(({ z }) => {
      const content = [
        (marksOn.get(z) ?? []).map(writeMark),
        writeEdges(edgesOn.get(z) ?? [], focus),
        writeNodes(nodesOn.get(z) ?? [], focus),
      ];
      return element("g", { "data-z": z }, lines(content.flat()));
    });
  return [...(marksOn.get(undefined) ?? []).map(writeMark), ...layers];
}

function writeEdges(edges: readonly SceneEdge[], { isGhost }: Focus): string[] {
  const byGhost = groupBy(edges, ({ from, to }) => isGhost(from) || isGhost(to));
  return [...byGhost].flatMap(([toGhost, some]) =>
    Array.from(
      groupBy(some, ({ stroke }) => stroke),
      ([stroke, alike]) => writeStroke(stroke, alike, toGhost ? 0.5 : 1),
    ),
  );
}

function writeStroke(stroke: Stroke, edges: readonly SceneEdge[], strength: number): string {
  const heads: string[] = [];
  // Each edge is a path of its own, so that where many run together they add up to a stronger line.
  const paths = edges.map((edge) => {
    const route = routeOf(edge, edge.from, edge.to);
    if (stroke.arrow !== "none")
      for (const head of arrowheads(route, stroke)) heads.push(`M${coordinates(head)}z`);

    const rest = route.length === 2 ? ` ${point(route[1])}` : `C${coordinates(route.slice(1))}`;
    const tooltip = edge.label ? `>${title(edge.label)}</path>` : "/>";
    return `<path d="M${point(route[0])}${rest}"${tooltip}`;
  });
  const opacity = stroke.opacity * strength;
  if (heads.length > 0) {
    const fill = { fill: stroke.color, "fill-opacity": Math.min(1, 1.5 * opacity) };
    paths.push(element("path", { d: heads.join(""), stroke: "none", ...fill }));
  }
  const look = {
    "data-edges": stroke.type,
    fill: "none",
    stroke: stroke.color,
    "stroke-width": stroke.width,
    "stroke-opacity": opacity,
    "stroke-dasharray": dashArray(stroke.line, stroke.width),
  };
  return element("g", look, lines(paths));
}

function writeNodes(nodes: readonly SceneNode[], { isGhost }: Focus): string[] {
  return [...groupBy(nodes, ({ source }) => source.type)].flatMap(([type, ofType]) => {
    const name = escapeXml(type);
    const traced: Traced = new Map();
    return Array.from(
      groupBy(ofType, ({ color }) => color),
      ([fill, alike]) => {
        const [first] = alike as [SceneNode];
        const opacity = first.opacity * (isGhost(first) ? GHOST_OPACITY : 1);
        const content = alike.map((node) => writeNode(node, name, isGhost(node), traced));
        return element("g", { fill, "fill-opacity": opacity < 1 ? opacity : undefined }, lines(content));
      },
    );
  });
}

function writeNode(node: SceneNode, type: string, isGhost: boolean, traced: Traced): string {
  const { source, x, y, r, link, image } = node;
  const identity = `data-id="${escapeXml(source.id)}" data-type="${type}"${isGhost ? ' data-ghost=""' : ""}`;
  const text = source.label.startsWith(node.label) ? source.label : node.label;
  const tooltip = title(text.startsWith(source.type) ? text : `${text} (${source.type})`);
  const [tag, geometry] = shapeOf(node, traced);
  let markup = `<${tag} ${identity} ${geometry}>${tooltip}</${tag}>`;
  if (image && !isGhost) {
    // The shape stays under the image as its frame, and stands in for it where it cannot be loaded.
    const side = r * (node.shape === "circle" ? 1.2 : 1.25);
    const picture = element("image", {
      href: image,
      x: x - side / 2,
      y: y - side / 2,
      width: side,
      height: side,
    });
    markup = `<g ${identity}>${tooltip}<${tag} ${geometry}/>${picture}</g>`;
  }
  return link ? element("a", { href: link, rel: "noreferrer" }, markup) : markup;
}

function shapeOf({ shape, x, y, r }: SceneNode, traced: Traced): [tag: string, geometry: string] {
  const outline = OUTLINES[shape];
  const radius = Math.max(0.3, r);
  if (!outline) return ["circle", `cx="${short(x)}" cy="${short(y)}" r="${short(radius * CIRCLE_SIZE)}"`];
  const steps = traced.get(radius) ?? trace(outline, radius);
  traced.set(radius, steps);
  const first = nth(outline, 0);
  return ["path", `d="m${point([x + first[0] * radius, y + first[1] * radius])} ${steps}z"`];
}

/** Steps from corner to corner take half the bytes of coordinates, and are the same for nodes of one size. */
function trace(outline: readonly Point[], radius: number): string {
  const corners = outline.map(([u, v]): Point => [short(u * radius), short(v * radius)]);
  return coordinates(corners.slice(1).map(([u, v], i) => [u - nth(corners, i)[0], v - nth(corners, i)[1]]));
}

function title(text: string): string {
  return `<title>${escapeXml(text.length > LONGEST_TOOLTIP ? fitText(text, 1, LONGEST_TOOLTIP / 2) : text)}</title>`;
}
