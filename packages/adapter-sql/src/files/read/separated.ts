import { MetaMapsError } from "@metamaps/core";
import type { Line, Part, Place } from "../sheet.ts";
import { underHeader } from "./header.ts";
import { RecordSplitter, SPACES } from "./records.ts";
import { hasSpaceAfter, separatorOf, spacesIn } from "./separator.ts";
import { openText, startOf } from "./text.ts";

const NAMED: Record<string, string> = { tab: "\t", none: "" };
const EXCEL_HINT = /^"?sep=(.)"?[\r\n]/i;
const CODE_FENCE = /^```\w*$/;

/** CSV, TSV and their kin. */
export function separatedParts(path: string): Part[] {
  const open: Part["open"] = async (place, options) => {
    const { text, encoding } = await openText(path, place, options.encoding);
    const start = await startOf(text());
    const hinted = EXCEL_HINT.exec(start)?.[1];
    const given = options.separator === undefined ? hinted : (NAMED[options.separator] ?? options.separator);
    // Text that was copied from a web page may have no other spaces than those that do not break.
    const spaced = (piece: string): string => (start.includes(" ") ? piece : piece.replaceAll("\u00a0", " "));
    const found = given ?? separatorOf(start);
    const spaces = given === undefined && found === "" ? spacesIn(spaced(start)) : undefined;
    const separator = spaces === "likely" ? SPACES : found;
    const isData = ({ number, cells }: Line): boolean =>
      !(hinted && number === 1) && !(cells.length === 1 && CODE_FENCE.test(String(cells[0])));

    async function* lines(): AsyncGenerator<Line[]> {
      const splitter = new RecordSplitter(separator);
      for await (const piece of text())
        yield checked(
          splitter,
          splitter.push(separator === SPACES ? spaced(piece) : piece, false),
          place,
        ).filter(isData);
      yield checked(splitter, splitter.push("", true), place).filter(isData);
    }
    const sheet = await underHeader(lines, place, options);
    const doubt = `${place.label} was read as one field. If spaces set its columns apart, pass --option separator=spaces; if not, separator=none says so.`;
    const leftOut = (): string[] => [
      ...(sheet?.leftOut?.() ?? []),
      ...(spaces === "possible" ? [doubt] : []),
    ];
    const isPlain = encoding === "utf-8" && !hinted && !/\.gz$/i.test(path);
    const plainFile = { path, isSpaced: hasSpaceAfter(separator, start) };
    return sheet && { ...sheet, separator, leftOut, ...(isPlain && { plainFile }) };
  };
  return [{ open }];
}

function checked({ misquoted }: RecordSplitter, lines: Line[], { label }: Place): Line[] {
  if (!misquoted) return lines;
  throw new MetaMapsError("invalid-source", `${label}, line ${misquoted.line}: ${misquoted.cause}.`, {
    hint: 'Put the whole cell in quotes, and write each quote inside it twice (""). If the file was cut short, export it again.',
  });
}
