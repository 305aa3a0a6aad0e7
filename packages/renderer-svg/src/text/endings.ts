const FEWEST_LABELS = 30;
const LEAST_SHARE = 0.3;

/** The labels without the last words that many of them share, such as "International Airport". Each keeps a word. */
export function withoutCommonEndings(labels: readonly string[]): readonly string[] {
  if (labels.length < FEWEST_LABELS) return labels;
  const endingOf = (label: string): string | undefined => /(?<=\S) \p{L}{3,}$/u.exec(label)?.[0];
  const counts = new Map<string | undefined, number>();
  for (const ending of labels.map(endingOf)) counts.set(ending, (counts.get(ending) ?? 0) + 1);
  const [common] =
    [...counts].find(([ending, count]) => ending && count >= LEAST_SHARE * labels.length) ?? [];
  if (common === undefined) return labels;
  return withoutCommonEndings(
    labels.map((label) => (endingOf(label) === common ? label.slice(0, -common.length) : label)),
  );
}
