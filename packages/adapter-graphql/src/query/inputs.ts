import type { Field, Value } from "@metamaps/core";
import { fieldNotes } from "../notes.ts";

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/;
const BITS: Record<string, number> = { Int: 32, smallint: 16 };
const SENT_AS_TEXT = ["BigInt", "BigFloat", "BigDecimal", "Decimal", "Int8", "ID"];
const ORDERED = ["integer", "decimal", "float", "date", "time", "timestamp", "timestamptz"];

const isUuid = (field: Field): boolean => field.nativeType?.toLowerCase() === "uuid";

/** Whether the field could have this value. The server would refuse any other, where no row should match. */
export function canHold(field: Field | undefined, value: Value): boolean {
  if (!field || value === null) return false;
  const { values } = fieldNotes(field);
  const text = String(value);
  if (values) return values.includes(text);
  if (isUuid(field)) return UUID.test(text);
  if (field.type !== "integer") return !text.includes("\0") && text.isWellFormed();
  const bits = BITS[field.nativeType ?? ""] ?? 64;
  return /^-?\d+$/.test(text) && BigInt.asIntN(bits, BigInt(text)) === BigInt(text);
}

/** A value in our encoding, as the field's own type takes it. */
export function toInput(field: Field | undefined, value: Value): Value {
  // A moment that may have a zone would be read in the server's own, and we compare it as if in UTC.
  if (field?.loose && field.type === "timestamp" && /^\d{4}.*T[\d:.]+$/.test(String(value)))
    return `${value}Z`;
  return typeof value === "number" && SENT_AS_TEXT.includes(field?.nativeType ?? "") ? String(value) : value;
}

/** An unknown scalar may have many spellings of one value, and `bpchar` pads. */
export function comparesLikeCore(field: Field | undefined): boolean {
  return (
    field !== undefined && !["json", "any", "binary"].includes(field.type) && field.nativeType !== "bpchar"
  );
}

/** Text sorts by the server's collation, and an enum by its declaration. */
export function sortsLikeCore(field: Field | undefined): boolean {
  return field !== undefined && (ORDERED.includes(field.type) || isUuid(field));
}

export function isMoment({ type }: Field): boolean {
  return ["date", "timestamp", "timestamptz"].includes(type);
}
