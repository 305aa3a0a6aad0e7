import { type Folded, fold } from "../force/fold.ts";
import { layOutConnected, stepsFor } from "../force/multilevel.ts";
import { T } from "../force/simulation.ts";
import { components, degree, extract, type Network } from "../network.ts";
import { copyBack, type Discs, discsOf } from "../space/discs.ts";
import { pack } from "../space/pack.ts";

/** Told how much of the work is done, from 0 to 1. */
export type OnShare = (share: number) => void;

/** Folds satellites into their hubs, lays out what is left, fans them out again and packs the components. */
export function arrangeByForce(network: Network, radii: Float64Array, gap: number, onShare: OnShare): Discs {
  const folds: Folded[] = [];
  let core = { network: weighLinks(network), radii };
  while (folds.length < T.ROUNDS) {
    const folded = fold(core.network, core.radii, network.size > T.TETHER ? 1 : 3);
    if (!folded) break;
    folds.push(folded);
    core = folded;
  }
  const placed = layOutComponents(core.network, core.radii, onShare);
  const discs = folds.reduceRight((places, folded) => folded.unfold(places), placed);
  pack(discs, components(network), gap);
  return discs;
}

/** Belonging to a group of five says more about a row than belonging to one of five thousand. */
function weighLinks(network: Network): Network {
  const { size, start, to } = network;
  const weight = new Float64Array(to.length);
  for (let v = 0; v < size; v++) {
    for (let e = start[v]!; e < start[v + 1]!; e++) {
      const a = degree(network, v),
        b = degree(network, to[e]!);
      weight[e] = 1 / Math.max(a, b) ** T.WMAX / Math.min(a, b) ** T.WMIN;
    }
  }
  return { ...network, weight };
}

function layOutComponents(network: Network, radii: Float64Array, onShare: OnShare): Discs {
  const discs = discsOf(radii);
  const parts = components(network).filter((members) => members.length > 1);
  // The coarser copies of a component add about as much work again.
  const work = parts.reduce((sum, { length }) => sum + 2 * length * stepsFor(length), 0);
  const scratch = new Int32Array(network.size);
  let done = 0;
  for (const members of parts) {
    const own = Float64Array.from(members, (v) => radii[v]!);
    const part = layOutConnected(extract(network, members, scratch), own, (moved) => {
      done += moved;
      onShare(Math.min(1, done / work));
    });
    copyBack(part, members, discs);
  }
  return discs;
}
