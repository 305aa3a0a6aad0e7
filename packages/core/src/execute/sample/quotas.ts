/**
 * Shares a budget among types by the square root of their rows: a large type gets more, yet cannot crowd out
 * a small one. What a small type cannot use goes to the others.
 */
export function quotas(counts: ReadonlyMap<string, number>, budget: number): Map<string, number> {
  const ascending = [...counts].sort(([, a], [, b]) => a - b);
  let weight = ascending.reduce((sum, [, count]) => sum + Math.sqrt(count), 0);
  let room = budget;
  return new Map(
    ascending.map(([id, count]) => {
      const quota =
        count === 0 ? 0 : Math.min(count, Math.max(1, Math.round((room * Math.sqrt(count)) / weight)));
      weight -= Math.sqrt(count);
      room -= quota;
      return [id, quota];
    }),
  );
}

/** The same items in an order whose every beginning is spread evenly over the whole. */
export function spread<T>(items: readonly T[]): T[] {
  const goldenRatio = (Math.sqrt(5) - 1) / 2;
  return items
    .map((item, i) => ({ item, turn: (i * goldenRatio) % 1 }))
    .sort((a, b) => a.turn - b.turn)
    .map(({ item }) => item);
}
