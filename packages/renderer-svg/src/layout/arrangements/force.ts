import { type Foldable, type Folded, fold } from "../force/fold.ts";
import { layOutConnected, stepsFor } from "../force/multilevel.ts";
import type { Form } from "../force/simulation.ts";
import { components, degree, extract, type Network } from "../network.ts";
import { copyBack, type Discs, discsOf } from "../space/discs.ts";
import { pack } from "../space/pack.ts";

/** Each round nests fans in fans, and a third would be more air than nodes. */
const FOLDING_ROUNDS = 2;
/** A smaller map is read label by label: it is laid out wider, and folds only what plainly belongs together. */
const LARGE = 1000;
const DENSITY = { nodes: 0.16, mostForFans: 0.46 };

/** Told how much of the work is done, from 0 to 1. */
export type OnShare = (share: number) => void;

/** Folds satellites into their hubs, lays out what is left, fans them out again and packs the components. */
export function arrangeByForce(network: Network, radii: Float64Array, gap: number, onShare: OnShare): Discs {
  const isLarge = network.size > LARGE;
  const folds: Folded[] = [];
  let core: Foldable = { network: weighLinks(network), radii };
  while (folds.length < FOLDING_ROUNDS) {
    const folded = fold(core, isLarge ? 1 : 3);
    if (!folded) break;
    folds.push(folded);
    core = folded;
  }
  // A fan is mostly air, so the more was folded, the closer the discs may lie.
  const density = Math.min(DENSITY.mostForFans, (DENSITY.nodes * areaOf(core.radii)) / areaOf(radii));
  const placed = layOutComponents(core, { density, widening: isLarge ? 1.12 : 1.3 }, onShare);
  const discs = folds.reduceRight((places, folded) => folded.unfold(places), placed);
  pack(network, discs, components(network), gap);
  return discs;
}

/** Belonging to a group of five says more about a row than belonging to one of five thousand. */
function weighLinks(network: Network): Network {
  const { size, start, to } = network;
  const slackness = new Float64Array(size).map((_, v) => degree(network, v) ** 0.6);
  const weight = new Float64Array(to.length);
  for (let v = 0; v < size; v++) {
    for (let e = start[v]!; e < start[v + 1]!; e++)
      weight[e] = 1 / Math.max(slackness[v]!, slackness[to[e]!]!);
  }
  return { ...network, weight };
}

function areaOf(radii: Float64Array): number {
  return radii.reduce((sum, r) => sum + r * r, 0);
}

function layOutComponents({ network, radii }: Foldable, form: Form, onShare: OnShare): Discs {
  const discs = discsOf(radii);
  const parts = components(network).filter((members) => members.length > 1);
  // The coarser copies of a component add about as much work again.
  const work = parts.reduce((sum, { length }) => sum + 2 * length * stepsFor(length), 0);
  const scratch = new Int32Array(network.size);
  let done = 0;
  const onStep = (moved: number): void => {
    done += moved;
    onShare(Math.min(1, done / work));
  };
  for (const members of parts) {
    const own = Float64Array.from(members, (v) => radii[v]!);
    const part = layOutConnected(extract(network, members, scratch), own, { ...form, onStep });
    copyBack(part, members, discs);
  }
  return discs;
}
