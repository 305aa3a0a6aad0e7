import type { Value } from "@metamaps/core";
import type { ReadOptions } from "../settings.ts";
import { type Line, type Lines, type Place, type Sheet, shown, unsettled } from "../sheet.ts";
import { isMissing, looksTyped } from "../types/column.ts";

const HEAD_LINES = 500;
const MOST_TITLES = 20;
const COMMENT = /^(#|\/\/)/;
const ADDRESS_OR_ID = /^(\S+@\S+\.\w+|https?:\/\/\S+|[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}|\\N)$/i;

type Verdict = "header" | "likely header" | "data" | "unclear";

/** Finds the line that names the fields, if one does, and gives the rows below it. */
export async function underHeader(
  all: Lines,
  place: Place,
  options: ReadOptions,
): Promise<Sheet | undefined> {
  const skipped = new Set([options.skip].flat());
  const head: Line[] = [];
  for await (const page of all()) {
    for (const line of page) if (!skipped.has(line.number)) head.push(line);
    if (head.length > HEAD_LINES + Number(options.header ?? 0)) break;
  }
  if (head.length === 0) return undefined;
  const { header, firstRow } = startOf(head, place, options.header);
  const names = header?.cells.map(nameOf) ?? [];
  // Files that were joined end to end repeat their header.
  const isHeaderAgain = ({ cells }: Line): boolean =>
    names.length > 1 &&
    names.every((name, i) => cells[i] === header?.cells[i] || (name === "" && cells[i] === undefined));
  const repeats = new Set<number>();

  async function* lines(): AsyncGenerator<Line[]> {
    for await (const page of all()) {
      const rows: Line[] = [];
      for (const line of page.filter(({ number }) => number >= firstRow)) {
        if (!isHeaderAgain(line)) rows.push(line);
        else if (!skipped.has(line.number)) repeats.add(line.number);
      }
      const long =
        header &&
        place.unit === "line" &&
        rows.find((row) => reach(row) > names.length && !skipped.has(row.number));
      if (long) {
        const cause = `there are ${reach(long)} cells, but the header on line ${header.number} has ${names.length}. A cell that holds the separator needs quotes.`;
        throw unsettled(place, long.number, cause, "header", {
          LINE: "if the names are on another line",
          false: "to read every line as a row",
        });
      }
      yield rows;
    }
  }

  const start = header?.number ?? firstRow;
  const titles = typeof options.header === "number" ? [] : head.filter(({ number }) => number < start);
  const advice = header
    ? `If that is right, --option header=${start} says so; if not, give the header's number.`
    : "--option header=false keeps every one as a row.";
  const leftOut = (): string[] => [
    ...leftOutAs(
      place,
      titles.map(({ number }) => number),
      `a title. ${advice}`,
    ),
    ...leftOutAs(place, [...repeats], "a repeat of the header."),
  ];
  return { names, lines, leftOut };
}

/** It quotes no cell, since maps and their warnings get published. */
function leftOutAs({ label, unit }: Place, numbers: readonly number[], what: string): string[] {
  const [first] = numbers;
  if (first === undefined) return [];
  const which =
    numbers.length === 1
      ? `${unit} ${first} was`
      : `${numbers.length} ${unit}s from ${unit} ${first} on were`;
  return [`${label}: ${which} left out as ${what}`];
}

function startOf(
  head: Line[],
  place: Place,
  given: ReadOptions["header"],
): { header?: Line; firstRow: number } {
  const below = (header: Line): { header: Line; firstRow: number } => ({
    header,
    firstRow: header.number + 1,
  });
  if (given === false) return { firstRow: 1 };
  if (typeof given === "number") {
    const header = head.find(({ number }) => number === given);
    if (header) return below(header);
    throw unsettled(place, given, "there is no header here.", "header", { LINE: "with the right number" });
  }

  const at = tableStart(head.slice(0, HEAD_LINES));
  const [first, body, titles] = [head[at] as Line, head.slice(at + 1, HEAD_LINES), head.slice(0, at)];
  if (given) return below(first);
  const verdict = judge(first, body);
  const top = head[0] as Line;
  // Rows of a file with no header may well start sparse.
  const isRow = ({ cells }: Line): boolean => cells.length === first.cells.length && cells.some(looksTyped);
  const hasNoHeader = verdict === "data" && titles.every(isRow);
  const rival = hasNoHeader ? laterHeader(head) : areTitles(titles, first, verdict) ? undefined : first;
  if (rival) {
    const cause = `this may be the header, or a title above a table that starts on ${place.unit} ${rival.number}. If the file has one field, set separator=none.`;
    throw unsettled(place, top.number, cause, "header", {
      [top.number]: "if it is the header",
      [rival.number]: "if that one is",
      false: "if there is none",
    });
  }
  if (verdict === "data") return { firstRow: hasNoHeader ? top.number : first.number };
  if (verdict !== "unclear") return below(first);
  const cause = `this may be the header or a row: it starts with ${shown(first.cells.find(isFilled))}.`;
  throw unsettled(place, first.number, cause, "header", {
    [first.number]: "if it names the fields",
    false: "if it is a row",
  });
}

/** Lines above the table are left out only on good signs, since they might be rows. */
function areTitles(titles: Line[], first: Line, verdict: Verdict): boolean {
  const [top, ...others] = titles;
  if (!top || titles.every(({ cells }) => COMMENT.test(String(cells[0])))) return true;
  if (titles.length > MOST_TITLES || (filled(top) > 1 && judge(top, others) === "header")) return false;
  const isSetApart = first.number > (titles.at(-1) as Line).number + 1;
  const isPadded = titles.every(({ cells }) => cells.length >= first.cells.length && !cells.some(looksTyped));
  return isSetApart || verdict === "header" || (isPadded && verdict === "likely header");
}

/** Notes such as `Exported,2024-01-05` pass for rows when the table below them is as narrow. */
function laterHeader(head: Line[]): Line | undefined {
  const isHeader = (line: Line, i: number): boolean =>
    i > 0 &&
    filled(line) === line.cells.length &&
    !line.cells.some(looksTyped) &&
    judge(line, head.slice(i + 1)) === "header";
  return head.slice(0, MOST_TITLES).find(isHeader);
}

/** Titles, notes and names for groups of fields fill few of the table's columns. */
function tableStart(head: Line[]): number {
  const counts = head.map(filled);
  const usual = counts.slice(head.length >> 1).sort((a, b) => a - b);
  const typical = usual[Math.floor(usual.length * 0.75)] ?? 0;
  const at = counts.findIndex((count) => count * 2 > typical);
  // A fuller line of names right below, over typed values, is the true header.
  for (let next = at + 1; next < Math.min(at + 10, head.length); next++) {
    const line = head[next] as Line;
    const isFuller = counts.slice(0, next).every((count) => count < filled(line));
    if (isFuller && !line.cells.some(looksTyped) && judge(line, head.slice(next + 1)) === "header")
      return next;
  }
  return at;
}

function judge({ cells }: Line, body: Line[]): Verdict {
  const looksLikeValue = (cell: Value): boolean => looksTyped(cell) || ADDRESS_OR_ID.test(String(cell));
  const columns = cells.map((_, i) => body.map((row) => row.cells[i] ?? null).filter(isFilled));
  const namesValues = cells.filter((cell, i) => {
    const values = columns[i] ?? [];
    return (
      isFilled(cell) && !looksLikeValue(cell) && values.filter(looksLikeValue).length * 2 > values.length
    );
  }).length;
  const values = cells.filter(looksLikeValue);
  if (values.length === 0 && namesValues > 0) return "header";
  if (values.length > 0) {
    if (arePeriods(values)) return values.length < cells.length || values.length > 2 ? "header" : "unclear";
    return namesValues === 0 ? "data" : namesValues >= values.length ? "header" : "unclear";
  }
  const others = body.filter((row) => row.cells.some((cell, i) => cell !== cells[i]));
  const recurs = cells.some((cell, i) => cell !== null && others.some((row) => row.cells[i] === cell));
  return recurs ? "unclear" : "likely header";
}

/** `country, 2019, 2020, 2021` is a header. */
function arePeriods(values: readonly Value[]): boolean {
  const step = Number(values[1]) - Number(values[0]);
  const isNext = (value: Value, i: number): boolean =>
    /^(19|20)\d\d$/.test(String(value)) && Number(value) === Number(values[0]) + i * step;
  return [1, -1, 5, 10].includes(step) && values.every(isNext);
}

function nameOf(cell: Value): string {
  return cell === null
    ? ""
    : String(cell)
        .replace(/[\s\0]+/g, " ")
        .trim();
}

function isFilled(cell: Value): boolean {
  return cell !== null && !isMissing(cell);
}

function filled({ cells }: Line): number {
  return cells.filter((cell) => cell !== null).length;
}

function reach({ cells }: Line): number {
  return cells.findLastIndex((cell) => cell !== null) + 1;
}
