import type { Graph, LaidOutMap, View } from "@metamaps/core";
import { own } from "../input/lookups.ts";
import type { Anchors } from "./methods/anchored.ts";

/** With fewer of a map's nodes placed, it is another picture, and their places would only hold it back. */
const LEAST_PLACED = 0.2;
/** In the others, a row's values say where it lies. */
const FREE_ARRANGEMENTS = ["force", "layered", "radial"];

function isFree({ arrangement }: View): boolean {
  return FREE_ARRANGEMENTS.includes(arrangement?.kind ?? "force");
}

/** What a view needs as its `places` to give this picture again. */
export function placesOf({ view, nodes }: LaidOutMap): View["places"] {
  return isFree(view) ? Object.fromEntries(nodes.map(({ id, x, y }) => [id, [x, y]])) : undefined;
}

/** The view's places and pins as anchors that never move, if they are enough to be this graph's picture. */
export function keptAnchors({ view, nodes }: Graph): Anchors | undefined {
  if (!view.places || !isFree(view)) return undefined;
  const x = new Float64Array(nodes.length).fill(Number.NaN);
  const y = x.slice();
  const fixed = new Uint8Array(nodes.length);
  let placed = 0;
  for (const [v, { id }] of nodes.entries()) {
    const pin = own(view.pins, id);
    const place = pin ? ([pin.x, pin.y] as const) : own(view.places, id);
    if (!place) continue;
    [x[v], y[v]] = place;
    fixed[v] = 1;
    placed++;
  }
  return placed >= LEAST_PLACED * nodes.length ? { x, y, fixed, mayScale: false } : undefined;
}
