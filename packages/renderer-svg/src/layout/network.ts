import { degree, type Network } from "@metamaps/core/internal";

export {
  buildNetwork,
  components,
  contract,
  degree,
  type Grouping,
  type Network,
  neighbours,
  walk,
} from "@metamaps/core/internal";

/** Whole components as a network of their own, numbered as listed. `scratch` has room for every node. */
export function extract(network: Network, members: readonly number[], scratch: Int32Array): Network {
  const start = new Int32Array(members.length + 1);
  members.forEach((v, i) => {
    scratch[v] = i;
    start[i + 1] = start[i]! + degree(network, v);
  });
  const to = new Int32Array(start[members.length]!);
  const weight = new Float64Array(to.length);
  let slot = 0;
  for (const v of members) {
    for (let e = network.start[v]!; e < network.start[v + 1]!; e++) {
      to[slot] = scratch[network.to[e]!]!;
      weight[slot++] = network.weight[e]!;
    }
  }
  return { size: members.length, start, to, weight };
}
