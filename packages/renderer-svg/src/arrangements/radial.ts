import type { Graph } from "@metamaps/core";
import type { Links } from "../input/links.ts";
import { type Arrangement, roomyMargin } from "./arrangement.ts";

/** Rings round a node, or with none, round each component's largest hub. */
export function arrangeRadially({ nodes }: Graph, { indexOf }: Links, center = ""): Arrangement {
  return { margin: roomyMargin(nodes.length), method: { kind: "radial", center: indexOf.get(center) ?? -1 } };
}
