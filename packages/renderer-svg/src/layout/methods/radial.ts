import { power } from "../../power.ts";
import { components, degree, type Network, neighbours, walk } from "../network.ts";
import { ASPECT, type Discs, discsOf } from "../space/discs.ts";
import { pack } from "../space/pack.ts";
import { separate } from "../space/separate.ts";
import { arrangeByForce, type OnShare } from "./force.ts";

const TURN = 2 * Math.PI;

/** Rings of nodes by their distance from a centre: the given node, or each component's largest hub. */
export function arrangeInRings(
  network: Network,
  radii: Float64Array,
  center: number,
  gap: number,
  onShare: OnShare,
): Discs {
  // A tree says nothing about the order of siblings. A force layout does: it puts linked ones side by side.
  const guide = arrangeByForce(network, radii, gap, onShare);
  const discs = discsOf(radii);
  const hops = new Int32Array(network.size).fill(-1);
  const parent = new Int32Array(network.size);
  // Each node gets a wedge, as wide as its descendants need.
  const breadth = new Float64Array(network.size);
  const wedge = new Float64Array(network.size);
  const nextAngle = new Float64Array(network.size);
  const bearing = new Float64Array(network.size);
  const parts = components(network);

  for (const members of parts) {
    const hub = members.reduce((a, b) => (degree(network, b) > degree(network, a) ? b : a));
    const root = members.includes(center) ? center : hub;
    const descendants = walk(network, [root], hops).slice(1);
    for (const v of descendants)
      bearing[v] = Math.atan2(guide.y[v]! - guide.y[root]!, guide.x[v]! - guide.x[root]!);
    descendants.sort((a, b) => hops[a]! - hops[b]! || bearing[a]! - bearing[b]!);
    const rings = ringRadii(descendants, hops, radii, radii[root]!, gap);
    for (const v of descendants.toReversed()) {
      parent[v] = neighbours(network, v)
        .filter((u) => hops[u]! < hops[v]!)
        .reduce((a, b) => (degree(network, b) < degree(network, a) ? b : a));
      wedge[v] = Math.max(breadth[v]!, radii[v]! / rings[hops[v]!]!);
      breadth[parent[v]!]! += wedge[v]!;
    }
    wedge[root] = TURN;
    for (const v of descendants) {
      const above = parent[v]!;
      wedge[v]! *= wedge[above]! / breadth[above]!;
      nextAngle[v] = nextAngle[above]!;
      nextAngle[above]! += wedge[v]!;
      const angle = nextAngle[v]! + wedge[v]! / 2;
      discs.x[v] = rings[hops[v]!]! * Math.cos(angle) * power(ASPECT, 0.7);
      discs.y[v] = rings[hops[v]!]! * Math.sin(angle);
    }
  }
  pack(network, discs, parts, 2 * gap);
  separate(discs, 20);
  return discs;
}

/** Each ring is long enough for its nodes. One that would be vast becomes a band, once they are separated. */
function ringRadii(
  nodes: readonly number[],
  hops: Int32Array,
  radii: Float64Array,
  hole: number,
  gap: number,
): number[] {
  const lengths = [0];
  for (const v of nodes) lengths[hops[v]!] = (lengths[hops[v]!] ?? 0) + 2 * radii[v]!;
  const rings = [0];
  for (const length of lengths.slice(1)) {
    const inner = rings.at(-1) || hole;
    const step = (length > 8 * gap ? 2.5 : 1.2) * gap + 20;
    rings.push(
      Math.max(inner + step, Math.min((0.8 * length) / TURN, inner + 1.2 * Math.sqrt(length * gap))),
    );
  }
  return rings;
}
