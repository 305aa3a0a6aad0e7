/** A spreadsheet stores each as a number of days, and only the cell's format tells. `elapsed` counts hours past 24. */
export type TimeFormat = "date" | "clock" | "elapsed";

export interface Serial {
  readonly days: number;
  readonly format: TimeFormat;
}

const HOUR_MS = 3_600_000;
const DAY_MS = 24 * HOUR_MS;
const [DAY_ZERO, DAY_ZERO_1904] = [Date.UTC(1899, 11, 30), Date.UTC(1904, 0, 1)];
const DAYS_OF_FIRST_YEAR = 367;

const ids = (format: TimeFormat, first: number, last: number): [number, TimeFormat][] =>
  Array.from({ length: last - first + 1 }, (_, i) => [first + i, format]);

/** A later entry outranks an earlier one. From 27 to 36 and from 50 on, they are East Asian and Thai. */
export const BUILT_IN_FORMATS = [
  ...[ids("date", 14, 22), ids("date", 27, 36), ids("date", 50, 58), ids("date", 71, 81)],
  ...[ids("clock", 18, 21), ids("clock", 32, 35), ids("clock", 45, 47), ids("elapsed", 46, 46)],
].flat();

export function formatOf(code: string): TimeFormat | undefined {
  // Quoted and escaped text, padding, colours and locales hold letters that stand for nothing.
  const plain = code
    .replace(/"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general|standard|am\/pm/gi, "")
    .toLowerCase();
  if (/\[[hms]+\]/.test(plain)) return "elapsed";
  if (/[#?]|0/.test(plain.replace(/s\.0+/g, "s"))) return undefined;
  if (/[dy]/.test(plain)) return "date";
  if (/[hs]/.test(plain)) return "clock";
  return plain.includes("m") ? "date" : undefined;
}

/** A column with no day after the calendar's first year holds lengths of time, whatever its format. */
export function isSurelyDate({ days, format }: Serial): boolean {
  return format !== "elapsed" && days >= DAYS_OF_FIRST_YEAR;
}

/** Undefined for a number that is no date. */
export function timeText(
  { days, format }: Serial,
  isAmongDates: boolean,
  is1904: boolean,
): string | undefined {
  // Days are stored as a double, which leaves a time a hair short of its second.
  const second = Math.round((days * DAY_MS) / 1000) * 1000;
  const elapsed = Math.abs(second - days * DAY_MS) < 2 ? second : Math.round(days * DAY_MS);
  if (!Number.isSafeInteger(elapsed)) return undefined;
  const isLength = elapsed < 0 ? format !== "date" : elapsed < DAY_MS || !isAmongDates;
  if (format === "elapsed" || isLength) return clockOf(elapsed);
  // Spreadsheets count a 29 February 1900, so the days before it are off by one.
  const leap = elapsed > 0 && elapsed < 60 * DAY_MS ? DAY_MS : 0;
  const moment = new Date(elapsed + (is1904 ? DAY_ZERO_1904 : DAY_ZERO + leap)).toJSON() as string | null;
  return moment && /^\d/.test(moment) ? moment.replace(/(T00:00:00\.000)?Z$/, "") : undefined;
}

function clockOf(elapsedMs: number): string {
  if (elapsedMs < 0) return `-${clockOf(-elapsedMs)}`;
  const hours = String(Math.floor(elapsedMs / HOUR_MS)).padStart(2, "0");
  return hours + new Date(elapsedMs % HOUR_MS).toISOString().slice(13, -1).replace(".000", "");
}
