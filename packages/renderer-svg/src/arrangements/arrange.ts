import type { Graph } from "@metamaps/core";
import type { Links } from "../input/links.ts";
import { keptAnchors } from "../layout/places.ts";
import { type Arrangement, roomyMargin } from "./arrangement.ts";
import type { Atlas } from "./atlas.ts";
import { arrangeByFields } from "./fields.ts";
import { arrangeFreely, type EarlierPositions } from "./force.ts";
import { arrangeLayered } from "./layered.ts";
import { arrangeOnEarth } from "./places.ts";
import { arrangeRadially } from "./radial.ts";
import { arrangeInTime } from "./timeline.ts";

export interface ArrangeOptions {
  /** An earlier map. Nodes that were on it stay about where they were, so the picture stays recognisable. */
  readonly previous?: EarlierPositions | undefined;
  /** The coasts and borders under a geographic map. For a city or a small region, pass `await loadAtlas()`. */
  readonly atlas?: Atlas | undefined;
}

/** Where no node has the values that its arrangement goes by, the map is laid out by force. */
export function arrange(
  graph: Graph,
  links: Links,
  radii: Float64Array,
  options: ArrangeOptions,
): Arrangement {
  const anchors = options.previous ? undefined : keptAnchors(graph);
  if (anchors) return { method: { kind: "anchored", anchors }, margin: roomyMargin(graph.nodes.length) };
  return arrangeAsAsked(graph, links, radii, options) ?? arrangeFreely(graph, links, options.previous);
}

function arrangeAsAsked(
  graph: Graph,
  links: Links,
  radii: Float64Array,
  { previous, atlas }: ArrangeOptions,
): Arrangement | undefined {
  const { arrangement, reach } = graph.view;
  switch (arrangement?.kind) {
    case "force":
      return undefined;
    case "layered":
      return arrangeLayered(graph, links, arrangement.direction);
    case "radial":
      return arrangeRadially(graph, links, arrangement.center);
    case "timeline":
      return arrangeInTime(graph, radii, arrangement.nodes);
    case "fields":
      return arrangement.geographic
        ? arrangeOnEarth(graph, arrangement.nodes, atlas)
        : arrangeByFields(graph, arrangement.nodes);
    case undefined: {
      // A view that reaches out from one row is about that row.
      const [origin, another] = previous
        ? []
        : graph.nodes.filter(({ type, z }) => type === reach?.node && z === 0);
      return origin && !another ? arrangeRadially(graph, links, origin.id) : undefined;
    }
  }
}
