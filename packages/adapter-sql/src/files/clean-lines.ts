import { isAscii } from "node:buffer";
import { wholeCharacters } from "./read/text.ts";
import { composed } from "./sheet.ts";
import type { TypedColumn } from "./types/survey.ts";

const READ_BYTES = 2 ** 21;
const PIECE_BYTES = 2 ** 16;
const LONGEST_LINE = 2 ** 20;
const MOST_MISFITS = 200;

const DAY = String.raw`[1-9]\d{3}-\d\d-\d\d`;
const CLOCK = String.raw`(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{1,6})?`;
const PLAIN: Record<string, string> = {
  BIGINT: String.raw`-?(?:0|[1-9]\d{0,17})`,
  BOOLEAN: "true|false|TRUE|FALSE|True|False",
  DATE: DAY,
  TIME: CLOCK,
  TIMESTAMP: `${DAY}[T ]${CLOCK}`,
  TIMESTAMPTZ: String.raw`${DAY}[T ]${CLOCK}(?:Z|[+-](?:0\d|1[0-4])(?::[0-5]\d)?)`,
};

export interface LineFormat {
  readonly separator: string;
  /** One space follows each separator. */
  readonly isSpaced: boolean;
  /** Empty if there is no header. */
  readonly names: readonly string[];
  readonly columns: readonly TypedColumn[];
}

export interface Scan {
  /** The lines that fit, and the last of them. */
  readonly rows: number;
  readonly last: string;
  /** The first few that do not. */
  readonly misfits: readonly string[];
}

/** Matches each line of a file against its format. Undefined if the file as a whole is no plain CSV. */
export async function scanLines(
  path: string,
  format: LineFormat,
  signal: AbortSignal | undefined,
): Promise<Scan | undefined> {
  const misfits: string[] = [];
  const anyLine = /[^"\n]*(?:"[^"]*"[^"\n]*)*\n/y;
  let [rest, last, rows] = ["", "", 0];
  let line: RegExp | undefined;
  const take = (piece: string): void => {
    const text = rest + piece;
    let [at, lastAt] = [0, -1];
    if (!line) {
      line = patternOf(format, /^[^\n]*\r\n/.test(text) ? "\\r\\n" : "\\n");
      at = format.names.length > 0 ? text.indexOf("\n") + 1 : text.startsWith("\ufeff") ? 1 : 0;
    }
    while (misfits.length < MOST_MISFITS) {
      for (line.lastIndex = at; line.test(text); at = line.lastIndex, rows++) lastAt = at;
      if (lastAt >= 0) last = text.slice(lastAt, at);
      anyLine.lastIndex = at;
      if (!anyLine.test(text)) break;
      misfits.push(text.slice(at, anyLine.lastIndex));
      at = anyLine.lastIndex;
    }
    rest = text.slice(at);
  };

  for await (const bytes of piecesOf(path)) {
    signal?.throwIfAborted();
    const isPlain = isAscii(bytes);
    const piece = bytes.toString(isPlain ? "latin1" : "utf8");
    if (
      (!isPlain && composed(rest.slice(-1) + piece) !== rest.slice(-1) + piece) ||
      rest.length > LONGEST_LINE
    )
      return undefined;
    take(piece);
    if (misfits.length >= MOST_MISFITS) return { rows, last, misfits };
  }
  if (rest !== "") take(line?.source.endsWith("\\r\\n") ? "\r\n" : "\n");
  return rest === "" ? { rows, last, misfits } : undefined;
}

/** Short texts are cheap to make and to drop, and one that ends with a line need not be joined to the next. */
async function* piecesOf(path: string): AsyncGenerator<Buffer> {
  for await (const bytes of wholeCharacters(path, READ_BYTES))
    for (let start = 0, end = 0; start < bytes.length; start = end) {
      end = bytes.indexOf("\n", start + PIECE_BYTES) + 1 || bytes.length;
      yield bytes.subarray(start, end);
    }
}

/** A line with no cell to trim, no quote to guess at, and no value to respell, that is neither empty nor the header again. */
function patternOf({ separator, isSpaced, names, columns }: LineFormat, end: string): RegExp {
  const mark = separator === "|" ? "\\|" : separator;
  const between = isSpaced ? `${mark} ` : mark;
  const literal = (name: string): string => name.replace(/[^\w ]/g, "\\$&").replaceAll(" ", "\\s+");
  const start = names.slice(0, 2).map((name) => `"?\\s*${literal(name)}\\s*"?`);
  const unlike = [`["${between}]*${end}`, ...(start.length > 0 ? [start.join(between)] : [])];
  return new RegExp(
    `(?!${unlike.join("|")})${columns.map((column) => cellOf(column, mark)).join(between)}${end}`,
    "y",
  );
}

function cellOf({ type, isText }: TypedColumn, mark: string): string {
  if (isText) {
    const bare = String.raw`[^\s"\0${mark}][^"\0\r\n${mark}]*(?<!\s)`;
    return String.raw`(?:${bare}|"[^"\r\0]*(?:(?<!\\)""[^"\r\0]*)*(?<!\\)"|)`;
  }
  const [, precision, scale] = /^DECIMAL\((\d+), (\d+)\)$/.exec(type)?.map(Number) ?? [];
  const value =
    precision && scale
      ? String.raw`-?(?:0|[1-9]\d{0,${precision - scale - 1}})(?:\.\d{1,${scale}}0*)?`
      : PLAIN[type];
  const cell = [value, "NULL", "\\\\N"].filter(Boolean).join("|");
  return `(?:${cell}|"(?:${cell}|)"|)`;
}
