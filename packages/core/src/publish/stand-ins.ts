import type { Field } from "../catalog/catalog.ts";
import { wordsOf } from "../catalog/names.ts";
import { isNumericType, type Value } from "../values/value.ts";

const START = Date.UTC(2000, 0, 1);
const DAY = 86_400_000;

/**
 * The nth made-up value that fits all of these fields, counted from 1. Two numbers give two values, as far as the
 * type has them. It says nothing of the value that it replaces, but for its being a list.
 */
export function madeUp(fields: readonly Field[], n: number, real: Value): Value {
  const field =
    fields.find(({ subtype }) => subtype) ??
    fields.find(({ type }) => type !== "text") ??
    (fields[0] as Field);
  if (fields.some(({ type }) => isNumericType(type))) return n;
  const moment = (step: number): string => new Date(START + (n - 1) * step).toISOString();
  const hex = (digits: number): string => n.toString(16).padStart(digits, "0");
  switch (field.subtype ?? field.type) {
    case "boolean":
      return n % 2 === 0;
    case "date":
      return moment(DAY).slice(0, 10);
    case "time":
    case "duration":
      return moment(1000).slice(11, 19);
    case "timestamp":
      return moment(1000).slice(0, 19);
    case "timestamptz":
      return `${moment(1000).slice(0, 19)}Z`;
    case "binary":
      return field.bulky ? null : `\\x${hex(8)}`;
    case "json":
      return Array.isArray(real) ? [] : {};
    case "enum":
    case "set":
      return field.labels?.[(n - 1) % field.labels.length] ?? null;
    case "uuid":
      return `00000000-0000-4000-8000-${hex(12)}`;
    case "mac":
      return `02${hex(10)}`.replace(/..(?!$)/g, "$&:");
    case "network":
    case "host":
      return `${/inet6/i.test(field.nativeType ?? "") ? "::ffff:" : ""}10.${(n >> 16) & 255}.${(n >> 8) & 255}.${n & 255}`;
    case "numeral":
      return String(n);
    case "unordered":
      return field.nullable ? null : Array.isArray(real) ? [] : "";
    default:
      return field.subtype?.endsWith("range") ? "empty" : madeUpText(fields, n);
  }
}

function madeUpText(fields: readonly Field[], n: number): string {
  const lengths = fields.map(({ nativeType = "" }) =>
    Number(/char[a-z ]*\((\d+)/i.exec(nativeType)?.[1] ?? Infinity),
  );
  const room = Math.min(...lengths);
  const word = wordsOf(fields[0]?.name ?? "").join("-") || "value";
  const forms = [...(/mail/.test(word) ? [`person${n}@example.invalid`] : []), `${word}-${n}`];
  return forms.find((form) => form.length <= room) ?? n.toString(36).slice(-room);
}
