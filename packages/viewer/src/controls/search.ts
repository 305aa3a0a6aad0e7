import { formatCount } from "@metamaps/core/internal";
import type { SceneNode } from "@metamaps/renderer-svg/internal";
import { h } from "./dom.ts";
import { nodeFinder } from "./find.ts";
import { nodeButton } from "./node-button.ts";

const MOST_LISTED = 10;

export interface Search {
  readonly element: HTMLElement;
  reset(nodes: readonly SceneNode[]): void;
}

export function search(
  onMatches: (nodes: readonly SceneNode[]) => void,
  onPick: (node: SceneNode) => void,
): Search {
  let find = nodeFinder([]);
  let matches: SceneNode[] = [];
  const input = h("input", { type: "search", placeholder: "Search", ariaLabel: "Search" });
  const results = h("div", { className: "results panel", hidden: true });
  const element = h("div", { className: "search", role: "search" }, input, results);

  function show(query: string): void {
    matches = find(query);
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

  input.oninput = () => show(input.value.trim());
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
    reset(nodes) {
      find = nodeFinder(nodes);
      clear();
    },
  };
}
