import type { Field, FieldType } from "@metamaps/core";

export interface FieldRow {
  readonly name: string;
  readonly notNull: boolean;
  readonly isGenerated?: boolean;
  readonly nativeType: string;
  /** The type's name under any domains, or `array`, or `other` for an enum or a composite. */
  readonly base: string;
  /** The same of an array's items. */
  readonly item: string | null;
  readonly labels: string[] | null;
  readonly collation: string | null;
  readonly isDeterministic: boolean | null;
}

/** How the database holds text. */
export interface Encoding {
  readonly isUtf8: boolean;
  /** Under the C locale, `lower` and so `citext` know the case of ASCII letters alone. */
  readonly knowsCase: boolean;
}

const TYPES = new Map<string, FieldType>([
  ...["int2", "int4", "int8"].map((name) => [name, "integer"] as const),
  ...["numeric", "money"].map((name) => [name, "decimal"] as const),
  ...["float4", "float8"].map((name) => [name, "float"] as const),
  ...["json", "jsonb", "array"].map((name) => [name, "json"] as const),
  ...(["date", "time", "timestamp", "timestamptz"] as const).map((name) => [name, name] as const),
  ["bool", "boolean"],
  ["bytea", "binary"],
]);
const SUBTYPES = new Map<string, Field["subtype"]>(
  Object.entries({
    uuid: "uuid",
    macaddr: "mac",
    macaddr8: "mac",
    inet: "network",
    cidr: "network",
    interval: "duration",
    oid: "numeral",
    xid8: "numeral",
    int4range: "integer-range",
    int8range: "integer-range",
    numrange: "decimal-range",
    daterange: "date-range",
    tsrange: "timestamp-range",
    tstzrange: "timestamptz-range",
  } as const),
);
const SORTS_AS_TEXT = /^(text|varchar|bpchar|char|name|bit|varbit|ltree)$/;
const SORTS_AS_JSON = /^(int[248]|numeric|float[48]|bool|date|time|timestamp|timestamptz|uuid|jsonb?)$/;
const BULKY = /^(tsvector|xml|geometry|geography|raster|vector|halfvec|sparsevec)$/;

export function fieldOf(row: FieldRow, encoding: Encoding): Field {
  const { name, notNull, nativeType, base, labels, collation, isDeterministic } = row;
  const type = TYPES.get(base) ?? "text";
  const subtype = subtypeOf(row, encoding);
  const native = {
    base,
    ...(collation !== null && { collation }),
    ...(isDeterministic === false && { nondeterministic: true }),
    ...(type === "text" && !encoding.isUtf8 && { legacyEncoding: true }),
  };
  return {
    name,
    type,
    nativeType,
    ...(subtype && { subtype }),
    ...(labels && { labels }),
    nullable: !notNull,
    ...(row.isGenerated && { generated: true }),
    ...(BULKY.test(base) && { bulky: true }),
    native,
  };
}

/** A type that we do not know, such as an extension's, is not taken to sort as its spelling does. */
function subtypeOf({ base, item, labels }: FieldRow, { knowsCase }: Encoding): Field["subtype"] {
  if (labels) return "enum";
  if (base === "citext") return knowsCase ? "caseless" : "ascii-caseless";
  if (base === "array")
    return SORTS_AS_TEXT.test(item ?? "") || SORTS_AS_JSON.test(item ?? "") ? undefined : "unordered";
  return TYPES.has(base) || SORTS_AS_TEXT.test(base) ? undefined : (SUBTYPES.get(base) ?? "unordered");
}
