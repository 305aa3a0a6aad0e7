import type { Discs } from "./discs.ts";

/** A spatial hash of discs. A disc is listed in every cell that its box touches, so sizes may differ widely. */
export class DiscGrid {
  readonly cell: number;
  /** What the last call of `findOverlaps` found. */
  readonly found: Int32Array;
  readonly #discs: Discs;
  readonly #head: Int32Array;
  readonly #next: Int32Array;
  readonly #disc: Int32Array;
  readonly #seenIn: Int32Array;
  #entries = 0;
  #query = 0;

  constructor(discs: Discs) {
    const { r } = discs;
    this.#discs = discs;
    this.cell = 3 * Math.sqrt(r.reduce((sum, radius) => sum + radius * radius, 0) / r.length);
    const room = r.reduce((sum, radius) => sum + (Math.ceil((2 * radius) / this.cell) + 2) ** 2, 0) || 0;
    this.#head = new Int32Array(2 ** Math.ceil(Math.log2(4 * r.length + 4))).fill(-1);
    this.#next = new Int32Array(room);
    this.#disc = new Int32Array(room);
    this.#seenIn = new Int32Array(r.length);
    this.found = new Int32Array(r.length);
  }

  clear(): void {
    this.#head.fill(-1);
    this.#entries = 0;
  }

  add(v: number): void {
    const { x, y, r } = this.#discs;
    const right = this.#index(x[v]! + r[v]!);
    const bottom = this.#index(y[v]! + r[v]!);
    for (let column = this.#index(x[v]! - r[v]!); column <= right; column++) {
      for (let row = this.#index(y[v]! - r[v]!); row <= bottom; row++) {
        const bucket = this.#bucket(column, row);
        this.#next[this.#entries] = this.#head[bucket]!;
        this.#disc[this.#entries] = v;
        this.#head[bucket] = this.#entries++;
      }
    }
  }

  /** Puts up to `most` of the added discs that overlap a circle into `found`, and counts them. */
  findOverlaps(atX: number, atY: number, radius: number, most: number): number {
    const { x, y, r } = this.#discs;
    const query = ++this.#query;
    const right = this.#index(atX + radius);
    const bottom = this.#index(atY + radius);
    let count = 0;
    for (let column = this.#index(atX - radius); column <= right; column++) {
      for (let row = this.#index(atY - radius); row <= bottom; row++) {
        for (let entry = this.#head[this.#bucket(column, row)]!; entry >= 0; entry = this.#next[entry]!) {
          const v = this.#disc[entry]!;
          const dx = x[v]! - atX;
          const dy = y[v]! - atY;
          const reach = r[v]! + radius;
          if (dx * dx + dy * dy >= reach * reach || this.#seenIn[v] === query) continue;
          this.#seenIn[v] = query;
          this.found[count++] = v;
          if (count === most) return count;
        }
      }
    }
    return count;
  }

  bucketAt(x: number, y: number): number {
    return this.#bucket(this.#index(x), this.#index(y));
  }

  #index(coordinate: number): number {
    return Math.floor(coordinate / this.cell) | 0;
  }

  #bucket(column: number, row: number): number {
    return (Math.imul(column, 92_837_111) + row) & (this.#head.length - 1);
  }
}
