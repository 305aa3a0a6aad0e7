/** Gives a whole number below its argument. The same seed gives the same numbers on every machine. */
export type Draw = (below: number) => number;

export function drawer(seed: number): Draw {
  let state = Math.imul(seed + 1, 0x9e3779b1) | 1;
  return (below) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * below);
  };
}

export function upTo(size: number): Int32Array {
  const numbers = new Int32Array(size);
  for (let i = 0; i < size; i++) numbers[i] = i;
  return numbers;
}

/** The numbers below `size`, in a random order. */
export function shuffled(size: number, draw: Draw): Int32Array {
  const order = new Int32Array(size);
  for (let i = 0; i < size; i++) {
    const j = draw(i + 1);
    order[i] = order[j]!;
    order[j] = i;
  }
  return order;
}
