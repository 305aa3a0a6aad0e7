import { type Network, strengths } from "./network.ts";

const DAMPING = 0.85;
const TOLERANCE = 1e-12;
const MOST_STEPS = 200;

/**
 * The share of its time that a random walk spends on each node. With strengths S and links A, the ranks are S·y
 * where (S − 0.85·A)·y = 1. That matrix is symmetric, so conjugate gradients solve it, in a third of the steps
 * that following the walk would take.
 */
export function* pageRank(network: Network): Generator<void, Float64Array> {
  const { size } = network;
  // A walk leaves a node with no links at random, as if it had jumped. So such a node's row reads 1·y = 1.
  const strength = strengths(network).map((sum) => sum || 1);
  const solution = new Float64Array(size);
  const residual = new Float64Array(size).fill(1);
  const direction = strength.map((sum) => 1 / sum);
  const product = new Float64Array(size);
  let error = direction.reduce((sum, part) => sum + part, 0);
  const goal = error * TOLERANCE ** 2;

  for (let step = 0; step < MOST_STEPS && error > goal; step++) {
    const stride = error / multiply(network, strength, direction, product);
    const nextError = advance(strength, { solution, residual, direction, product }, stride);
    turn(strength, residual, direction, nextError / error);
    error = nextError;
    yield;
  }
  const ranks = solution.map((part, v) => part * strength[v]!);
  const total = ranks.reduce((sum, rank) => sum + rank, 0);
  return ranks.map((rank) => rank / total);
}

/** Fills `product` with the matrix times the vector, and returns the vector times that. */
function multiply(
  { size, start, to, weight }: Network,
  strength: Float64Array,
  vector: Float64Array,
  product: Float64Array,
): number {
  let dot = 0;
  for (let v = 0; v < size; v++) {
    let inflow = 0;
    for (let e = start[v]!, end = start[v + 1]!; e < end; e++) inflow += weight[e]! * vector[to[e]!]!;
    product[v] = strength[v]! * vector[v]! - DAMPING * inflow;
    dot += vector[v]! * product[v]!;
  }
  return dot;
}

type Vectors = Record<"solution" | "residual" | "direction" | "product", Float64Array>;

function advance(
  strength: Float64Array,
  { solution, residual, direction, product }: Vectors,
  stride: number,
): number {
  let error = 0;
  for (let v = 0; v < strength.length; v++) {
    solution[v]! += stride * direction[v]!;
    residual[v]! -= stride * product[v]!;
    error += (residual[v]! * residual[v]!) / strength[v]!;
  }
  return error;
}

function turn(strength: Float64Array, residual: Float64Array, direction: Float64Array, kept: number): void {
  for (let v = 0; v < strength.length; v++) direction[v] = residual[v]! / strength[v]! + kept * direction[v]!;
}
