import type { LabelSizes } from "../../style/label-sizes.ts";
import { components, type Network, neighbours } from "../network.ts";
import { boundsOf, type Discs, discsOf, translate } from "../space/discs.ts";

const FEWEST_TREES = 3;
const FEWEST_IN_A_COLUMN = 12;
/** The width over the height that the page aims for. */
const PAGE_ASPECT = 1.7;
/** In pixels. */
const GAP = { row: 6, rank: 56, tree: 26, column: 30 };

interface Tree {
  readonly members: readonly number[];
  readonly root: number;
  readonly height: number;
}

/**
 * Sets a forest in columns, as a page of lists: each tree grows to the right, with its greatest amounts on top.
 * Gives undefined unless every node has at most one neighbour in the rank before its own, and none in any other.
 */
export function arrangeInLists(
  network: Network,
  radii: Float64Array,
  rankOf: Int32Array,
  amounts: Float64Array,
  labels: LabelSizes,
): Discs | undefined {
  const parts = components(network);
  const childrenOf = (v: number): number[] =>
    [...neighbours(network, v)]
      .filter((u) => rankOf[u] === rankOf[v]! + 1)
      .sort((a, b) => amounts[b]! - amounts[a]! || a - b);
  const roots = parts.map((members) => members.filter((v) => rankOf[v] === 0));
  const isForest =
    network.to.length === 2 * (network.size - parts.length) && roots.every(({ length }) => length === 1);
  if (!isForest || parts.length < FEWEST_TREES) return undefined;

  const discs = discsOf(radii);
  const roomOf = (v: number): number => Math.max(2 * radii[v]!, labels.height[v]!) + GAP.row;
  const stack = (v: number, top: number): number => {
    const children = childrenOf(v);
    const bottom = Math.max(
      top + roomOf(v),
      children.reduce((next, child) => stack(child, next), top),
    );
    discs.y[v] = (top + bottom) / 2;
    return bottom;
  };
  const trees = parts
    .map(
      (members, i): Tree => ({
        members,
        root: roots[i]![0]!,
        height: stack(roots[i]![0]!, 0) + (members.length > 1 ? GAP.tree : GAP.row),
      }),
    )
    .sort(
      (a, b) => b.members.length - a.members.length || amounts[b.root]! - amounts[a.root]! || a.root - b.root,
    );

  const setColumns = (count: number): Discs => {
    const set = { x: discs.x.slice(), y: discs.y.slice(), r: radii };
    const columns = Array.from({ length: count }, (): number[] => []);
    for (let first = 0, top = 0; first < trees.length; first += count) {
      const row = trees.slice(first, first + count);
      row.forEach(({ members }, column) => {
        translate(set, members, 0, top);
        columns[column]!.push(...members);
      });
      top += Math.max(...row.map(({ height }) => height));
    }
    columns.reduce((left, members) => setRanks(set, members, rankOf, labels, left) + GAP.column, 0);
    return set;
  };
  const misfit = (set: Discs): number => {
    const { left, top, right, bottom } = boundsOf(set);
    return Math.max(right - left + Math.max(...labels.width), PAGE_ASPECT * (bottom - top));
  };
  return [1, 2, 3, 4, 5]
    .filter((count) => count === 1 || (count <= trees.length && network.size >= count * FEWEST_IN_A_COLUMN))
    .map(setColumns)
    .reduce((a, b) => (misfit(b) < misfit(a) ? b : a));
}

/** Gives each rank of a column its x, and returns the column's right edge. Only the last rank has its labels on the right. */
function setRanks(
  { x, r }: Discs,
  members: readonly number[],
  rankOf: Int32Array,
  labels: LabelSizes,
  left: number,
): number {
  const last = Math.max(...members.map((v) => rankOf[v]!));
  let edge = left;
  for (let rank = 0; rank <= last; rank++) {
    const line = members.filter((v) => rankOf[v] === rank);
    const radius = Math.max(...line.map((v) => r[v]!));
    const label = 1.15 * Math.max(...line.map((v) => labels.width[v]!));
    for (const v of line) x[v] = edge + radius + (rank < last ? label : 0);
    edge += 2 * radius + label + (rank < last ? GAP.rank : 0);
  }
  return edge;
}
