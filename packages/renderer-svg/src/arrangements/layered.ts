import type { Graph, GraphNode } from "@metamaps/core";
import type { Links } from "../input/links.ts";
import { own } from "../input/lookups.ts";
import { rankByReferences } from "../layout/methods/layered.ts";
import { quantityOf } from "../style/quantities.ts";
import { type Arrangement, roomyMargin } from "./arrangement.ts";

/** A rank for each layer, or with one layer, for each step along the references. */
export function arrangeLayered(
  graph: Graph,
  links: Links,
  direction: "right" | "down" = "right",
): Arrangement {
  const { nodes, view } = graph;
  const layers = [...new Set(nodes.map(({ z }) => z))].sort((a, b) => a - b);
  const rankOf = new Map(layers.map((z, rank) => [z, rank]));
  const ranks =
    layers.length > 1
      ? Int32Array.from(nodes, ({ z }) => rankOf.get(z) ?? 0)
      : rankByReferences(nodes.length, links.from, links.to);
  const margin = Math.min(
    roomyMargin(nodes.length),
    direction === "right" ? (nodes.length <= 60 ? 12 : 4) : Infinity,
  );
  const amountOf = ({ type, data }: GraphNode): number => {
    const size = own(view.styles, type)?.size;
    return (typeof size === "object" && quantityOf(own(data, size.field))) || 0;
  };
  const amounts =
    layers.length === 1 && direction === "right" ? Float64Array.from(nodes, amountOf) : undefined;
  if (amounts) orderNumberedHeadings(nodes, ranks, amounts);
  return { margin, method: { kind: "layered", ranks, direction, amounts } };
}

const NUMBERED = /^(.+) (?:(\d+)|([IVX]+))$/;
const ROMAN: Readonly<Record<string, number>> = { I: 1, V: 5, X: 10 };

/** Headings such as "Season 2" and "Part IV" go by their numbers, and not by their amounts. */
function orderNumberedHeadings(nodes: readonly GraphNode[], ranks: Int32Array, amounts: Float64Array): void {
  const headings = nodes.flatMap(({ label }, v) =>
    ranks[v] === 0 ? { v, parts: NUMBERED.exec(label) } : [],
  );
  if (headings.some(({ parts }) => !parts || parts[1] !== headings[0]?.parts?.[1])) return;
  for (const { v, parts } of headings) amounts[v] = -Number(parts?.[2] ?? romanValue(parts?.[3] ?? ""));
}

function romanValue(numeral: string): number {
  const values = Array.from(numeral, (letter) => ROMAN[letter] ?? 0);
  return values.reduce((sum, value, i) => sum + (value < (values[i + 1] ?? 0) ? -value : value), 0);
}
