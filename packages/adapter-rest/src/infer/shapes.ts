import type { FieldType } from "@metamaps/core";
import { isRecord } from "@metamaps/http/internal";
import type { ObjectShape, Shape } from "../catalog/shape.ts";
import type { Raw } from "../notes.ts";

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

export function shapeOfRows(rows: readonly Raw[]): ObjectShape {
  const values = new Map<string, unknown[]>();
  for (const row of rows) {
    for (const [name, value] of Object.entries(row)) {
      const seen = values.get(name) ?? [];
      if (value !== null) seen.push(value);
      values.set(name, seen);
    }
  }
  let properties: Map<string, Shape> | undefined;
  return {
    kind: "object",
    properties: () => (properties ??= new Map([...values].map(([name, seen]) => [name, shapeOf(seen)]))),
  };
}

function shapeOf(values: readonly unknown[]): Shape {
  if (values.length === 0) return { kind: "value", type: "any" };
  if (values.every(Array.isArray))
    return { kind: "list", item: shapeOf(values.flat().filter((item) => item !== null)) };
  const object = values.every(isRecord) ? shapeOfRows(values) : undefined;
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
