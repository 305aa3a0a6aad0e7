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
  return { margin, method: { kind: "layered", ranks, direction, amounts } };
}
