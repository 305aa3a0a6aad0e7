import type { LaidOutMap, Style } from "@metamaps/core";
import type { Links } from "../input/links.ts";
import { own } from "../input/lookups.ts";
import { nth } from "../style/theme.ts";

interface Parallels {
  /** Spreads the edges between two nodes evenly to both sides, and numbers a node's loops from 1. */
  readonly bends: Float32Array;
  /** The edges that another one stands for. */
  readonly repeats: Uint8Array;
}

/** An edge there and one back look the same where no arrow or label tells them apart, so the heavier draws both. */
export function parallelsOf({ edges, view }: LaidOutMap, { from, to, degrees }: Links): Parallels {
  const bends = new Float32Array(edges.length);
  const repeats = new Uint8Array(edges.length);
  const byPair = new Map<number, number[]>();
  edges.forEach(({ type, weight = 1 }, e) => {
    const [a = 0, b = 0] = [from[e], to[e]];
    const pair = Math.min(a, b) * degrees.length + Math.max(a, b);
    const drawn = byPair.get(pair);
    const place =
      drawn && mayMerge(own(view.styles, type))
        ? drawn.findIndex((other) => nth(edges, other).type === type)
        : -1;
    if (!drawn) byPair.set(pair, [e]);
    else if (place < 0) drawn.push(e);
    else if (weight > (nth(edges, nth(drawn, place)).weight ?? 1))
      repeats[nth(drawn.splice(place, 1, e), 0)] = 1;
    else repeats[e] = 1;
  });
  for (const drawn of byPair.values()) {
    drawn.forEach((e, place) => {
      const side = Math.sign((to[e] ?? 0) - (from[e] ?? 0));
      bends[e] = side === 0 ? place + 1 : side * (place - (drawn.length - 1) / 2);
    });
  }
  return { bends, repeats };
}

function mayMerge({ arrow = "none", label, color }: Style = {}): boolean {
  return arrow === "none" && !label && typeof color !== "object";
}
