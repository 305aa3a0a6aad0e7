import type { LaidOutMap } from "@metamaps/core";
import { nounFor, spoken } from "@metamaps/core/internal";
import { groupBy, own } from "../input/lookups.ts";
import { distance } from "../layout/space/discs.ts";
import { extentOf, isDate, quantityOf } from "../style/quantities.ts";
import { styleOf } from "../style/type-style.ts";
import { formatAmount } from "../text/format.ts";
import { MOST_READ_WHOLE } from "../text/label-text.ts";
import { fitText } from "../text/measure.ts";
import type { SceneEdge, SceneNode } from "./scene.ts";

const FEWEST_NODES = 8;
/** Of more that tie for the top, none stands out. */
const MOST_TIED = 2;
const FEWEST_LINES = 3;

/** What stands out, in words: the largest node of each type, and the thickest line. It tells only what is drawn. */
export function highlightsOf(
  map: LaidOutMap,
  nodes: readonly SceneNode[],
  edges: readonly SceneEdge[],
): string[] {
  const isSample = Object.values(map.totals).some(({ shown, total }) => shown < total);
  if (isSample || nodes.length < FEWEST_NODES) return [];
  const types = [...groupBy(nodes, ({ source }) => source.type)];
  const sized = types.filter(([type]) => typeof styleOf(map, type).size === "object");
  const busiest = nodes.reduce((a, b) => (b.degree > a.degree ? b : a)).source.type;
  const largest = (sized.length > 0 ? sized : types.filter(([type]) => type === busiest)).flatMap(
    ([type, members]) => largestOf(map, type, members) ?? [],
  );
  const sizes = [...groupBy(largest, ({ heading }) => heading)].map(
    ([heading, alike]) => `${heading}: ${alike.map(({ names }) => names).join(", ")}`,
  );
  return [...sizes, ...thickestOf(map, edges), ...hiddenTwinsOf(nodes)];
}

/** Such as a station's platforms. Without this, a reader would count fewer than the legend does. */
function hiddenTwinsOf(nodes: readonly SceneNode[]): string[] {
  if (nodes.length > MOST_READ_WHOLE) return [];
  const covers = (a: SceneNode, b: SceneNode): boolean =>
    a.source.label === b.source.label && distance(a.x - b.x, a.y - b.y) < Math.max(a.r, b.r);
  const hidden = nodes.filter((node, i) => nodes.slice(0, i).some((other) => covers(other, node))).length;
  return hidden > nodes.length / 10
    ? [`Those that share a name and a spot look like one, so ${nodes.length - hidden} are seen`]
    : [];
}

function largestOf(
  map: LaidOutMap,
  type: string,
  members: readonly SceneNode[],
): { heading: string; names: string } | undefined {
  const { size } = styleOf(map, type);
  const isThinned = map.view.edges?.some(({ strongest }) => strongest);
  if (typeof size === "number" || (size === undefined && isThinned)) return undefined;
  const amountOf = ({ source, degree }: SceneNode): number => {
    const value = size ? own(source.data, size.field) : degree;
    return isDate(value) ? Number.NaN : quantityOf(value);
  };
  const { most, holders } = topOf(members, amountOf);
  if (holders.length === 0 || !holders.every(isNamed) || (!size && most < FEWEST_LINES)) return undefined;
  return {
    heading: headingFor(size?.field),
    names: `${holders.map(nameOf).join(" and ")} (${formatAmount(most)})`,
  };
}

function headingFor(field: string | undefined): string {
  if (field === undefined) return "Most links";
  if (field === "count") return "Largest";
  return `${nounFor(field) === spoken(field) ? "Most" : "Highest"} ${spoken(field)}`;
}

function thickestOf(map: LaidOutMap, edges: readonly SceneEdge[]): string[] {
  const weighted = [...groupBy(edges, ({ stroke }) => stroke.type)].filter(([type]) => {
    const { size } = styleOf(map, type);
    return typeof size === "object" && size.field === "weight";
  });
  const { most, holders } = topOf(
    weighted.length === 1 ? (weighted[0]?.[1] ?? []) : [],
    ({ source }) => source.weight ?? 1,
  );
  const [edge, another] = holders;
  return edge &&
    !another &&
    most >= FEWEST_LINES &&
    edge.from !== edge.to &&
    isNamed(edge.from) &&
    isNamed(edge.to)
    ? [`Thickest line: ${nameOf(edge.from)} – ${nameOf(edge.to)} (${formatAmount(most)})`]
    : [];
}

function topOf<T>(items: readonly T[], amountOf: (item: T) => number): { most: number; holders: T[] } {
  const most = extentOf(items.map(amountOf))[1];
  const holders = items.filter((item) => amountOf(item) === most);
  return { most, holders: holders.length <= MOST_TIED && holders.length < items.length ? holders : [] };
}

function isNamed({ label, isNameless }: SceneNode): boolean {
  return label !== "" && !isNameless;
}

/** A template may add a figure to the name, which would then be told twice. */
function nameOf({ label, source }: SceneNode): string {
  return fitText(label.startsWith(source.label) ? source.label : label, 1, 26);
}
