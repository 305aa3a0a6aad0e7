import { type Box, distance } from "../layout/space/discs.ts";
import { pointOn, type Route } from "./route.ts";
import type { Disc } from "./scene.ts";

/** What a cell of the page holds. A label may cover a minor node if it must, and never what is taken. */
const LINE = 1;
export const MINOR_NODE = 2;
export const TAKEN = 3;

const CELL = 2;
/** In cells: no label comes this near to a side of the page. */
const RIM = 5;

/** A coarse bitmap of the page, which makes the cost of placing a label independent of the number of nodes. */
export class Occupancy {
  readonly #columns: number;
  readonly #rows: number;
  readonly #cells: Uint8Array;

  constructor(width: number, height: number) {
    this.#columns = Math.floor(width / CELL);
    this.#rows = Math.floor(height / CELL);
    this.#cells = new Uint8Array(this.#columns * this.#rows);
  }

  markDisc({ x, y, r }: Disc, content: number): void {
    const last = Math.min(this.#rows - 1, Math.floor((y + r) / CELL));
    for (let row = Math.max(0, Math.floor((y - r) / CELL)); row <= last; row++) {
      const half = Math.sqrt(Math.max(0, r * r - ((row + 0.5) * CELL - y) ** 2));
      this.#markRow(row, x - half, x + half, content);
    }
  }

  /** Before anything else is marked, as lines lie lowest. */
  markLine(route: Route): void {
    const [[fromX, fromY], [toX, toY]] = [pointOn(route, 0), pointOn(route, 1)];
    const steps = Math.min(distance(toX - fromX, toY - fromY) / CELL, 2 * this.#columns);
    for (let step = 0; step < steps; step++) {
      const [x, y] = pointOn(route, step / steps);
      const column = Math.floor(x / CELL);
      if (column >= 0 && column < this.#columns && y >= 0)
        this.#cells[Math.floor(y / CELL) * this.#columns + column] = LINE;
    }
  }

  /** The shares of a box that lines and that minor nodes cover. */
  clutterIn({ left, top, right, bottom }: Box): { lines: number; nodes: number } {
    let [area, lines, nodes] = [0, 0, 0];
    for (let row = Math.floor(top / CELL); row <= bottom / CELL; row++) {
      for (let column = Math.floor(left / CELL); column <= right / CELL; column++, area++) {
        const content = this.#cells[row * this.#columns + column];
        if (content === LINE) lines++;
        else if (content === MINOR_NODE) nodes++;
      }
    }
    return { lines: lines / area, nodes: nodes / area };
  }

  take({ left, top, right, bottom }: Box): void {
    const last = Math.min(this.#rows - 1, Math.floor(bottom / CELL));
    for (let row = Math.max(0, Math.floor(top / CELL)); row <= last; row++)
      this.#markRow(row, left, right, TAKEN);
  }

  isTaken({ x, y }: Disc): boolean {
    return this.#cells[Math.floor(y / CELL) * this.#columns + Math.floor(x / CELL)] === TAKEN;
  }

  /** The share of a box that minor nodes cover, or Infinity if that is over `most`, or the box is not to be had. */
  coverage({ left, top, right, bottom }: Box, most: number): number {
    const firstColumn = Math.floor(left / CELL);
    const lastColumn = Math.floor(right / CELL);
    const firstRow = Math.floor(top / CELL);
    const lastRow = Math.floor(bottom / CELL);
    if (firstColumn < RIM || firstRow < 0 || lastColumn >= this.#columns - RIM || lastRow >= this.#rows)
      return Infinity;
    const area = (lastColumn - firstColumn + 1) * (lastRow - firstRow + 1);
    let covered = 0;
    for (let row = firstRow; row <= lastRow; row++) {
      for (let column = firstColumn; column <= lastColumn; column++) {
        const content = this.#cells[row * this.#columns + column];
        if (content === TAKEN || (content === MINOR_NODE && ++covered > most * area)) return Infinity;
      }
    }
    return covered / area;
  }

  #markRow(row: number, left: number, right: number, content: number): void {
    const last = Math.min(this.#columns - 1, Math.floor(right / CELL));
    for (let column = Math.max(0, Math.floor(left / CELL)); column <= last; column++) {
      const cell = row * this.#columns + column;
      if (this.#cells[cell] !== TAKEN) this.#cells[cell] = content;
    }
  }
}
