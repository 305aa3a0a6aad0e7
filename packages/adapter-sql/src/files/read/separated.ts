import { MetaMapsError } from "@metamaps/core";
import type { Line, Part, Place } from "../sheet.ts";
import { underHeader } from "./header.ts";
import { RecordSplitter } from "./records.ts";
import { openText } from "./text.ts";

/** In a tie the earlier wins, because a comma is also a decimal mark. */
const SEPARATORS = ["\t", ";", ",", "|"];
const NAMED: Record<string, string> = { tab: "\t", none: "" };
const START_CHARACTERS = 2 ** 17;
const EXCEL_HINT = /^"?sep=(.)"?[\r\n]/i;
const CODE_FENCE = /^```\w*$/;

/** CSV, TSV and their kin. */
export function separatedParts(path: string): Part[] {
  const open: Part["open"] = async (place, options) => {
    const text = await openText(path, place, options.encoding);
    let start = "";
    for await (const piece of text()) {
      start += piece;
      if (start.length > START_CHARACTERS) break;
    }
    const hinted = EXCEL_HINT.exec(start)?.[1];
    const given = options.separator === undefined ? hinted : (NAMED[options.separator] ?? options.separator);
    const separator = given ?? separatorOf(start);
    const isData = ({ number, cells }: Line): boolean =>
      !(hinted && number === 1) && !(cells.length === 1 && CODE_FENCE.test(String(cells[0])));

    async function* lines(): AsyncGenerator<Line[]> {
      const splitter = new RecordSplitter(separator);
      for await (const piece of text())
        yield checked(splitter, splitter.push(piece, false), place).filter(isData);
      yield checked(splitter, splitter.push("", true), place).filter(isData);
    }
    const sheet = await underHeader(lines, place, options);
    return sheet && { ...sheet, separator };
  };
  return [{ open }];
}

/** The one that splits the most lines alike. The rest of the file is held to it as it is read. */
function separatorOf(start: string): string {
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

function checked({ misquoted }: RecordSplitter, lines: Line[], { label }: Place): Line[] {
  if (!misquoted) return lines;
  throw new MetaMapsError("invalid-source", `${label}, line ${misquoted.line}: ${misquoted.cause}.`, {
    hint: 'Put the whole cell in quotes, and write each quote inside it twice (""). If the file was cut short, export it again.',
  });
}
