const LAST_CASED_CODE_POINT = 0x1e943;
const DOTTED_I = "\u0130";
const DOT_ABOVE = "\u0307";
const LONGEST_NEEDLE = 500;

let upperCases: Map<string, string[]> | undefined;

/**
 * A case-sensitive regular expression that finds lower-cased text in any letter case, as Unicode defines it.
 * An engine's own `lower` and `ilike` go by its locale instead. PostgreSQL, PCRE and ICU read it alike.
 */
export function caselessPattern(lowerCased: string): string {
  const characters = [...lowerCased];
  const parts: string[] = [];
  for (let i = 0; i < characters.length; i++) {
    const character = characters[i] ?? "";
    // "İ" alone lower-cases to two characters, and a needle may hold both, or end or start between them.
    if (character === "i" && characters[i + 1] === DOT_ABOVE) {
      parts.push(`(?:[iI]${DOT_ABOVE}|${DOTTED_I})`);
      i++;
      continue;
    }
    const isHalf = (character === "i" && i === characters.length - 1) || (character === DOT_ABOVE && i === 0);
    const spellings = [character, ...spellingsOf(character), ...(isHalf ? [DOTTED_I] : [])];
    parts.push(
      spellings.length > 1 ? `[${spellings.join("")}]` : character.replace(/[!-/:-@[-`{-~]/, "\\$&"),
    );
  }
  // MySQL refuses an empty pattern.
  return parts.join("") || "^";
}

/** The lower-cased runs of plain text in a `LIKE` pattern. A row that matches it in any case contains them all. */
export function plainRuns(pattern: string): string[] {
  const runs = pattern.toLowerCase().match(/(?:\\.|[^%_])+/gsu) ?? [];
  return runs.map((run) => run.replace(/\\(.)/gsu, "$1"));
}

/** Whether a `LIKE` pattern asks for no more than one run, anywhere. */
export function isSearch(pattern: string): boolean {
  return /^%(?:\\.|[^%_\\])*%$/su.test(pattern);
}

/** "Σ" lower-cases by its place in a word, which the pattern cannot see, so it may find too much. */
export function isPatternExact(lowerCased: string): boolean {
  return !/[σς]/.test(lowerCased);
}

export function fitsInPattern(lowerCased: string): boolean {
  return lowerCased.length <= LONGEST_NEEDLE;
}

function spellingsOf(character: string): string[] {
  if (character === "k") return ["K", "\u212a"];
  if (character <= "\u007f") return /[a-z]/.test(character) ? [character.toUpperCase()] : [];
  if (!upperCases) {
    upperCases = new Map([["ς", ["Σ"]]]);
    for (let code = 0x80; code <= LAST_CASED_CODE_POINT; code++) {
      const upper = String.fromCodePoint(code);
      const lower = upper.toLowerCase();
      if (lower !== upper) upperCases.set(lower, [...(upperCases.get(lower) ?? []), upper]);
    }
  }
  return upperCases.get(character) ?? [];
}
