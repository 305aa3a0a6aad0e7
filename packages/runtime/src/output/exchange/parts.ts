import type { Row } from "@metamaps/core";
import type { Scene, SceneEdge, SceneNode } from "@metamaps/renderer-svg/internal";
import { rgb } from "d3-color";

export const XML_HEAD = '<?xml version="1.0" encoding="UTF-8"?>';

/** What a reader calls its own attributes of a node or an edge. */
export const RESERVED = {
  node: ["id", "label", "x", "y", "z", "size", "color", "r", "g", "b", "viz", "pid", "parents", "spells"],
  edge: [
    "id",
    "label",
    "source",
    "target",
    "key",
    "type",
    "kind",
    "weight",
    "color",
    "networkx_key",
    "spells",
  ],
};

export function channelsOf(color: string): { r: number; g: number; b: number } {
  const { r, g, b } = rgb(color).clamp();
  return { r, g, b };
}

/** The layout's own units, with y upward as Gephi has it. */
export function placeOf({ source: { x, y, r } }: SceneNode): { x: number; y: number; size: number } {
  return { x, y: -y + 0, size: r };
}

/** A layer's label is left out where it only repeats its number. */
export function layerLabels({ layers }: Scene): Map<number, string> {
  return new Map(layers.filter(({ z, label }) => label !== String(z)).map(({ z, label }) => [z, label]));
}

/** An edge's data, without the copy of its weight. */
export function dataOf({ source: { data = {}, weight } }: SceneEdge): Row {
  return Object.fromEntries(
    Object.entries(data).filter(([name, value]) => name !== "weight" || value !== weight),
  );
}

export function describe({ title, summary }: Scene): string {
  return [title, summary].filter(Boolean).join(". ");
}
