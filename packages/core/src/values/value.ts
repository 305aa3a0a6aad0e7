/** A value in our one encoding, which is exact and survives JSON. docs/formats.md spells it out. */
export type Value = null | boolean | number | string | readonly Value[] | { readonly [name: string]: Value };

export type Row = Readonly<Record<string, Value>>;

/** The values of a row's key fields, or of the fields that a join compares. */
export type Key = readonly Value[];

export const FIELD_TYPES = [
  "integer",
  "decimal",
  "float",
  "text",
  "boolean",
  "date",
  "time",
  "timestamp",
  "timestamptz",
  "json",
  "binary",
  "any",
] as const;

/** `any` is for a field whose source promises no one type. */
export type FieldType = (typeof FIELD_TYPES)[number];

export const SUBTYPES = [
  "enum",
  "set",
  "uuid",
  "mac",
  "numeral",
  "duration",
  "network",
  "host",
  "caseless",
  "ascii-caseless",
  "integer-range",
  "decimal-range",
  "date-range",
  "timestamp-range",
  "timestamptz-range",
  "unordered",
] as const;

/** A source's own type, whose values are spelled as text but have an order and an equality of their own. */
export type Subtype = (typeof SUBTYPES)[number];

export function isNumericType(type: FieldType): boolean {
  return type === "integer" || type === "decimal" || type === "float";
}

export function isDateType(type: FieldType): boolean {
  return type === "date" || type === "timestamp" || type === "timestamptz";
}

/** Plain assignment would lose a field that is named `__proto__`. */
export function setField<T>(record: Record<string, T>, name: string, value: T): void {
  if (name !== "__proto__") record[name] = value;
  else Object.defineProperty(record, name, { value, enumerable: true, writable: true, configurable: true });
}

export function valuesOf(row: Row, fields: readonly string[]): Value[] {
  return fields.map((field) => row[field] ?? null);
}

export function pick(row: Row, fields: readonly string[]): Record<string, Value> {
  const picked: Record<string, Value> = {};
  for (const field of fields) setField(picked, field, row[field] ?? null);
  return picked;
}
