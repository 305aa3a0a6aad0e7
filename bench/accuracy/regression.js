// A conditional logit: of each example's rivals at most one is right, and their scores are linear in the features.

const RIDGE = 0.05;
const TIE = 0.1;
const MOST_STEPS = 30;
const NEGLIGIBLE = 1e-3;

/** Each feature has two weights, side by side: where names are not alike, and where they agree. */
export const paired = (features) => features.flatMap((feature) => [feature, { ...feature, isSecond: true }]);

/** A rival's features that are not 0, by their weights' places. With an `agreement`, the weights are `paired`. */
export function measured(features, guess, agreement, offset = 0) {
  const shares = agreement === undefined ? [1] : [1 - agreement, agreement];
  const [at, values] = [[], []];
  for (const [i, { name, measure }] of features.entries()) {
    const value = Number(measure(guess));
    if (!Number.isFinite(value)) throw new Error(`The feature "${name}" gave ${value}.`);
    for (let side = 0; side < shares.length; side++) {
      if (value * shares[side] === 0) continue;
      at.push((i + offset) * shares.length + side);
      values.push(value * shares[side]);
    }
  }
  return { at, values };
}

export function scoreWith(weights, { at, values }) {
  let sum = 0;
  for (let k = 0; k < at.length; k++) sum += weights[at[k]] * values[k];
  return sum;
}

/**
 * Newton's method, with each weight held to its feature's sign. An example is
 * `{ rivals, right, share }`: `right` is a rival's index or -1, and `share` is how much the example counts.
 */
export function regress(features, examples, start = new Float64Array(features.length)) {
  const penalties = penaltiesOf(features);
  const lossOf = (weights) =>
    examples.reduce(
      (sum, { rivals, right, share }) => {
        const scores = rivals.map((rival) => scoreWith(weights, rival));
        return (
          sum +
          share * (Math.log(scores.reduce((all, score) => all + Math.exp(score), 1)) - (scores[right] ?? 0))
        );
      },
      penalties.reduce((sum, term) => sum + scoreWith(weights, term) ** 2 / 2, 0),
    );

  let [weights, loss] = [start, lossOf(start)];
  for (let step = 0; step < MOST_STEPS; step++) {
    const move = bestMove(features, weights, slopesAt(weights, examples, penalties));
    const before = loss;
    for (let length = 1; length > 1e-3 && loss === before; length /= 2) {
      const next = weights.map((weight, i) => weight + length * move[i]);
      const nextLoss = lossOf(next);
      if (nextLoss < loss) [weights, loss] = [next, nextLoss];
    }
    if (before - loss < 1e-4 * loss) break;
  }
  return weights;
}

/** Terms whose squares add to the loss. They draw each weight towards 0, and the two of a pair together. */
function penaltiesOf(features) {
  return features.flatMap(({ isSecond }, i) => [
    { at: [i], values: [Math.sqrt(RIDGE)] },
    ...(isSecond ? [{ at: [i - 1, i], values: [Math.sqrt(TIE), -Math.sqrt(TIE)] }] : []),
  ]);
}

function slopesAt(weights, examples, penalties) {
  const size = weights.length;
  const slope = new Float64Array(size);
  const curve = new Float64Array(size * size);
  const addSquare = (times, { at, values }) => {
    for (let a = 0; a < at.length; a++)
      for (let b = 0; b < at.length; b++) curve[at[a] * size + at[b]] += times * values[a] * values[b];
  };
  const add = (sums, times, { at, values }) => {
    for (let k = 0; k < at.length; k++) sums[at[k]] += times * values[k];
  };
  for (const term of penalties) {
    add(slope, scoreWith(weights, term), term);
    addSquare(1, term);
  }
  const meanOfLikely = new Float64Array(size);
  for (const { rivals, right, share } of examples) {
    const odds = rivals.map((rival) => Math.exp(scoreWith(weights, rival)));
    const total = odds.reduce((sum, one) => sum + one, 1);
    meanOfLikely.fill(0);
    for (const [i, rival] of rivals.entries()) {
      const chance = odds[i] / total;
      add(slope, share * (chance - Number(i === right)), rival);
      if (chance < NEGLIGIBLE) continue;
      add(meanOfLikely, chance, rival);
      addSquare(share * chance, rival);
    }
    const at = [];
    for (let i = 0; i < size; i++) if (meanOfLikely[i] !== 0) at.push(i);
    addSquare(-share, { at, values: at.map((i) => meanOfLikely[i]) });
  }
  return { slope, curve };
}

/** The least of the quadratic within the signs, one weight at a time. */
function bestMove(features, weights, { slope, curve }) {
  const size = weights.length;
  const move = new Float64Array(size);
  for (let sweep = 0; sweep < 300; sweep++)
    for (let i = 0; i < size; i++) {
      const { sign } = features[i];
      const free = weights[i] + move[i] - slope[i] / curve[i * size + i];
      const change = sign * Math.max(0, sign * free) - weights[i] - move[i];
      move[i] += change;
      for (let j = 0; j < size && change !== 0; j++) slope[j] += change * curve[i * size + j];
    }
  return move;
}
