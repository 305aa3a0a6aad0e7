import { type Network, neighbours } from "../network.ts";
import { ASPECT, boundsOf, type Discs, translate } from "./discs.ts";
import { shelve } from "./shelve.ts";

const COLUMNS = 90;
const ROWS = Math.round(COLUMNS / ASPECT);
/** The rest, and all that are this small, are shelved as one block. */
const MOST_FITTED = 24;
const LARGEST_SHELVED = 4;
const MOST_SPARSE = 500;

type Cell = readonly [column: number, row: number];

/** For each row of cells that a piece takes up: its first cell and its last. */
interface Outline {
  readonly first: Int32Array;
  readonly last: Int32Array;
  readonly width: number;
  /** Where its first row and column lie now. */
  readonly left: number;
  readonly top: number;
}

/** Fills a landscape frame with the components, fitting the smaller ones into the bays of the larger. */
export function pack(
  network: Network,
  discs: Discs,
  parts: readonly (readonly number[])[],
  gap: number,
): void {
  const bySize = parts.toSorted((a, b) => b.length - a.length);
  const pieces = bySize.slice(0, MOST_FITTED).filter(({ length }) => length > LARGEST_SHELVED);
  const rest = bySize.slice(pieces.length);
  if (
    pieces.length === 0 ||
    rest.length > 20 * MOST_FITTED ||
    bySize[0]!.length < 3 * bySize.at(-1)!.length
  ) {
    shelve(discs, bySize, gap);
    return;
  }
  if (rest.length > 0) {
    shelve(discs, rest, gap);
    pieces.push(rest.flat());
  }

  const boxes = pieces.map((members) => boundsOf(discs, members));
  const sizeOf = (i: number): number =>
    Math.max(boxes[i]!.right - boxes[i]!.left, ASPECT * (boxes[i]!.bottom - boxes[i]!.top));
  const order = Array.from(pieces.keys()).sort((a, b) => sizeOf(b) - sizeOf(a));
  for (let cell = sizeOf(order[0]!) / (COLUMNS - 4); ; cell *= 1.07) {
    const outlines = order.map((i) => outlineOf(network, discs, pieces[i]!, cell, Math.max(1.5 * gap, cell)));
    const places = fit(outlines);
    if (!places) continue;
    outlines.forEach(({ left, top }, i) => {
      translate(discs, pieces[order[i]!]!, places[i]![0] * cell - left, places[i]![1] * cell - top);
    });
    return;
  }
}

function outlineOf(
  network: Network,
  discs: Discs,
  members: readonly number[],
  cell: number,
  margin: number,
): Outline {
  const { x, y, r } = discs;
  const box = boundsOf(discs, members);
  const left = box.left - margin;
  const top = box.top - margin;
  const rows = Math.floor((box.bottom + margin - top) / cell) + 1;
  const first = new Int32Array(rows).fill(COLUMNS);
  const last = new Int32Array(rows).fill(-1);
  const cover = (atX: number, atY: number, reach: number): void => {
    for (let row = Math.floor((atY - reach - top) / cell); row <= (atY + reach - top) / cell; row++) {
      first[row] = Math.min(first[row]!, Math.max(0, Math.floor((atX - reach - left) / cell)));
      last[row] = Math.max(last[row]!, Math.floor((atX + reach - left) / cell));
    }
  };
  for (const v of members) {
    cover(x[v]!, y[v]!, r[v]! + margin);
    // Only the edges of a sparse piece can be part of its outline.
    if (members.length > MOST_SPARSE) continue;
    for (const u of neighbours(network, v)) cover((2 * x[v]! + x[u]!) / 3, (2 * y[v]! + y[u]!) / 3, margin);
  }
  return { first, last, left, top, width: Math.max(...last) + 1 };
}

/** The largest goes to the top left, and each other to the free place where it widens the picture least. */
function fit(outlines: readonly Outline[]): Cell[] | undefined {
  const taken = Array.from({ length: ROWS }, () => new Uint8Array(COLUMNS));
  const places: Cell[] = [];
  let used: Cell = [0, 0];
  for (const outline of outlines) {
    const place = bestPlace(outline, taken, used);
    if (!place) return undefined;
    const [column, row] = place;
    outline.first.forEach((first, i) => {
      taken[row + i]!.fill(1, column + first, column + outline.last[i]! + 1);
    });
    used = [Math.max(used[0], column + outline.width), Math.max(used[1], row + outline.first.length)];
    places.push(place);
  }
  return places;
}

/** Of places that cost the same, the last: small pieces gather at the bottom right. */
function bestPlace(
  { first, last, width }: Outline,
  taken: readonly Uint8Array[],
  used: Cell,
): Cell | undefined {
  let best: Cell | undefined;
  let leastArea = Infinity;
  for (let row = 0; row + first.length <= ROWS; row++) {
    for (let column = 0; column + width <= COLUMNS; column++) {
      const area = Math.max(used[0], column + width) * Math.max(used[1], row + first.length);
      if (area > leastArea) break;
      let i = 0;
      for (; i < first.length; i++) {
        const obstacle = taken[row + i]!.lastIndexOf(1, column + last[i]!);
        if (last[i] === -1 || obstacle < column + first[i]!) continue;
        column = obstacle - first[i]!;
        break;
      }
      if (i < first.length) continue;
      best = [column, row];
      leastArea = area;
    }
  }
  return best;
}
