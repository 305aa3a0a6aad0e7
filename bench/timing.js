export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.min(values.length - 1, Math.floor(values.length * share))];
}

/** Each contender's median in ms, after a warm-up. They take turns, so that a busy moment falls on all alike. */
export async function mediansInTurns(contenders, rounds, warmUps = rounds / 3) {
  const times = contenders.map(() => []);
  for (let turn = -Math.ceil(warmUps); turn < rounds; turn++) {
    for (const [i, contender] of contenders.entries()) {
      const started = performance.now();
      await contender();
      if (turn >= 0) times[i].push(performance.now() - started);
    }
  }
  return times.map((list) => percentile(list, 0.5));
}
