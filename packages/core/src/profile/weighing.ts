type Measure<Guess> = (guess: Guess) => number | boolean;

/** One thing that speaks for a guess or against it. How much is fitted by `bench/accuracy`, into weights.ts. */
export interface Feature<Guess> {
  readonly name: string;
  readonly sign: 1 | -1;
  readonly measure: Measure<Guess>;
}

/** A pair is a feature's weight where two names are not alike, and where they agree. */
export type Weights = Readonly<Record<string, number | readonly [number, number]>>;

type Measures<Guess> = Readonly<Record<string, Measure<Guess>>>;

/** A fit may find that a feature says little, but never that it says the opposite. */
export function features<Guess>(sides: { for: Measures<Guess>; against: Measures<Guess> }): Feature<Guess>[] {
  const list = (measures: Measures<Guess>, sign: 1 | -1): Feature<Guess>[] =>
    Object.entries(measures).map(([name, measure]) => ({ name, sign, measure }));
  return [...list(sides.for, 1), ...list(sides.against, -1)];
}

/** Gives a guess's log-odds: the weighted sum of its features. `agreement`, from 0 to 1, blends each pair. */
export function scorer<Guess>(
  list: readonly Feature<Guess>[],
  weights: Weights,
): (guess: Guess, agreement?: number) => number {
  const terms = list.map(({ name, measure }) => {
    const weight = weights[name] ?? 0;
    const [unlike, alike] = typeof weight === "number" ? [weight, weight] : weight;
    return { unlike, alike, measure };
  });
  return (guess, agreement = 0) => {
    let sum = 0;
    for (const { unlike, alike, measure } of terms) {
      const weight = unlike + agreement * (alike - unlike);
      if (weight !== 0) sum += weight * Number(measure(guess));
    }
    return sum;
  };
}

/** At most one of some rival guesses is right, so they share one probability with "none of them". */
export function chances(scores: readonly number[]): number[] {
  const odds = scores.map(Math.exp);
  const total = odds.reduce((sum, one) => sum + one, 1);
  return odds.map((one) => one / total);
}
