/** The advance of each ASCII character from the space on, in Exo 2, in hundredths of the font's size. */
// biome-ignore format: a table
const ASCII = [
  23, 28, 36, 69, 57, 90, 78, 21, 34, 34, 45, 56, 23, 45, 23, 52, 61, 40, 57, 56, 62, 54, 58, 52,
  61, 58, 24, 24, 53, 59, 53, 51, 72, 63, 62, 57, 67, 56, 54, 63, 67, 27, 34, 60, 52, 88, 71, 67,
  59, 67, 62, 57, 59, 67, 61, 95, 62, 57, 57, 33, 52, 33, 43, 44, 32, 55, 57, 49, 58, 54, 38, 56,
  59, 25, 25, 51, 30, 88, 59, 57, 58, 57, 41, 51, 39, 57, 53, 83, 53, 53, 51, 32, 25, 32, 53,
];
const BOLD = 1.05;
// In these ranges one code unit is one character, which spares most maps the slow start of a segmenter.
const PLAIN = /^[ -~\u00a0-\u02ff\u0370-\u0482\u1e00-\u1eff\u2010-\u2027]*$/;

/** Other scripts come from the reader's own fonts, so these widths are on the generous side of common ones. */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/\p{Emoji_Presentation}|\ufe0f/u, 130],
  [/^[\p{M}\p{Cf}]/u, 0],
  [/[\p{sc=Han}\p{sc=Hangul}\u3000-\u30ff\uff01-\uff60\p{So}—]/u, 102],
  [/\p{sc=Arabic}/u, 62],
  [/[\p{sc=Hebrew}\p{sc=Thai}]/u, 64],
  [/[ЖМФШЩЫЮжмфшщыюÆŒæœ]/u, 95],
  [/\p{Lu}/u, 74],
  [/[\p{Ll}\p{P}\p{Z}]/u, 60],
];
const UNKNOWN = 100;
const ELLIPSIS = 74;

let segmenter: Intl.Segmenter | undefined;

/** What a reader takes for single characters: an emoji or an accented letter stays whole. */
export function graphemes(text: string): string[] {
  if (PLAIN.test(text)) return text.split("");
  segmenter ??= new Intl.Segmenter("en");
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

function advance(grapheme: string): number {
  if (grapheme === "…") return ELLIPSIS;
  const base = grapheme.length === 1 && grapheme < "\x7f" ? grapheme : grapheme.normalize("NFD");
  const latin = base.includes("\ufe0f") ? undefined : ASCII[base.charCodeAt(0) - 32];
  return latin ?? WIDTHS.find(([script]) => script.test(grapheme))?.[1] ?? UNKNOWN;
}

export function textWidth(text: string, size: number, bold = false): number {
  const hundredths = graphemes(text).reduce((sum, grapheme) => sum + advance(grapheme), 0);
  return (hundredths * size * (bold ? BOLD : 1)) / 100;
}

/** The text on one line, with no characters that control or reverse, cut between graphemes to fit a width. */
export function fitText(text: string, size: number, width: number, bold = false): string {
  const line = text
    .slice(0, 1000)
    .toWellFormed()
    .replace(/[\u202a-\u202e\u2066-\u2069]/g, "")
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim();
  if (textWidth(line, size, bold) <= width) return line;
  let room = (width * 100) / size / (bold ? BOLD : 1) - ELLIPSIS;
  let kept = "";
  for (const grapheme of graphemes(line)) {
    room -= advance(grapheme);
    if (room < 0) break;
    kept += grapheme;
  }
  return `${kept.trimEnd()}…`;
}

/** Lines that break between words. The last is cut short if there would be more. */
export function wrapText(text: string, size: number, width: number, mostLines: number): string[] {
  const lines = [""];
  for (const word of text.slice(0, 2000).split(/\s+/)) {
    const longer = `${lines.at(-1)} ${word}`.trim();
    if (lines.length < mostLines && lines.at(-1) && textWidth(longer, size) > width) lines.push(word);
    else lines[lines.length - 1] = longer;
  }
  return lines.map((line) => fitText(line, size, width));
}
