import { contract, degree, type Network } from "../network.ts";
import { type Discs, discsOf, distance } from "../space/discs.ts";
import { angleOf, type Fan, planFan } from "./fan.ts";

/** Keeps neighbouring fans apart, as a share of a satellite's radius. */
const CLEARANCE = 0.3;

export interface Foldable {
  readonly network: Network;
  readonly radii: Float64Array;
  /** Where a disc's hub has just one link of its own, the disc at its other end; elsewhere -1. */
  readonly parents?: Int32Array;
}

/** A network in which each hub and its satellites have become one larger disc. */
export interface Folded extends Foldable {
  /** Given the places of the folded discs, places the nodes that they stand for. */
  unfold(folded: Discs): Discs;
}

/**
 * Folds away leaves, and nodes that only join two hubs, which go to the lesser hub: a row with two references.
 * That takes `leastTwins` such nodes between the same two hubs. Returns nothing if there is nothing to fold.
 */
export function fold(unfolded: Foldable, leastTwins: number): Folded | undefined {
  const { network, radii } = unfolded;
  const hubOf = findHubs(unfolded, leastTwins);
  const groupOf = new Int32Array(network.size);
  const hubs: number[] = [];
  for (let v = 0; v < network.size; v++) if (hubOf[v] === v) groupOf[v] = hubs.push(v) - 1;
  if (hubs.length === network.size) return undefined;

  const satellites: (number[] | undefined)[] = new Array(hubs.length).fill(undefined);
  hubOf.forEach((hub, v) => {
    if (hub === v) return;
    const group = groupOf[hub]!;
    groupOf[v] = group;
    satellites[group] ??= [];
    satellites[group].push(v);
  });
  const folded = contract(network, { count: hubs.length, groupOf });
  const fans = satellites.map(
    (members, group) =>
      members && planFan(hubs[group]!, members, radii, degree(folded, group) > 0 || members.length < 3),
  );

  return {
    network: folded,
    radii: Float64Array.from(hubs, (hub, group) => {
      const fan = fans[group];
      return fan ? fan.radius + CLEARANCE * radii[satellites[group]![0]!]! : radii[hub]!;
    }),
    parents: Int32Array.from(hubs, (hub) => onlyOtherGroup(network, hub, groupOf)),
    unfold(places) {
      const discs = discsOf(radii);
      hubs.forEach((hub, group) => {
        discs.x[hub] = places.x[group]!;
        discs.y[hub] = places.y[group]!;
        const fan = fans[group];
        if (fan) openFan(fan, hub, discs, (v) => pullOn(network, v, groupOf, places));
      });
      return discs;
    },
  };
}

function onlyOtherGroup({ start, to }: Network, v: number, groupOf: Int32Array): number {
  let found = -1;
  for (let e = start[v]!; e < start[v + 1]!; e++) {
    if (groupOf[to[e]!] === groupOf[v]) continue;
    if (found !== -1) return -1;
    found = groupOf[to[e]!]!;
  }
  return found;
}

function findHubs({ network, radii, parents }: Foldable, leastTwins: number): Int32Array {
  const { size, start, to } = network;
  const hubOf = new Int32Array(size).map((_, v) => v);
  const pairOf = (v: number): number => {
    const a = to[start[v]!]!;
    const b = to[start[v]! + 1]!;
    return Math.min(a, b) * size + Math.max(a, b);
  };
  const twins = new Map<number, number>();
  for (let v = 0; v < size && leastTwins > 1; v++) {
    if (degree(network, v) === 2) twins.set(pairOf(v), (twins.get(pairOf(v)) ?? 0) + 1);
  }
  for (let v = 0; v < size; v++) {
    const a = to[start[v]!]!;
    if (degree(network, v) === 1) {
      const isLesser = degree(network, a) > 1 || (radii[v]! - radii[a]! || a - v) < 0;
      if (isLesser) hubOf[v] = a;
    } else if (degree(network, v) === 2 && (twins.get(pairOf(v)) ?? 1) >= leastTwins) {
      const b = to[start[v]! + 1]!;
      const lesser = (degree(network, a) - degree(network, b) || a - b) < 0 ? a : b;
      if (degree(network, lesser) > 2) hubOf[v] = lesser;
    }
  }
  if (parents && leastTwins === 1) followParents(hubOf, parents);
  return hubOf;
}

/** A hub that hangs on one parent goes to it, wherever its satellites' other edges lead. */
function followParents(hubOf: Int32Array, parents: Int32Array): void {
  const isHub = new Uint8Array(hubOf.length);
  hubOf.forEach((hub, v) => {
    if (hub !== v) isHub[hub] = 1;
  });
  parents.forEach((parent, v) => {
    if (parent === -1 || isHub[v] || hubOf[v] !== v || hubOf[parent] !== parent) return;
    hubOf[v] = parent;
    isHub[parent] = 1;
  });
}

type Vector = readonly [number, number];

/** The sum of the directions from a node's group to the other groups that the node is linked to. */
function pullOn({ start, to }: Network, v: number, groupOf: Int32Array, { x, y }: Discs): Vector {
  let sumX = 0;
  let sumY = 0;
  for (let e = start[v]!; e < start[v + 1]!; e++) {
    const dx = x[groupOf[to[e]!]!]! - x[groupOf[v]!]!;
    const dy = y[groupOf[to[e]!]!]! - y[groupOf[v]!]!;
    const length = distance(dx, dy) || 1;
    sumX += dx / length;
    sumY += dy / length;
  }
  return [sumX, sumY];
}

/** The fan faces away from the hub's other edges, and each satellite towards its own. */
function openFan(fan: Fan, hub: number, { x, y, r }: Discs, pull: (v: number) => Vector): void {
  const pulls = fan.rings.map(({ members }) => members.map((v) => ({ v, toward: pull(v) })));
  let [faceX, faceY] = pull(hub).map((part) => -part) as [number, number];
  for (const { toward } of pulls.flat()) {
    faceX += toward[0];
    faceY += toward[1];
  }
  const facing = faceX || faceY ? Math.atan2(faceY, faceX) : Math.PI / 2;
  const cos = Math.cos(facing);
  const sin = Math.sin(facing);
  x[hub]! -= fan.shift * cos;
  y[hub]! -= fan.shift * sin;

  fan.rings.forEach(({ radius, members, span }, ring) => {
    const stretch = span / members.reduce((sum, v) => sum + angleOf(r[v]!, radius), 0);
    const seats = pulls[ring]!.map(({ v, toward: [dx, dy] }) => ({
      v,
      bearing: dx || dy ? Math.atan2(dy * cos - dx * sin, dx * cos + dy * sin) : Math.PI,
    })).sort((a, b) => a.bearing - b.bearing);
    let angle = facing - span / 2;
    for (const { v } of seats) {
      const half = (stretch * angleOf(r[v]!, radius)) / 2;
      x[v] = x[hub]! + radius * Math.cos(angle + half);
      y[v] = y[hub]! + radius * Math.sin(angle + half);
      angle += 2 * half;
    }
  });
}
