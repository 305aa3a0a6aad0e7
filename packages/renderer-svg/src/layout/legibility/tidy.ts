import { power } from "../../power.ts";
import type { LabelSizes } from "../../style/label-sizes.ts";
import { components, type Grouping, type Network } from "../network.ts";
import { boundsOf, type Discs, GOLDEN_ANGLE, PAGE } from "../space/discs.ts";
import { separate } from "../space/separate.ts";
import { Clutter, SIDES } from "./clutter.ts";
import { fenceGroups } from "./fences.ts";

/** The work grows with the square of their number, and among more there is no clear place to find. */
const MOST_LINES = 500;
const ROUNDS = 24;
const TRIES = 8;
/** What each pixel past a fence costs, beside the faults in `Clutter`. */
const TRESPASS = 5;
/** A page gives each node this many times the room of its disc and label, as far as it can. */
const AIR = 3.4;
/** Discs that cover more of the page than this leave nothing to arrange. */
const FULL = 0.25;

/**
 * Forces give a map its shape, but see neither labels nor lines. This spreads it over the page, and then
 * moves each node in turn, in ever smaller steps, to where fewer lines cross and less lies over anything else.
 */
export function tidy(network: Network, given: Discs, labels: LabelSizes, groups?: Grouping): Discs {
  const { size } = network;
  const discs = { x: given.x.slice(), y: given.y.slice(), r: given.r };
  const { x, y, r } = discs;
  if (r.reduce((sum, own) => sum + 4 * own * own, 0) > FULL * PAGE.width * PAGE.height) return given;
  if (network.to.length > 2 * MOST_LINES) return given;
  const needed = r.reduce(
    (sum, own, v) =>
      sum + AIR * (2 * own + labels.width[v]! + 20) * (Math.max(2 * own, labels.height[v]!) + 20),
    0,
  );
  const share = Math.min(1, Math.sqrt(needed / (PAGE.width * PAGE.height)));
  const [width, height] = [share * PAGE.width, share * PAGE.height];
  spreadOver(discs, width, height);
  const spacing = (groups ? 0.7 : 0.85) * Math.sqrt((width * height) / size);
  const clutter = new Clutter(network, discs, labels, groups?.groupOf ?? componentOf(network), {
    within: spacing,
    between: 1.6 * spacing,
  });

  const trespass = groups ? fenceGroups(discs, groups) : () => 0;

  const sides = new Uint8Array(size);
  let turn = 0;
  for (let round = 0; round < ROUNDS; round++) {
    const reach = spacing * 2.2 * power(0.06, round / (ROUNDS - 1));
    for (let v = 0; v < size; v++) {
      clutter.lookAround(v, reach);
      const [fromX, fromY] = [x[v]!, y[v]!];
      let best = {
        x: fromX,
        y: fromY,
        side: sides[v]!,
        cost: TRESPASS * trespass(v, fromX, fromY) + clutter.at(v, Infinity),
      };
      const attempt = (toX: number, toY: number, side: number): void => {
        clutter.place(v, toX, toY, side);
        const fine = TRESPASS * trespass(v, toX, toY);
        const cost = fine + clutter.at(v, best.cost - fine);
        if (cost < best.cost) best = { x: toX, y: toY, side, cost };
      };
      for (let i = 0; i < TRIES; i++) {
        const out = reach * (0.15 + 0.85 * ((++turn * Math.SQRT2) % 1));
        attempt(
          within(fromX + out * Math.cos(turn * GOLDEN_ANGLE), r[v]!, width),
          within(fromY + out * Math.sin(turn * GOLDEN_ANGLE), r[v]!, height),
          i % 2 ? best.side : (round + i / 2) % SIDES,
        );
      }
      for (let side = 0; side < SIDES; side++) if (side !== best.side) attempt(best.x, best.y, side);
      clutter.place(v, best.x, best.y, best.side);
      sides[v] = best.side;
    }
  }
  separate(discs, 10);
  return discs;
}

function within(place: number, radius: number, length: number): number {
  return Math.max(radius, Math.min(length - radius, place));
}

/** Halfway between its place and its rank, so that a dense core opens up and stragglers come in. */
function spreadOver(discs: Discs, width: number, height: number): void {
  const { left, top, right, bottom } = boundsOf(discs);
  const axes = [
    [discs.x, left, right, width],
    [discs.y, top, bottom, height],
  ] as const;
  for (const [places, low, high, length] of axes) {
    const order = [...places.keys()].sort((a, b) => places[a]! - places[b]!);
    order.forEach((v, rank) => {
      places[v] = (length * ((places[v]! - low) / (high - low) + (rank + 0.5) / order.length)) / 2;
    });
  }
}

function componentOf(network: Network): Int32Array {
  const numbers = new Int32Array(network.size);
  components(network).forEach((members, number) => {
    for (const v of members) numbers[v] = number;
  });
  return numbers;
}
