import type { FieldType } from "@metamaps/core";

const LAST_JULIAN_DAY = 5_373_484.5;
const JULIAN_DAY_OF_1970 = 2_440_587.5;
const FIRST_PLAUSIBLE_JULIAN_DAY = 1_721_425.5;
/** As seconds this is the year 5138, and as milliseconds 1973. */
const LEAST_MILLISECONDS = 1e11;

export function isMoment(type: FieldType): boolean {
  return type === "date" || type === "timestamp" || type === "timestamptz";
}

/** SQLite has no date type. Beside text, programs store Julian days, and seconds or milliseconds since 1970. */
export function decodeMoment(raw: unknown): unknown {
  if (typeof raw !== "number" && typeof raw !== "bigint") return raw;
  const number = Number(raw);
  const isJulian = number >= FIRST_PLAUSIBLE_JULIAN_DAY && number < LAST_JULIAN_DAY;
  // Smaller numbers, such as 2021 or 20210301, mean something else, so they stay as they are.
  if (!isJulian && Math.abs(number) < 1e8) return String(raw);
  const time = isJulian
    ? Math.round((number - JULIAN_DAY_OF_1970) * 86_400_000)
    : number * (Math.abs(number) < LEAST_MILLISECONDS ? 1000 : 1);
  return new Date(time).toJSON()?.slice(0, -1) ?? String(raw);
}
