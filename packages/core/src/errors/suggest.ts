const MOST_SUGGESTED = 3;
const MOST_LISTED = 12;
const LONGEST_COMPARED = 200;

/** A hint for an unknown name: its near matches, or else what there is to choose from. */
export function suggest(name: string, known: readonly string[]): string {
  const near = nearMatches(name, known);
  if (near.length > 0) return `Did you mean ${near.map(quote).join(" or ")}?`;
  return known.length > 0 ? `Choose from ${listNames(known)}.` : "There are none to choose from.";
}

export function listNames(names: readonly string[]): string {
  const rest = names.length - MOST_LISTED;
  return names.slice(0, MOST_LISTED).map(quote).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}

export function quote(value: unknown): string {
  const text =
    JSON.stringify(value, (_, part) => (typeof part === "bigint" ? `${part}n` : part)) ?? String(value);
  return text.length > 120 ? `${text.slice(0, 119).toWellFormed()}…` : text;
}

export function nearMatches(name: string, known: readonly string[]): string[] {
  const wanted = fold(name);
  const tolerance = Math.max(1, Math.floor(wanted.length / 3));
  const scored = known.map((candidate) => {
    const other = fold(candidate);
    const isPart =
      Math.min(wanted.length, other.length) >= 3 && (other.includes(wanted) || wanted.includes(other));
    const edits = editDistance(wanted, other);
    return { candidate, distance: isPart ? Math.min(edits, tolerance) : edits };
  });
  const best = scored.reduce((least, { distance }) => Math.min(least, distance), tolerance);
  return scored
    .filter(({ distance }) => distance === best)
    .slice(0, MOST_SUGGESTED)
    .map(({ candidate }) => candidate);
}

function fold(name: string): string {
  return name
    .slice(0, LONGEST_COMPARED)
    .toLowerCase()
    .replace(/[\s_-]/g, "");
}

/** Insertions, deletions, substitutions and swaps of neighbours each cost one. */
function editDistance(a: string, b: string): number {
  let twoBack: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  const cost = (row: number[], j: number): number => row[j] ?? Number.POSITIVE_INFINITY;
  for (let i = 1; i <= a.length; i++) {
    const current = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      current[j] = Math.min(
        cost(previous, j) + 1,
        cost(current, j - 1) + 1,
        cost(previous, j - 1) + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? cost(twoBack, j - 2) + 1 : Number.POSITIVE_INFINITY,
      );
    }
    [twoBack, previous] = [previous, current];
  }
  return cost(previous, b.length);
}
