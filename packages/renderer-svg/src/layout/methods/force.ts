import { power } from "../../power.ts";
import { type Foldable, type Folded, fold } from "../force/fold.ts";
import { layOutConnected, stepsFor } from "../force/multilevel.ts";
import type { Form } from "../force/simulation.ts";
import { components, degree, extract, type Network } from "../network.ts";
import { ASPECT, boundsOf, copyBack, type Discs, discsOf } from "../space/discs.ts";
import { pack } from "../space/pack.ts";

/** Each round nests fans in fans, and a third would be more air than nodes. */
const FOLDING_ROUNDS = 2;
/** A smaller map is read label by label: it is laid out wider and more evenly, and folds only what plainly belongs together. */
const LARGE = 1000;
const SHAPES = { large: { widening: 1.12, evenness: 0.2 }, small: { widening: 1.22, evenness: 0.45 } };
const DENSITY = { nodes: 0.16, mostForFans: 0.46 };

/** Told how much of the work is done, from 0 to 1. */
export type OnShare = (share: number) => void;

/** Folds satellites into their hubs, lays out what is left, fans them out again and packs the components. */
export function arrangeByForce(
  network: Network,
  radii: Float64Array,
  gap: number,
  onShare: OnShare,
  fillsPage = true,
): Discs {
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
  const placed = layOutComponents(
    core,
    { density, ...(isLarge ? SHAPES.large : SHAPES.small), ...(!fillsPage && { widening: 1 }) },
    onShare,
  );
  if (fillsPage && !isLarge && components(core.network).filter(({ length }) => length > 1).length === 1)
    stretchToFrame(placed);
  const discs = folds.reduceRight((places, folded) => folded.unfold(places), placed);
  pack(network, discs, components(network), gap);
  return discs;
}

/** Belonging to a group of five says more about a row than belonging to one of five thousand. */
function weighLinks(network: Network): Network {
  const { size, start, to } = network;
  const slackness = new Float64Array(size).map((_, v) => power(degree(network, v), 0.6));
  const weight = new Float64Array(to.length);
  for (let v = 0; v < size; v++) {
    for (let e = start[v]!; e < start[v + 1]!; e++)
      weight[e] = network.weight[e]! / Math.max(slackness[v]!, slackness[to[e]!]!);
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

/** The page has this room anyway, and labels can use it. Stretching never makes discs overlap. */
function stretchToFrame(discs: Discs): void {
  const { left, top, right, bottom } = boundsOf(discs);
  const excess = (right - left) / (bottom - top) / ASPECT;
  const axis = excess > 1 ? discs.y : discs.x;
  const factor = Math.min(1.35, Math.max(excess, 1 / excess));
  for (let v = 0; v < axis.length; v++) axis[v]! *= factor;
}
