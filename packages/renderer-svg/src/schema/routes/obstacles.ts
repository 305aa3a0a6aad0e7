import { append } from "@metamaps/core/internal";
import type { Size } from "../../layout/space/shelve.ts";
import type { Point } from "../../style/shapes.ts";

/** A table's box, by its centre. */
export interface Block extends Size {
  readonly x: number;
  readonly y: number;
}

const CELL = 200;

/** Finds the block that a straight line runs into, at a cost that depends only on how far the line gets. */
export class Obstacles {
  readonly #cells = new Map<number, Block[]>();

  /** No call may ask for more than `mostClearance`. */
  constructor(blocks: readonly Block[], mostClearance: number) {
    // A line is looked up every half cell, so a block is listed wherever it is within a quarter of one.
    const reach = mostClearance + CELL / 4;
    for (const block of blocks) {
      const [across, down] = [block.width / 2 + reach, block.height / 2 + reach];
      for (let column = indexOf(block.x - across); column <= indexOf(block.x + across); column++) {
        for (let row = indexOf(block.y - down); row <= indexOf(block.y + down); row++)
          append(this.#cells, keyOf(column, row), block);
      }
    }
  }

  /** A block that the line comes within `clearance` of, early on its way. A line may start or end at a block's centre. */
  between(from: Point, to: Point, clearance: number): Block | undefined {
    const dx = to[0] - from[0];
    const dy = to[1] - from[1];
    const steps = Math.ceil(Math.max(Math.abs(dx), Math.abs(dy)) / (CELL / 2)) || 1;
    for (let step = 0, last = Number.NaN; step <= steps; step++) {
      const key = keyOf(indexOf(from[0] + (dx * step) / steps), indexOf(from[1] + (dy * step) / steps));
      if (key === last) continue;
      last = key;
      for (const block of this.#cells.get(key) ?? []) {
        if (meets(block, from, to, clearance) && !isCentre(from, block) && !isCentre(to, block)) return block;
      }
    }
    return undefined;
  }
}

/** They meet unless one of three axes separates them: x, y, or the line's normal. */
function meets({ x, y, width, height }: Block, from: Point, to: Point, clearance: number): boolean {
  const across = width / 2 + clearance;
  const down = height / 2 + clearance;
  const halfX = (to[0] - from[0]) / 2;
  const halfY = (to[1] - from[1]) / 2;
  const offX = from[0] + halfX - x;
  const offY = from[1] + halfY - y;
  return (
    Math.abs(offX) < across + Math.abs(halfX) &&
    Math.abs(offY) < down + Math.abs(halfY) &&
    Math.abs(offX * halfY - offY * halfX) <= across * Math.abs(halfY) + down * Math.abs(halfX)
  );
}

function isCentre(point: Point, { x, y }: Block): boolean {
  return point[0] === x && point[1] === y;
}

function indexOf(coordinate: number): number {
  return Math.floor(coordinate / CELL);
}

function keyOf(column: number, row: number): number {
  return column * 2 ** 16 + row;
}
