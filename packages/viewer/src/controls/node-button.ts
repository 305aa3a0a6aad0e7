import type { SceneNode } from "@metamaps/renderer-svg/internal";
import { h } from "./dom.ts";

export function nameOf({ label, source }: SceneNode): string {
  return label || source.label || source.id;
}

/** A row of a list that leads to a node. */
export function nodeButton(node: SceneNode, onPick: (node: SceneNode) => void): HTMLButtonElement {
  const dot = h("i");
  dot.style.backgroundColor = node.color;
  const properties = { type: "button", className: "node", onclick: () => onPick(node) } as const;
  return h("button", properties, dot, h("bdi", {}, nameOf(node)), h("small", {}, node.source.type));
}
