import { withoutTrailingZeros } from "./number.ts";

const SECONDS = String.raw`(?::(\d\d)(?:\.(\d+))?)?`;
const CLOCK = String.raw`(\d\d:\d\d)${SECONDS}`;
/** MySQL's times run from -838 to 838 hours. */
const TIME = new RegExp(String.raw`^(-?\d{2,3}:\d\d)${SECONDS}$`);
const MOMENT = new RegExp(
  String.raw`^(\d{4}-\d\d-\d\d)(?:[T ]${CLOCK} ?(Z|[+-]\d\d(?::?\d\d){0,2})?)?$`,
  "i",
);
const WHOLE_SECOND = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d$/;
const DAY_MS = 86_400_000;

type MomentType = "date" | "timestamp" | "timestamptz";

/** Respells ISO 8601 or SQL text in our encoding, never by way of the machine's zone. Undefined for other text. */
export function encodeMoment(type: MomentType, text: string): string | undefined {
  if (type === "timestamp" && WHOLE_SECOND.test(text)) return `${text.slice(0, 10)}T${text.slice(11)}`;
  const match = MOMENT.exec(text);
  if (!match) return undefined;
  const [, day, minutes = "00:00", seconds = "00", fraction = "", zone] = match;
  const whole = `${day}T${minutes}:${seconds}`;
  const part = fractionText(fraction);
  if (type === "date" && !part && whole.endsWith("T00:00:00")) return day;
  if (!zone) return whole + part + (type === "timestamptz" ? "Z" : "");
  const offset = offsetMs(zone);
  if (offset === 0) return `${whole}${part}Z`;
  const utc = new Date(Date.parse(`${whole}Z`) - offset);
  return Number.isNaN(utc.getTime()) ? undefined : `${utc.toISOString().slice(0, -5)}${part}Z`;
}

export function encodeTime(text: string): string | undefined {
  const [, minutes, seconds = "00", fraction = ""] = TIME.exec(text) ?? [];
  return minutes && `${minutes}:${seconds}${fractionText(fraction)}`;
}

/** Whether encoded text names a day of the calendar, and a time of that day. */
export function isRealMoment(text: string): boolean {
  const whole = text.length === 10 ? `${text}T00:00:00` : text.slice(0, 19);
  const time = Date.parse(`${whole}Z`);
  return !Number.isNaN(time) && !text.startsWith("0000") && new Date(time).toISOString().startsWith(whole);
}

/** By its spelling alone, whatever follows. */
export function startsWithDay(text: string): boolean {
  return /^\d{4}-\d\d-\d\d/.test(text);
}

export function isDay(value: unknown): value is string {
  return typeof value === "string" && /^\d{4}-\d\d-\d\d$/.test(value) && isRealMoment(value);
}

/** Undefined after the last day that four digits can write. */
export function nextDay(day: string): string | undefined {
  const next = new Date(Date.parse(day) + DAY_MS).toISOString().slice(0, 10);
  return isDay(next) ? next : undefined;
}

function fractionText(digits: string): string {
  const kept = withoutTrailingZeros(digits);
  return kept && `.${kept}`;
}

function offsetMs(zone: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = (zone.match(/\d\d/g) ?? []).map(Number);
  return (zone.startsWith("-") ? -1000 : 1000) * (hours * 3600 + minutes * 60 + seconds);
}
