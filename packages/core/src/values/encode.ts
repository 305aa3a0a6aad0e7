import { encodeDouble, exactNumber, isNumber } from "./number.ts";
import { encodeMoment, encodeTime, isRealMoment } from "./time.ts";
import type { FieldType, Value } from "./value.ts";

const BOOLEANS = new Map<unknown, boolean>([
  ...[1, "1", "t", "true"].map((spelling) => [spelling, true] as const),
  ...[0, "0", "f", "false"].map((spelling) => [spelling, false] as const),
]);

/**
 * Turns what a driver or an API gave into our one encoding. A value that is not of the field's type
 * is kept as it is: a source may hold anything, and we lose nothing.
 */
export function encodeValue(type: FieldType, raw: unknown): Value {
  const value = toJson(raw);
  if (typeof value === "object") return value;
  switch (type) {
    case "integer":
    case "decimal":
      return typeof value === "string" ? (exactNumber(value) ?? value) : value;
    case "float":
      return typeof value === "string" && exactNumber(value) !== undefined
        ? encodeDouble(Number(value))
        : value;
    case "text":
      return String(value);
    case "boolean":
      return BOOLEANS.get(typeof value === "string" ? value.toLowerCase() : value) ?? value;
    case "time":
      return encodeTime(String(value)) ?? value;
    case "date":
    case "timestamp":
    case "timestamptz":
      return encodeMoment(type, raw instanceof Date ? String(value).slice(0, -1) : String(value)) ?? value;
    default:
      return value;
  }
}

/** Whether a strictly typed source could hold this encoded value in a field of the type. */
export function isOfType(type: FieldType, value: Value): boolean {
  const text = typeof value === "string" ? value : "";
  switch (type) {
    case "integer":
      return isNumber(value) && (Number.isInteger(value) || /^-?\d+$/.test(text));
    case "decimal":
    case "float":
      return isNumber(value);
    case "text":
      return typeof value === "string";
    case "boolean":
      return typeof value === "boolean";
    case "time":
      return /^(([01]\d|2[0-3]):[0-5]\d:[0-5]\d(\.\d+)?|24:00:00)$/.test(text);
    case "date":
    case "timestamp":
    case "timestamptz": {
      if (text === "infinity" || text === "-infinity") return true;
      const hasShape =
        (text.length === 10) === (type === "date") && text.endsWith("Z") === (type === "timestamptz");
      return hasShape && encodeMoment(type, text) === text && isRealMoment(text);
    }
    case "binary":
      return /^\\x[0-9a-f]*$/.test(text) && text.length % 2 === 0;
    default:
      return true;
  }
}

const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0"));

function toJson(raw: unknown): Value {
  if (typeof raw === "string" || typeof raw === "boolean") return raw;
  if (typeof raw === "number") return encodeDouble(raw);
  if (raw === null || raw === undefined) return null;
  if (typeof raw === "bigint") return Number.isSafeInteger(Number(raw)) ? Number(raw) : String(raw);
  if (typeof raw !== "object") return String(raw);
  if (raw instanceof Date) return raw.toJSON();
  if (raw instanceof Uint8Array) return `\\x${Array.from(raw, (byte) => HEX[byte]).join("")}`;
  if (Array.isArray(raw)) return raw.map(toJson);
  if ("toJSON" in raw && typeof raw.toJSON === "function") return toJson(raw.toJSON());
  return Object.fromEntries(Object.entries(raw).map(([name, inner]) => [name, toJson(inner)]));
}
