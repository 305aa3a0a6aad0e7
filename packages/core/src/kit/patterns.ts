/** The Kelvin sign is a capital of "k", which few databases know. The others mean something in some `LIKE`. */
const UNSAFE = "k%_\\[";
const DOT_ABOVE = "\u0307";

/**
 * A pattern that any database's caseless `LIKE` matches wherever ours does. How letters outside ASCII are folded,
 * and how a character is escaped, differ between them, so a wildcard stands for each such character.
 */
export function portablePattern(pattern: string): string {
  const tokens = Array.from(pattern.toLowerCase().matchAll(/\\(.)|./gsu), ([token, escaped]) => {
    const character = escaped ?? token;
    // "İ" is one character, and its lower case two.
    if ((!escaped && "%_".includes(token)) || character === DOT_ABOVE) return "%";
    const isCased =
      character > "\x7f" && (character.toUpperCase() !== character || !character.isWellFormed());
    return isCased || character === "\0" || UNSAFE.includes(character) ? "_" : character;
  });
  return tokens
    .join("")
    .replace(/i(?=%)/g, "_")
    .replace(/%+/g, "%");
}

/** The longest plain text that every match holds, in lower case. It may be empty. */
export function longestPlainPart(pattern: string): string {
  return portablePattern(pattern)
    .split(/[%_]/)
    .reduce((longest, part) => (part.length > longest.length ? part : longest), "");
}
