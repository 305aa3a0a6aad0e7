import { components, degree, type Network, neighbours, walk } from "../network.ts";
import { type Discs, discsOf } from "../space/discs.ts";
import { pack } from "../space/pack.ts";
import { separate } from "../space/separate.ts";

/** Rings of nodes by their distance from a centre: the given node, or each component's largest hub. */
export function arrangeInRings(network: Network, radii: Float64Array, center: number, gap: number): Discs {
  const discs = discsOf(radii);
  const hops = new Int32Array(network.size).fill(-1);
  const parent = new Int32Array(network.size);
  // Each node gets a wedge, as wide as its descendants need.
  const breadth = new Float64Array(network.size);
  const wedge = new Float64Array(network.size);
  const nextAngle = new Float64Array(network.size);
  const parts = components(network);

  for (const members of parts) {
    const hub = members.reduce((a, b) => (degree(network, b) > degree(network, a) ? b : a));
    const root = members.includes(center) ? center : hub;
    const descendants = walk(network, [root], hops).slice(1);
    const depth = hops[descendants.at(-1) ?? root]!;
    for (const v of descendants.toReversed()) {
      parent[v] = neighbours(network, v).find((u) => hops[u]! < hops[v]!)!;
      wedge[v] = Math.max(breadth[v]!, 2 * radii[v]! * Math.sqrt(depth / hops[v]!));
      breadth[parent[v]!]! += wedge[v]!;
    }
    // A rim too long for one line of nodes becomes a band, when they are separated below.
    const rim = Math.min(
      breadth[root]! / (2 * Math.PI),
      6 * radii[root]! + 3 * gap * Math.sqrt(members.length),
    );
    const step = Math.max(rim / depth, radii[root]! + 4 * gap);
    wedge[root] = 2 * Math.PI;
    for (const v of descendants) {
      const above = parent[v]!;
      wedge[v]! *= wedge[above]! / breadth[above]!;
      nextAngle[v] = nextAngle[above]!;
      nextAngle[above]! += wedge[v]!;
      const angle = nextAngle[v]! + wedge[v]! / 2;
      discs.x[v] = step * hops[v]! * Math.cos(angle);
      discs.y[v] = step * hops[v]! * Math.sin(angle);
    }
  }
  pack(discs, parts, 2 * gap);
  separate(discs, 10);
  return discs;
}
