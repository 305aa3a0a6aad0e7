import { contract, type Grouping, type Network, strengths } from "./network.ts";
import { type Draw, drawer, shuffled, upTo } from "./shuffle.ts";

const MOST_ROUNDS = 20;
/** A round that adds less than this share of the modularity is the last. */
const LEAST_GAIN = 0.001;
/** A small network is searched from several starts, until they have covered about this many links. */
const LINKS_FOR_STARTS = 100_000;
const MOST_STARTS = 10;

/** One level of the search. Its nodes are groups of the level below, and `strength` counts their inner links too. */
interface Level {
  readonly network: Network;
  readonly strength: Float64Array;
  /** The strength of all nodes together. */
  readonly total: number;
}

/** Groups with more links inside than chance would give, by the Leiden method (Traag, Waltman and van Eck, 2019). */
export function* communities(network: Network): Generator<void, Int32Array> {
  const strength = strengths(network);
  const level = { network, strength, total: strength.reduce((sum, part) => sum + part, 0) };
  let best = { groupOf: upTo(network.size), quality: -1 };
  if (level.total === 0) return best.groupOf;
  const starts = Math.max(1, Math.min(MOST_STARTS, Math.floor(LINKS_FOR_STARTS / (network.to.length / 2))));
  for (let seed = 0; seed < starts; seed++) {
    const draw = drawer(seed);
    let groupOf = upTo(network.size);
    for (let round = 0, before = -1; round < MOST_ROUNDS; round++) {
      groupOf = yield* improve(level, groupOf, draw);
      const quality = modularity(level, groupOf);
      if (quality > best.quality) best = { groupOf, quality };
      if (quality - before <= LEAST_GAIN * Math.abs(quality)) break;
      before = quality;
    }
  }
  return best.groupOf;
}

function modularity(
  { network: { size, start, to, weight }, strength, total }: Level,
  groupOf: Int32Array,
): number {
  const held = new Float64Array(size);
  let inner = 0;
  for (let v = 0; v < size; v++) {
    held[groupOf[v]!]! += strength[v]!;
    for (let e = start[v]!; e < start[v + 1]!; e++) if (groupOf[to[e]!] === groupOf[v]) inner += weight[e]!;
  }
  return inner / total - held.reduce((sum, part) => sum + (part / total) * (part / total), 0);
}

/** Moves nodes, splits each group into well-knit parts, and does the same again with those parts as the nodes. */
function* improve(base: Level, given: Int32Array, draw: Draw): Generator<void, Int32Array> {
  let level = base;
  let groupOf: Int32Array = given.slice();
  const nodeOf = upTo(given.length);
  for (;;) {
    moveNodes(level, groupOf, draw);
    yield;
    const parts = numbered(refine(level, groupOf, draw));
    if (parts.count === level.network.size) break;
    const [strength, groups] = [new Float64Array(parts.count), new Int32Array(parts.count)];
    for (let v = 0; v < groupOf.length; v++) {
      strength[parts.groupOf[v]!]! += level.strength[v]!;
      groups[parts.groupOf[v]!] = groupOf[v]!;
    }
    for (let v = 0; v < nodeOf.length; v++) nodeOf[v] = parts.groupOf[nodeOf[v]!]!;
    level = { network: contract(level.network, parts), strength, total: level.total };
    groupOf = numbered(groups).groupOf;
    yield;
  }
  return nodeOf;
}

/** Moves each node to the group that gains most by it. A node is looked at again only when a neighbour has moved. */
function moveNodes(
  { network: { size, start, to, weight }, strength, total }: Level,
  groupOf: Int32Array,
  draw: Draw,
): void {
  const [held, members] = [new Float64Array(size), new Int32Array(size)];
  for (let v = 0; v < size; v++) {
    held[groupOf[v]!]! += strength[v]!;
    members[groupOf[v]!]!++;
  }
  const empty: number[] = [];
  for (let group = 0; group < size; group++) if (members[group] === 0) empty.push(group);
  const [tie, met] = [new Float64Array(size), new Int32Array(size)];
  const [queue, isQueued] = [shuffled(size, draw), new Uint8Array(size).fill(1)];

  for (let head = 0, waiting = size; waiting > 0; ) {
    const v = queue[head]!;
    head = head + 1 === size ? 0 : head + 1;
    waiting--;
    isQueued[v] = 0;
    const [own, first, end, pull] = [groupOf[v]!, start[v]!, start[v + 1]!, strength[v]! / total];
    let count = 0;
    for (let e = first; e < end; e++) {
      const group = groupOf[to[e]!]!;
      if (tie[group] === 0) met[count++] = group;
      tie[group]! += weight[e]!;
    }
    held[own]! -= strength[v]!;
    if (--members[own]! === 0) empty.push(own);
    let best = own;
    // The margin keeps rounding errors from moving a node back and forth.
    let gain = tie[own]! - pull * held[own]! + 1e-12 * strength[v]!;
    if (gain < 0) [best, gain] = [empty.at(-1)!, 0];
    for (let i = 0; i < count; i++) {
      const group = met[i]!;
      const offer = tie[group]! - pull * held[group]!;
      if (offer > gain) {
        best = group;
        gain = offer;
      }
      tie[group] = 0;
    }
    held[best]! += strength[v]!;
    if (members[best]!++ === 0) empty.pop();
    if (best === own) continue;
    groupOf[v] = best;
    for (let e = first; e < end; e++) {
      const other = to[e]!;
      if (isQueued[other] || groupOf[other] === best) continue;
      isQueued[other] = 1;
      queue[(head + waiting++) % size] = other;
    }
  }
}

/** Within each group, a node that is still alone joins the linked part that gains most. So every part is connected. */
function refine(
  { network: { size, start, to, weight }, strength, total }: Level,
  groupOf: Int32Array,
  draw: Draw,
): Int32Array {
  const [partOf, held, isAlone] = [upTo(size), strength.slice(), new Uint8Array(size).fill(1)];
  const [tie, met] = [new Float64Array(size), new Int32Array(size)];
  const order = shuffled(size, draw);
  for (let turn = 0; turn < size; turn++) {
    const v = order[turn]!;
    if (!isAlone[v]) continue;
    let count = 0;
    for (let e = start[v]!, end = start[v + 1]!; e < end; e++) {
      if (groupOf[to[e]!] !== groupOf[v]) continue;
      const part = partOf[to[e]!]!;
      if (tie[part] === 0) met[count++] = part;
      tie[part]! += weight[e]!;
    }
    let best = v;
    let gain = 0;
    for (let i = 0; i < count; i++) {
      const part = met[i]!;
      const offer = tie[part]! - (strength[v]! * held[part]!) / total;
      if (offer > gain) {
        best = part;
        gain = offer;
      }
      tie[part] = 0;
    }
    if (best === v) continue;
    partOf[v] = best;
    held[best]! += strength[v]!;
    isAlone[best] = 0;
  }
  return partOf;
}

/** The same groups, numbered from 0 as they first appear. */
function numbered(labels: Int32Array): Grouping {
  const numberOf = new Int32Array(labels.reduce((most, label) => Math.max(most, label + 1), 0)).fill(-1);
  let count = 0;
  const groupOf = labels.map((label) => {
    if (numberOf[label] === -1) numberOf[label] = count++;
    return numberOf[label]!;
  });
  return { count, groupOf };
}
