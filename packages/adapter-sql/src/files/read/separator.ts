import { isMissing, looksTyped } from "../types/column.ts";
import { RecordSplitter, SPACES } from "./records.ts";
import { START_CHARACTERS } from "./text.ts";

/** In a tie the earlier wins, because a comma is also a decimal mark. */
const SEPARATORS = ["\t", ";", ",", "|"];
const COMMENT = /^(#|%|\/\/|```)/;

/** The one that splits the most lines alike. The rest of the file is held to it as it is read. */
export function separatorOf(start: string): string {
  let best = { separator: "", score: 0 };
  for (const separator of SEPARATORS) {
    const splitter = new RecordSplitter(separator);
    const widths = splitter.push(start, start.length <= START_CHARACTERS).map(({ cells }) => cells.length);
    const counts = new Map<number, number>();
    for (const width of widths) if (width > 1) counts.set(width, (counts.get(width) ?? 0) + 1);
    const alike = Math.max(0, ...counts.values());
    const splitsFirst = (widths[0] ?? 0) > 1;
    const split = widths.filter((width) => width > 1).length;
    // A few lines that happen to hold the character do not make a list into a table.
    const isTable = splitsFirst
      ? split > 1 || widths.length < 3
      : alike > 1 &&
        (split * 2 >= widths.length || (alike > 2 && widths.slice(-alike).every((width) => width > 1)));
    const score = (alike + (splitsFirst ? widths.length / 2 : 0)) / (splitter.misquoted ? 4 : 1);
    if (isTable && score > best.score) best = { separator, score };
  }
  return best.separator;
}

/**
 * Whether spaces set a file's columns apart. Names and addresses hold spaces too, so every line must split alike,
 * and unless numbers or alignment then show the columns, it is only `possible`.
 */
export function spacesIn(start: string): "likely" | "possible" | undefined {
  const lines = new RecordSplitter(SPACES)
    .push(start, start.length <= START_CHARACTERS)
    .map(({ cells }) => cells.filter((cell) => cell !== null))
    .filter((cells) => !COMMENT.test(String(cells[0])));
  const width = lines.at(-1)?.length ?? 0;
  // Titles may stand above the table.
  const table = lines.slice(lines.findLastIndex(({ length }) => length !== width) + 1);
  const body = table.slice(1, 200);
  if (width < 2 || body.length < 2 || table.length < 0.6 * lines.length || lines.length - table.length > 5)
    return undefined;
  // `25 Mar 2021` and `1 234` are one value each.
  if (body.every((cells) => looksTyped(cells.join(" ")))) return undefined;
  const typed = (table[0] ?? []).filter((_, i) =>
    body.every((cells) => looksTyped(cells[i] ?? null) || isMissing(cells[i] ?? null)),
  ).length;
  const isAligned = (start.match(/\S {2,}\S.*/g)?.length ?? 0) > table.length / 2;
  const hasHeader = !table[0]?.some(looksTyped);
  if (isAligned || typed === width || (hasHeader && typed > 0 && width > 2)) return "likely";
  return (hasHeader && table.length === lines.length) || (typed > 0 && width > 2) ? "possible" : undefined;
}

/** Whether the first row below the header has a space after each separator, as in `1, "Tea", 2.50`. */
export function hasSpaceAfter(separator: string, start: string): boolean {
  const [, row = ""] = start.replace(/"[^"]*"/g, "").split("\n", 2);
  const cells = row.split(separator).slice(1);
  return cells.length > 0 && cells.every((cell) => cell.startsWith(" "));
}
