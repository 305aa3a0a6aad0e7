/** A run of characters, in which null stands for any one character. */
type Piece = Iterable<string | null>;

/** Whether the text is the pieces in order, with any text between them. It never backtracks. */
export function matchesWildcards(pieces: readonly Piece[], text: string): boolean {
  const characters = [...text];
  let position = 0;
  return pieces.every((given, i) => {
    const piece = [...given];
    const lastStart = characters.length - piece.length;
    const fitsAt = (start: number): boolean =>
      piece.every((c, j) => c === null || c === characters[start + j]);
    const latest = i === 0 ? Math.min(0, lastStart) : lastStart;
    for (
      let start = i === pieces.length - 1 ? Math.max(position, lastStart) : position;
      start <= latest;
      start++
    ) {
      if (!fitsAt(start)) continue;
      position = start + piece.length;
      return true;
    }
    return false;
  });
}

/** Splits a SQL `LIKE` pattern at each `%`. A backslash makes the next character plain. */
export function likePieces(pattern: string): Piece[] {
  let piece: (string | null)[] = [];
  const pieces = [piece];
  for (const [token, escaped] of pattern.matchAll(/\\(.)|./gsu)) {
    if (token === "%") {
      piece = [];
      pieces.push(piece);
    } else piece.push(token === "_" ? null : (escaped ?? token));
  }
  return pieces;
}
