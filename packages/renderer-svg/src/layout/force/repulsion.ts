import { distance } from "../space/discs.ts";

const LEAF_SIZE = 6;
// Two cells count as points when their radii add up to less than this share of their distance.
const OPENING = 0.85;

/**
 * The field in which every mass repels every other by the inverse of their distance, in about linear time.
 * Distant pairs of cells in a k-d tree act on each other as wholes, and hand the result down to their points.
 */
export class Repulsion {
  /** The force on a unit of mass at each point, after `update`. */
  readonly fieldX: Float64Array;
  readonly fieldY: Float64Array;
  readonly #x: Float64Array;
  readonly #y: Float64Array;
  readonly #mass: Float64Array;
  readonly #order: Int32Array;
  /** For each cell: its range in `order`, and its second child (0 in a leaf). The first child is the next cell. */
  readonly #tree: Int32Array;
  /** For each cell: the x and y of its centre, its mass and its radius. */
  readonly #body: Float64Array;
  /** For each cell: the field at its centre, and the two numbers that make up the field's slope. */
  readonly #far: Float64Array;
  #cells = 0;

  constructor(x: Float64Array, y: Float64Array, mass: Float64Array) {
    this.#x = x;
    this.#y = y;
    this.#mass = mass;
    this.fieldX = new Float64Array(x.length);
    this.fieldY = new Float64Array(x.length);
    this.#order = new Int32Array(x.length).map((_, i) => i);
    this.#tree = new Int32Array(8 * x.length);
    this.#body = new Float64Array(8 * x.length);
    this.#far = new Float64Array(8 * x.length);
  }

  update(): void {
    this.#far.fill(0, 0, this.#cells);
    this.fieldX.fill(0);
    this.fieldY.fill(0);
    this.#cells = 0;
    this.#build(0, this.#x.length);
    this.#within(0);
    this.#handDown();
  }

  /** A cell is named by its offset in the arrays, which hold four numbers for each. */
  #build(low: number, high: number): number {
    const order = this.#order;
    const cell = this.#cells;
    this.#cells += 4;
    let left = Infinity;
    let top = Infinity;
    let right = -Infinity;
    let bottom = -Infinity;
    let mass = 0;
    let sumX = 0;
    let sumY = 0;
    for (let i = low; i < high; i++) {
      const x = this.#x[order[i]!]!;
      const y = this.#y[order[i]!]!;
      const m = this.#mass[order[i]!]!;
      if (x < left) left = x;
      if (x > right) right = x;
      if (y < top) top = y;
      if (y > bottom) bottom = y;
      mass += m;
      sumX += m * x;
      sumY += m * y;
    }
    this.#body[cell] = sumX / mass;
    this.#body[cell + 1] = sumY / mass;
    this.#body[cell + 2] = mass;
    this.#body[cell + 3] = distance(right - left, bottom - top) / 2;
    this.#tree[cell] = low;
    this.#tree[cell + 1] = high;
    this.#tree[cell + 2] = 0;
    if (high - low <= LEAF_SIZE) return cell;

    const isWide = right - left > bottom - top;
    const axis = isWide ? this.#x : this.#y;
    const middle = isWide ? (left + right) / 2 : (top + bottom) / 2;
    let split = low;
    for (let i = low; i < high; i++) {
      const point = order[i]!;
      if (axis[point]! >= middle) continue;
      order[i] = order[split]!;
      order[split++] = point;
    }
    if (split === low || split === high) split = (low + high) >> 1;
    this.#build(low, split);
    this.#tree[cell + 2] = this.#build(split, high);
    return cell;
  }

  #within(cell: number): void {
    const second = this.#tree[cell + 2]!;
    if (second === 0) {
      this.#pointByPoint(cell, cell);
      return;
    }
    this.#within(cell + 4);
    this.#within(second);
    this.#between(cell + 4, second);
  }

  #between(a: number, b: number): void {
    const body = this.#body;
    const tree = this.#tree;
    const dx = body[a]! - body[b]!;
    const dy = body[a + 1]! - body[b + 1]!;
    const squared = dx * dx + dy * dy;
    const reach = (body[a + 3]! + body[b + 3]!) / OPENING + 1;
    if (reach * reach < squared) {
      const far = this.#far;
      const fromB = body[b + 2]! / squared;
      const fromA = body[a + 2]! / squared;
      const stretch = (dy * dy - dx * dx) / squared;
      const shear = (-2 * dx * dy) / squared;
      far[a]! += fromB * dx;
      far[a + 1]! += fromB * dy;
      far[a + 2]! += fromB * stretch;
      far[a + 3]! += fromB * shear;
      far[b]! -= fromA * dx;
      far[b + 1]! -= fromA * dy;
      far[b + 2]! += fromA * stretch;
      far[b + 3]! += fromA * shear;
    } else if (tree[a + 2] !== 0 && (tree[b + 2] === 0 || body[a + 3]! > body[b + 3]!)) {
      this.#between(a + 4, b);
      this.#between(tree[a + 2]!, b);
    } else if (tree[b + 2] !== 0) {
      this.#between(a, b + 4);
      this.#between(a, tree[b + 2]!);
    } else {
      this.#pointByPoint(a, b);
    }
  }

  #pointByPoint(a: number, b: number): void {
    const { fieldX, fieldY } = this;
    const x = this.#x;
    const y = this.#y;
    const mass = this.#mass;
    const order = this.#order;
    const tree = this.#tree;
    for (let i = tree[a]!; i < tree[a + 1]!; i++) {
      const v = order[i]!;
      for (let j = a === b ? i + 1 : tree[b]!; j < tree[b + 1]!; j++) {
        const u = order[j]!;
        const dx = x[v]! - x[u]!;
        const dy = y[v]! - y[u]!;
        // A mass is an area, so adding it keeps the force finite where two points meet.
        const inverse = 1 / (dx * dx + dy * dy + 0.1 * (mass[v]! + mass[u]!));
        fieldX[v]! += mass[u]! * inverse * dx;
        fieldY[v]! += mass[u]! * inverse * dy;
        fieldX[u]! -= mass[v]! * inverse * dx;
        fieldY[u]! -= mass[v]! * inverse * dy;
      }
    }
  }

  #handDown(): void {
    const far = this.#far;
    const body = this.#body;
    for (let cell = 0; cell < this.#cells; cell += 4) {
      const stretch = far[cell + 2]!;
      const shear = far[cell + 3]!;
      const second = this.#tree[cell + 2]!;
      for (let child = cell + 4; child <= second; child = child === second ? second + 1 : second) {
        const dx = body[child]! - body[cell]!;
        const dy = body[child + 1]! - body[cell + 1]!;
        far[child]! += far[cell]! + stretch * dx + shear * dy;
        far[child + 1]! += far[cell + 1]! + shear * dx - stretch * dy;
        far[child + 2]! += stretch;
        far[child + 3]! += shear;
      }
      if (second !== 0) continue;
      for (let i = this.#tree[cell]!; i < this.#tree[cell + 1]!; i++) {
        const v = this.#order[i]!;
        const dx = this.#x[v]! - body[cell]!;
        const dy = this.#y[v]! - body[cell + 1]!;
        this.fieldX[v]! += far[cell]! + stretch * dx + shear * dy;
        this.fieldY[v]! += far[cell + 1]! + shear * dx - stretch * dy;
      }
    }
  }
}
