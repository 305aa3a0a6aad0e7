import { contract, type Network } from "../network.ts";
import { type Discs, discsOf, distance, GOLDEN_ANGLE, transform } from "../space/discs.ts";
import { DiscGrid } from "../space/grid.ts";
import { pushApart, separate } from "../space/separate.ts";
import { coarsen } from "./coarsen.ts";
import { Simulation, T } from "./simulation.ts";

const COARSEST = 8;

/** Told of each step, with the number of discs that it moved. */
export type OnStep = (discs: number) => void;

/** Lays out a connected network: first a coarse copy for the overall shape, then ever finer ones. */
export function layOutConnected(network: Network, radii: Float64Array, onStep: OnStep): Discs {
  const discs = relax(network, radii, onStep, network.size);
  transform(discs, 0, roomNeeded(network, discs));
  separate(discs, 30);
  return discs;
}

export function stepsFor(size: number): number {
  return Math.round(T.IT * Math.min(20 + 3 * size, 120, Math.max(30, 3000 / Math.sqrt(size))));
}

function relax(network: Network, radii: Float64Array, onStep: OnStep, finest: number): Discs {
  const discs = network.size > COARSEST ? startFromCoarser(network, radii, onStep, finest) : spiral(radii);
  const simulation = new Simulation(network, discs);
  const grid = network.size === finest ? new DiscGrid(discs) : undefined;
  const steps = stepsFor(network.size);
  for (let step = 0; step < steps; step++) {
    const heat = 1 - step / steps;
    simulation.step(heat);
    if (grid && heat < 0.4) pushApart(discs, grid);
    onStep(network.size);
  }
  return discs;
}

function startFromCoarser(network: Network, radii: Float64Array, onStep: OnStep, finest: number): Discs {
  const masses = radii.map((r) => r * r);
  const grouping = coarsen(network, masses);
  const groupMasses = new Float64Array(grouping.count);
  grouping.groupOf.forEach((group, v) => {
    groupMasses[group]! += masses[v]!;
  });
  const coarse = relax(contract(network, grouping), groupMasses.map(Math.sqrt), onStep, finest);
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

/** Chains and rings come out as thin, crowded lines. This is the scale at which the median link has room. */
function roomNeeded({ size, start, to }: Network, { x, y, r }: Discs): number {
  const squeeze = new Float64Array(to.length);
  for (let v = 0; v < size; v++) {
    for (let e = start[v]!; e < start[v + 1]!; e++) {
      const u = to[e]!;
      squeeze[e] = (r[v]! + r[u]!) / (distance(x[v]! - x[u]!, y[v]! - y[u]!) + 1);
    }
  }
  return Math.max(1, 1.1 * squeeze.sort()[to.length >> 1]!);
}
