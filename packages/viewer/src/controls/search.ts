import { formatCount, formatValue, type SceneNode } from "@metamaps/renderer-svg/internal";
import { h } from "./dom.ts";
import { nameOf, nodeButton } from "./node-button.ts";

const MOST_LISTED = 10;

export interface Search {
  readonly element: HTMLElement;
  reset(nodes: readonly SceneNode[]): void;
}

/** Without case or accents, so that "sao" finds São Paulo. */
function fold(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/** Finds nodes by their label, and after those by their id or any of their values. */
export function search(
  onMatches: (nodes: readonly SceneNode[]) => void,
  onPick: (node: SceneNode) => void,
): Search {
  let nodes: readonly SceneNode[] = [];
  let index: { node: SceneNode; name: string; rest: string }[] | undefined;
  let matches: SceneNode[] = [];
  const input = h("input", { type: "search", placeholder: "Search", ariaLabel: "Search" });
  const results = h("div", { className: "results panel", hidden: true });
  const element = h("div", { className: "search", role: "search" }, input, results);

  function find(query: string): SceneNode[] {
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
  }

  function show(query: string): void {
    matches = query ? find(query) : [];
    const count = h("p", { role: "status" }, `${formatCount(matches.length)} found`);
    results.replaceChildren(count, ...matches.slice(0, MOST_LISTED).map((node) => nodeButton(node, pick)));
    results.hidden = query === "";
    onMatches(matches);
  }

  function clear(): void {
    input.value = "";
    show("");
  }

  function pick(node: SceneNode): void {
    clear();
    onPick(node);
  }

  input.oninput = () => show(fold(input.value.trim()));
  element.onkeydown = (event) => {
    const stops = [input, ...results.querySelectorAll("button")];
    const here = stops.indexOf(event.target as HTMLButtonElement);
    if (event.key === "Enter" && here === 0 && matches[0]) pick(matches[0]);
    else if (event.key === "Escape") clear();
    else if (event.key === "ArrowDown") stops[here + 1]?.focus();
    else if (event.key === "ArrowUp") stops[here - 1]?.focus();
    else return;
    event.preventDefault();
  };

  return {
    element,
    reset(next) {
      nodes = next;
      index = undefined;
      clear();
    },
  };
}
