import type { Graph } from "@metamaps/core";
import type { Links } from "../input/links.ts";
import { rankByReferences } from "../layout/methods/layered.ts";
import { type Arrangement, roomyMargin } from "./arrangement.ts";

/** A rank for each layer, or with one layer, for each step along the references. */
export function arrangeLayered(
  { nodes }: Graph,
  links: Links,
  direction: "right" | "down" = "right",
): Arrangement {
  const layers = [...new Set(nodes.map(({ z }) => z))].sort((a, b) => a - b);
  const rankOf = new Map(layers.map((z, rank) => [z, rank]));
  const ranks =
    layers.length > 1
      ? Int32Array.from(nodes, ({ z }) => rankOf.get(z) ?? 0)
      : rankByReferences(nodes.length, links.from, links.to);
  const margin = Math.min(roomyMargin(nodes.length), direction === "right" ? 4 : Infinity);
  return { margin, method: { kind: "layered", ranks, direction } };
}
