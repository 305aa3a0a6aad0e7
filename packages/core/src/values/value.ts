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
