import { withoutTrailingZeros } from "../number.ts";

const SECOND = 1_000_000n;
const [MINUTE, HOUR, DAY] = [60n * SECOND, 3600n * SECOND, 86_400n * SECOND];
/** To compare intervals, SQL engines take a month for 30 days and a year for twelve months. */
const [MONTH, YEAR] = [30n * DAY, 360n * DAY];
const UNITS: [RegExp, bigint][] = [
  [/^(y|yrs?|years?)$/, YEAR],
  [/^(mons?|months?)$/, MONTH],
  [/^(w|weeks?)$/, 7n * DAY],
  [/^(d|days?)$/, DAY],
  [/^(h|hrs?|hours?)$/, HOUR],
  [/^(m|mins?|minutes?)$/, MINUTE],
  [/^(s|secs?|seconds?)$/, SECOND],
  [/^(ms|milliseconds?)$/, 1000n],
  [/^(us|microseconds?)$/, 1n],
];
const PART =
  /\s*([+-]?)(?:(\d{1,12}):([0-5]\d)(?::([0-5]\d(?:\.\d{1,6})?))?|(\d{1,18}(?:\.\d{1,6})?)\s*([a-z]+))/gy;
const ENDLESS = 10n ** 30n;

/** A span of time in microseconds, from "1 day 02:00:00", "26 hours", "P1DT2H", "1 02:00:00" or "1-6". */
export function microsecondsIn(given: string): bigint | undefined {
  const text = inWords(given.trim().toLowerCase());
  if (/^-?infinity$/.test(text)) return text.startsWith("-") ? -ENDLESS : ENDLESS;
  let [total, read] = [0n, 0];
  for (const [part, sign, hours, minutes = "0", seconds = "0", amount = "0", name = ""] of text.matchAll(
    PART,
  )) {
    const unit = hours ? 0n : UNITS.find(([names]) => names.test(name))?.[1];
    if (unit === undefined) return undefined;
    const span =
      times(hours ?? "0", HOUR) + times(minutes, MINUTE) + times(seconds, SECOND) + times(amount, unit);
    total += sign === "-" ? -span : span;
    read += part.length;
  }
  return read > 0 && read === text.length ? total : undefined;
}

/** Hours, minutes and seconds, as in "-26:00:00.5". */
export function asClock(microseconds: bigint): string {
  if (microseconds < 0n) return `-${asClock(-microseconds)}`;
  const parts = [microseconds / HOUR, (microseconds / MINUTE) % 60n, (microseconds / SECOND) % 60n];
  const fraction = withoutTrailingZeros(String(microseconds % SECOND).padStart(6, "0"));
  return parts.map((part) => String(part).padStart(2, "0")).join(":") + (fraction && `.${fraction}`);
}

/** Respells ISO 8601 and the SQL standard's two forms, whose one sign covers all their parts. */
function inWords(text: string): string {
  const [, days, clock = ""] = /^p([\d.ymwd-]*)(?:t([\d.hms-]+))?$/.exec(text) ?? [];
  if (days !== undefined) return days.replace("m", "mon") + clock;
  return text
    .replace(/^(-?)(\d+)-(\d+)$/, "$1$2 years $1$3 months")
    .replace(/^(-?)(\d+) (?=\d+:)/, "$1$2 days $1");
}

function times(amount: string, unit: bigint): bigint {
  const [whole = "", fraction = ""] = amount.split(".");
  return (BigInt(whole + fraction) * unit) / 10n ** BigInt(fraction.length);
}
