import type { FieldType } from "../values/value.ts";
import { type Document, isRecord } from "./record.ts";

/** What a piece of a document looks like, whether a description says so or samples show it. */
export type DataShape = ValueShape | ListShape | ObjectShape;

interface ListShape {
  readonly kind: "list";
  readonly item: DataShape;
  readonly description?: string | undefined;
}

export interface ValueShape {
  readonly kind: "value";
  readonly type: FieldType;
  readonly nativeType?: string;
  readonly nullable?: boolean;
  readonly description?: string | undefined;
  readonly default?: string | undefined;
  /** The values of an enum. */
  readonly labels?: string[] | undefined;
}

export interface ObjectShape {
  readonly kind: "object";
  /** Read on demand, since a description's types may be circular. */
  properties(): ReadonlyMap<string, DataShape>;
  /** Its name in a description. */
  readonly name?: string | undefined;
  readonly description?: string | undefined;
}

/** The shape of all the values in one place, none of them null, if a driver's own types are among them. */
type OwnTypes = (values: readonly unknown[]) => ValueShape | undefined;

const CLOCK = String.raw`\d\d:\d\d(:\d\d(\.\d+)?)?`;
const TEXTS: [RegExp, FieldType][] = [
  [/^\d{4}-\d\d-\d\d$/, "date"],
  [new RegExp(String.raw`^\d{4}-\d\d-\d\d[T ]${CLOCK}$`), "timestamp"],
  [new RegExp(String.raw`^\d{4}-\d\d-\d\d[T ]${CLOCK}(Z|[+-]\d\d(:?\d\d)?)$`), "timestamptz"],
  [/^\d\d:\d\d:\d\d(\.\d+)?$/, "time"],
];
/** How a number arrives that a double cannot hold. */
const LONG_NUMERAL = /^-?(?=[\d.]{16})(0|[1-9]\d*)(\.\d+)?$/;
/** An object with more names than this is a dictionary, whose names are data. */
const MOST_PROPERTIES = 200;

/** The fields that any of the documents has, each with the narrowest type that holds all its values. */
export function shapeOfDocuments(documents: readonly Document[], ownTypes?: OwnTypes): ObjectShape {
  const values = new Map<string, unknown[]>();
  for (const document of documents) {
    for (const [name, value] of Object.entries(document)) {
      const seen = values.get(name) ?? [];
      if (value !== null && value !== undefined) seen.push(value);
      values.set(name, seen);
    }
  }
  let properties: Map<string, DataShape> | undefined;
  return {
    kind: "object",
    properties: () =>
      (properties ??= new Map([...values].map(([name, seen]) => [name, shapeOf(seen, ownTypes)]))),
  };
}

function shapeOf(values: readonly unknown[], ownTypes: OwnTypes | undefined): DataShape {
  if (values.length === 0) return { kind: "value", type: "any" };
  const own = ownTypes?.(values);
  if (own) return own;
  if (values.every(Array.isArray))
    return {
      kind: "list",
      item: shapeOf(
        values.flat().filter((item) => item !== null),
        ownTypes,
      ),
    };
  const object = values.every(isRecord) ? shapeOfDocuments(values, ownTypes) : undefined;
  if (object && object.properties().size <= MOST_PROPERTIES) return object;
  if (values.some((value) => typeof value === "object")) return { kind: "value", type: "json" };
  const kinds = [...new Set(values.map((value) => typeof value))];
  return { kind: "value", type: typeOf(values), nativeType: kinds.sort().join(" | ") };
}

function typeOf(values: readonly unknown[]): FieldType {
  if (values.every((value) => typeof value === "boolean")) return "boolean";
  if (values.every((value) => typeof value === "string"))
    return TEXTS.find(([pattern]) => values.every((value) => pattern.test(value)))?.[1] ?? "text";
  if (!values.every((value) => typeof value === "number" || LONG_NUMERAL.test(String(value)))) return "any";
  return values.every((value) => Number.isInteger(value) || /^-?\d+$/.test(String(value)))
    ? "integer"
    : "decimal";
}
