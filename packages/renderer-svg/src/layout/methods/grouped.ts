import { power } from "../../power.ts";
import { buildNetwork, contract, type Grouping, type Network, walk } from "../network.ts";
import { boundsOf, copyBack, type Discs, discsOf, distance, transform, translate } from "../space/discs.ts";
import { separate } from "../space/separate.ts";
import { arrangeByForce, type OnShare } from "./force.ts";

/** Room round a group for its hull and its name. */
const PADDING = 16;
/** A group's disc is mostly air, so discs may lie much closer than nodes do. */
const CLOSENESS = 0.45;
const SQUEEZES = 12;

/** Lays out each group by itself, then the groups as large discs, and turns each toward its neighbours. */
export function arrangeInGroups(
  network: Network,
  radii: Float64Array,
  grouping: Grouping,
  gap: number,
  onShare: OnShare,
): Discs {
  const groups: number[][] = Array.from({ length: grouping.count }, () => []);
  for (const [v, group] of grouping.groupOf.entries()) groups[group]!.push(v);

  const discs = discsOf(radii);
  const numbers = new Int32Array(network.size);
  let done = 0;
  const reaches = Float64Array.from(groups, (members) => {
    const own = Float64Array.from(members, (v) => radii[v]!);
    const part = arrangeByForce(
      within(network, members, grouping.groupOf, numbers),
      own,
      gap,
      () => {},
      false,
    );
    const { left, top, right, bottom } = boundsOf(part);
    translate(part, own.keys(), -(left + right) / 2, -(top + bottom) / 2);
    squeeze(part, 0.8);
    copyBack(part, members, discs);
    done += members.length;
    onShare((0.9 * done) / network.size);
    return PADDING + own.reduce((most, r, v) => Math.max(most, r + distance(part.x[v]!, part.y[v]!)), 0);
  });
  const centres = arrangeByForce(contract(network, grouping), reaches, gap, () => {});
  squeeze(centres, CLOSENESS);

  const turns = groups.map((members, group) => bestTurn(network, discs, members, group, grouping, centres));
  groups.forEach((members, group) => {
    const [cos, sin] = [Math.cos(turns[group]!), Math.sin(turns[group]!)];
    for (const v of members) {
      const [x, y] = [discs.x[v]!, discs.y[v]!];
      discs.x[v] = centres.x[group]! + x * cos - y * sin;
      discs.y[v] = centres.y[group]! + x * sin + y * cos;
    }
  });
  return discs;
}

/** Draws discs together in small steps, so that each keeps its neighbours. */
function squeeze(discs: Discs, share: number): void {
  for (let step = 0; step < SQUEEZES; step++) {
    transform(discs, 0, power(share, 1 / SQUEEZES));
    separate(discs, 30);
  }
}

/** A node in no group goes with the nearest one that it is linked to. Those with none make one more group. */
export function withStraysAdopted(network: Network, given: Int32Array): Grouping {
  const { start, to, weight } = network;
  const groupOf = given.slice();
  const hops = new Int32Array(network.size).fill(-1);
  const members = [...given.keys()].filter((v) => given[v]! >= 0);
  for (const v of walk(network, members, hops).slice(members.length)) {
    const pulls = new Map<number, number>();
    for (let e = start[v]!; e < start[v + 1]!; e++) {
      const group = groupOf[to[e]!]!;
      if (group >= 0) pulls.set(group, (pulls.get(group) ?? 0) + weight[e]!);
    }
    groupOf[v] = [...pulls].reduce((best, pull) => (pull[1] > best[1] ? pull : best))[0];
  }
  const count = given.reduce((most, group) => Math.max(most, group), 0) + 1;
  return {
    count: count + Number(groupOf.includes(-1)),
    groupOf: groupOf.map((group) => (group < 0 ? count : group)),
  };
}

function within(
  { start, to, weight }: Network,
  members: readonly number[],
  groupOf: Int32Array,
  numbers: Int32Array,
): Network {
  members.forEach((v, i) => {
    numbers[v] = i;
  });
  const links: [number, number, number][] = [];
  for (const v of members) {
    for (let e = start[v]!; e < start[v + 1]!; e++)
      if (to[e]! > v && groupOf[to[e]!] === groupOf[v])
        links.push([numbers[v]!, numbers[to[e]!]!, weight[e]!]);
  }
  const column = (i: 0 | 1 | 2): number[] => links.map((link) => link[i]);
  return buildNetwork(
    members.length,
    Int32Array.from(column(0)),
    Int32Array.from(column(1)),
    Float64Array.from(column(2)),
  );
}

/** The angle that brings a group's members nearest to the other groups that they are linked to. */
function bestTurn(
  { start, to }: Network,
  { x, y }: Discs,
  members: readonly number[],
  group: number,
  { groupOf }: Grouping,
  centres: Discs,
): number {
  let [dot, cross] = [0, 0];
  for (const v of members) {
    for (let e = start[v]!; e < start[v + 1]!; e++) {
      const other = groupOf[to[e]!]!;
      const [dx, dy] = [centres.x[other]! - centres.x[group]!, centres.y[other]! - centres.y[group]!];
      dot += x[v]! * dx + y[v]! * dy;
      cross += x[v]! * dy - y[v]! * dx;
    }
  }
  return Math.atan2(cross, dot);
}
