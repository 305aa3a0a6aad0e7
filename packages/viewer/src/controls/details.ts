import { formatCount } from "@metamaps/core/internal";
import { formatValue, type SceneNode } from "@metamaps/renderer-svg/internal";
import { button, h } from "./dom.ts";
import { nameOf, nodeButton } from "./node-button.ts";

const MOST_NEIGHBOURS = 100;

/** The content of the panel that shows one row: its fields, its link and the rows that it is joined to. */
export function details(
  node: SceneNode,
  neighbours: readonly SceneNode[],
  onPick: (node: SceneNode | undefined) => void,
): HTMLElement[] {
  const { id, z, data } = node.source;
  const fields = h("dl");
  for (const [field, value] of Object.entries(data)) {
    const text = value === null ? h("small", {}, "null") : h("bdi", {}, formatValue(value));
    fields.append(h("dt", {}, field), h("dd", {}, text));
  }
  const unlisted = neighbours.length - MOST_NEIGHBOURS;
  return [
    h(
      "header",
      {},
      h("h2", {}, h("bdi", {}, nameOf(node))),
      button("×", "Close", () => onPick(undefined)),
    ),
    h("p", {}, `${id} · layer ${z}`),
    ...(node.link ? [h("a", { href: node.link, target: "_blank", rel: "noreferrer" }, node.link)] : []),
    fields,
    h("h3", {}, `${formatCount(neighbours.length)} linked`),
    ...neighbours.slice(0, MOST_NEIGHBOURS).map((neighbour) => nodeButton(neighbour, onPick)),
    ...(unlisted > 0 ? [h("p", {}, `and ${formatCount(unlisted)} more`)] : []),
  ];
}
