import { power } from "../../power.ts";
import { contract, type Network } from "../network.ts";
import { type Discs, discsOf, GOLDEN_ANGLE, transform } from "../space/discs.ts";
import { DiscGrid } from "../space/grid.ts";
import { pushApart, separate } from "../space/separate.ts";
import { coarsen } from "./coarsen.ts";
import { type Form, Simulation } from "./simulation.ts";
import { isStringy, untangle } from "./stress.ts";

const COARSEST = 8;
/** More would twist an untangled network again. */
const GENTLE_HEAT = 0.35;
const MOST_PASSES = 40;
/** The overlap for each disc, in radii, that pushing alone can undo. */
const LOOSE = 0.3;

export interface Run extends Form {
  /** Told of each step, with the number of discs that it moved. */
  onStep(discs: number): void;
}

/** Lays out a connected network: first a coarse copy for the overall shape, then ever finer ones. */
export function layOutConnected(network: Network, radii: Float64Array, run: Run): Discs {
  const claimed = claims(network, radii);
  const discs = { ...relax(tieDown(network, claimed), claimed, run, radii), r: radii };
  makeRoom(discs);
  separate(discs, 10);
  return discs;
}

/** A large network starts from a coarser one that is already in shape, and needs few steps. */
export function stepsFor(size: number): number {
  return Math.round(Math.min(12 + 6 * size, 150, Math.max(25, 2200 / Math.sqrt(size))));
}

/** The room that each disc claims by repulsion. One with many links claims more, or their pull would crush it. */
function claims(network: Network, radii: Float64Array): Float64Array {
  const { weight } = network;
  const area = radii.reduce((sum, r) => sum + r * r, 0);
  const allLinks = weight.reduce((sum, w) => sum + w, 0);
  // In a tree no disc is pulled from all sides, so this applies as the links outnumber the discs.
  const share = 0.85 * Math.min(1, Math.max(0, weight.length / radii.length - 3) / 6);
  return radii.map((r, v) => {
    const links = weightAt(network, v);
    return Math.sqrt((1 - share) * r * r + (share * area * links) / allLinks);
  });
}

/** Strengthens the links of a large disc with few of them, which repulsion would otherwise drive far out. */
function tieDown(network: Network, radii: Float64Array): Network {
  const { size, start, to } = network;
  const usual = network.weight.reduce((sum, w) => sum + w, 0) / radii.reduce((sum, r) => sum + r * r, 0);
  const shortfall = radii.map((r, v) => power(Math.max(1, (usual * r * r) / weightAt(network, v)), 0.6));
  const weight = network.weight.slice();
  for (let v = 0; v < size; v++) {
    for (let e = start[v]!; e < start[v + 1]!; e++) weight[e]! *= Math.max(shortfall[v]!, shortfall[to[e]!]!);
  }
  return { ...network, weight };
}

function weightAt({ start, weight }: Network, v: number): number {
  let sum = 0;
  for (let e = start[v]!; e < start[v + 1]!; e++) sum += weight[e]!;
  return sum;
}

/** Only the finest copy has `solid` radii, at which its discs collide. */
function relax(network: Network, radii: Float64Array, run: Run, solid?: Float64Array): Discs {
  const untangles = solid !== undefined && network.size > COARSEST && isStringy(network);
  const discs = network.size > COARSEST && !untangles ? startFromCoarser(network, radii, run) : spiral(radii);
  if (untangles) untangle(network, discs);
  const simulation = new Simulation(network, discs, run);
  const bodies = { ...discs, r: solid ?? radii };
  const grid = solid && new DiscGrid(bodies);
  const steps = stepsFor(network.size);
  for (let step = 0; step < steps; step++) {
    const heat = (untangles ? GENTLE_HEAT : 1) * (1 - step / steps);
    simulation.step(heat);
    if (grid && heat < 0.4) pushApart(bodies, grid);
    run.onStep(network.size);
  }
  return discs;
}

function startFromCoarser(network: Network, radii: Float64Array, run: Run): Discs {
  const masses = radii.map((r) => r * r);
  const grouping = coarsen(network, masses);
  const groupMasses = new Float64Array(grouping.count);
  grouping.groupOf.forEach((group, v) => {
    groupMasses[group]! += masses[v]!;
  });
  const coarse = relax(contract(network, grouping), groupMasses.map(Math.sqrt), run);
  const discs = discsOf(radii);
  grouping.groupOf.forEach((group, v) => {
    const out = coarse.r[group]! * (0.2 + 0.6 * ((v * Math.SQRT2) % 1));
    discs.x[v] = coarse.x[group]! + out * Math.cos(v * GOLDEN_ANGLE);
    discs.y[v] = coarse.y[group]! + out * Math.sin(v * GOLDEN_ANGLE);
  });
  return discs;
}

function spiral(radii: Float64Array): Discs {
  return {
    x: radii.map((_, v) => Math.sqrt(v + 0.5) * Math.cos(v * GOLDEN_ANGLE)),
    y: radii.map((_, v) => Math.sqrt(v + 0.5) * Math.sin(v * GOLDEN_ANGLE)),
    r: radii,
  };
}

/** Grows the picture while its discs are jammed, as along a chain or in a tight cluster. */
function makeRoom(discs: Discs): void {
  const grid = new DiscGrid(discs);
  for (let pass = 1; pass <= MOST_PASSES && pushApart(discs, grid) > LOOSE * discs.r.length; pass++) {
    if (pass > 4) transform(discs, 0, 1.02);
  }
}
