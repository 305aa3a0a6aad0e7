export type DateOrder = "dmy" | "mdy" | "ymd";

export interface Moment {
  readonly type: "date" | "time" | "timestamp" | "timestamptz";
  /** In ISO 8601. */
  readonly text: string;
}

const MONTHS = "january february march april may june july august september october november december".split(
  " ",
);
const DAYS_IN_MONTH = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

const YEAR_FIRST = /^(\d{4})([-/.])(\d\d?)\2(\d\d?)(?!\d)/;
/** A short year needs slashes or full width, or `1.2.10` and `10-11-12` would be dates. */
const NUMBERED = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|(?<=\/|^\d\d\.\d\d\.)\d\d)(?!\d)/;
const DAY_THEN_NAME =
  /^(?:[a-z]{3,9}, )?(\d\d?)(?:st|nd|rd|th|\.)?[ -]([a-z]{3,9})\.?,?[ -](\d{4}|\d\d)(?!\d)/i;
const NAME_THEN_DAY = /^(?:[a-z]{3,9},? )?([a-z]{3,9})\.? (\d\d?)(?:st|nd|rd|th)?,? (\d{4})(?!\d)/i;
/** DuckDB keeps microseconds, so a finer time stays text. */
const CLOCK =
  /^(\d\d?):([0-5]\d)(?::([0-5]\d)(?:[.,](\d{1,6})0*)?)?(?:\s?([ap])m)?(?: ?(Z|UTC|GMT|[+-](?:0\d|1[0-5])(?::?[0-5]\d)?))?$/i;
/** As programs write a timestamp. A day past the 28th needs the calendar. */
const PLAIN_TIMESTAMP =
  /^[1-9]\d{3}-(0[1-9]|1[0-2])-(0[1-9]|1\d|2[0-8])[T ]([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d{1,6})?$/;
const LONGEST_MOMENT = 60;

/** Reads a date, a time or both. `order` matters only where the text itself does not tell. */
export function readMoment(written: string, order: DateOrder): Moment | undefined {
  if (PLAIN_TIMESTAMP.test(written)) return { type: "timestamp", text: written.replace(" ", "T") };
  if (written.length > LONGEST_MOMENT) return undefined;
  const text = written.trim();
  const date = readDate(text, order);
  if (!date) {
    // `3:45` is as likely a length or a score.
    const clock = /^\d\d?:\d\d:|m$/i.test(text) ? readClock(text) : undefined;
    return clock && !clock.zone ? { type: "time", text: clock.time } : undefined;
  }
  if (date.length === text.length) return { type: "date", text: date.day };
  const [, rest = ""] = /^(?:T|,? +)(.*)$/i.exec(text.slice(date.length)) ?? [];
  const clock = readClock(rest);
  return (
    clock && {
      type: clock.zone ? "timestamptz" : "timestamp",
      text: `${date.day}T${clock.time}${clock.zone}`,
    }
  );
}

function readDate(text: string, order: DateOrder): { day: string; length: number } | undefined {
  const found = (match: RegExpExecArray, year = "", month = "", day = ""): ReturnType<typeof readDate> => {
    const iso = calendarDay(year, Number(month), Number(day));
    return iso === undefined ? undefined : { day: iso, length: match[0].length };
  };
  let match = YEAR_FIRST.exec(text);
  if (match) return found(match, match[1], match[3], match[4]);
  match = NUMBERED.exec(text);
  if (match) {
    const [, a = "", mark, b, c = ""] = match;
    // Nobody who writes dates with points puts the month first.
    if (order === "dmy" || mark === ".") return found(match, c, b, a);
    if (order === "mdy") return found(match, c, a, b);
    return a.length === 2 && c.length === 2 ? found(match, a, b, c) : undefined;
  }
  match = DAY_THEN_NAME.exec(text);
  if (match) return found(match, match[3], monthOf(match[2]), match[1]);
  match = NAME_THEN_DAY.exec(text);
  return match ? found(match, match[3], monthOf(match[1]), match[2]) : undefined;
}

function monthOf(name = ""): string {
  return String(MONTHS.findIndex((month) => month.startsWith(name.toLowerCase())) + 1);
}

/** A year of two digits lies from 1969 to 2068, as in POSIX. */
function calendarDay(written: string, month: number, day: number): string | undefined {
  const year = Number(written) + (written.length === 4 ? 0 : Number(written) < 69 ? 2000 : 1900);
  const isLeap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  const days = (DAYS_IN_MONTH[month - 1] ?? 0) + (month === 2 && isLeap ? 1 : 0);
  if (year < 1 || day < 1 || day > days) return undefined;
  return `${padded(year, 4)}-${padded(month, 2)}-${padded(day, 2)}`;
}

function readClock(text: string): { time: string; zone: string } | undefined {
  const [, written, minutes, seconds = "00", fraction, half, zone = ""] = CLOCK.exec(text) ?? [];
  if (written === undefined || Number(written) > (half ? 12 : 23)) return undefined;
  const hours = half ? (Number(written) % 12) + (/p/i.test(half) ? 12 : 0) : Number(written);
  return {
    time: `${padded(hours, 2)}:${minutes}:${seconds}${fraction ? `.${fraction}` : ""}`,
    zone: /^[a-z]/i.test(zone) ? "Z" : zone,
  };
}

function padded(number: number, width: number): string {
  return String(number).padStart(width, "0");
}
