import type { Grouping, Network } from "../network.ts";

/**
 * Groups a connected network's nodes into at most half as many. Each pairs off with the neighbour that it is
 * tied to most tightly for their mass. Where that one is taken it joins them, so a star collapses at once.
 */
export function coarsen({ size, start, to, weight }: Network, mass: Float64Array): Grouping {
  const groupOf = new Int32Array(size).fill(-1);
  const groupMass = new Float64Array(size);
  let count = 0;
  for (let v = 0; v < size; v++) {
    if (groupOf[v] !== -1) continue;
    let partner = v;
    let tightest = -1;
    for (let e = start[v]!; e < start[v + 1]!; e++) {
      const u = to[e]!;
      const tie = weight[e]! / (mass[v]! + (groupOf[u] === -1 ? mass[u]! : 2 * groupMass[groupOf[u]!]!));
      if (tie <= tightest) continue;
      tightest = tie;
      partner = u;
    }
    if (groupOf[partner] === -1) {
      groupOf[partner] = count;
      groupMass[count++] = mass[partner]!;
    }
    groupOf[v] = groupOf[partner]!;
    groupMass[groupOf[v]!]! += mass[v]!;
  }
  return { count, groupOf };
}
