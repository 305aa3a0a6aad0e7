import { formatValue, type SceneNode } from "@metamaps/renderer-svg/internal";
import { nameOf } from "./node-button.ts";

/** Without case or accents, so that "sao" finds São Paulo. */
export function fold(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/** Finds nodes by their label, and after those by their id or any of their values. */
export function nodeFinder(nodes: readonly SceneNode[]): (text: string) => SceneNode[] {
  let index: { node: SceneNode; name: string; rest: string }[] | undefined;
  return (text) => {
    const query = fold(text.trim());
    if (!query) return [];
    index ??= nodes.map((node) => {
      const values = Object.values(node.source.data).map(formatValue);
      return { node, name: fold(nameOf(node)), rest: fold([node.source.id, ...values].join("\n")) };
    });
    const tiers: [SceneNode[], SceneNode[], SceneNode[], SceneNode[]] = [[], [], [], []];
    for (const { node, name, rest } of index) {
      if (name.includes(query)) tiers[name === query ? 0 : name.startsWith(query) ? 1 : 2].push(node);
      else if (rest.includes(query)) tiers[3].push(node);
    }
    return tiers.flat();
  };
}
