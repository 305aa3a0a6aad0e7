import type { Field } from "../catalog/catalog.ts";
import { sqlText } from "../export/sql-text.ts";
import { isOfType } from "../values/encode.ts";
import { isNumericType, type Value } from "../values/value.ts";

export type ScriptEngine = "postgres" | "mysql" | "sqlite";

/** A value as the engine takes it into a field of that type. */
export function literalOf(engine: ScriptEngine, field: Field, value: Value): string {
  if (value === null) return "null";
  const { type, nativeType = "" } = field;
  const isArray = engine === "postgres" && nativeType.endsWith("]") && Array.isArray(value);
  if (isArray) return sqlText(engine, arrayText(value, /^json/.test(nativeType)));
  if (type === "json" || typeof value === "object") return sqlText(engine, JSON.stringify(value));
  if (typeof value !== "string") return String(value);

  if ((type === "binary" || type === "any") && engine !== "postgres" && isOfType("binary", value)) {
    const bytes = `x'${value.slice(2)}'`;
    const isShape = engine === "mysql" && !/binary|blob|vector/i.test(nativeType);
    return isShape ? `st_geomfromwkb(${bytes})` : bytes;
  }
  if (engine === "postgres") return sqlText(engine, value);
  if (type === "timestamp" || type === "timestamptz") {
    const spaced = value.replace(/(?<=^\d{4}-\d\d-\d\d)T/, " ");
    return sqlText(engine, engine === "mysql" ? spaced.replace(/Z$/, "") : spaced);
  }
  // In quotes, MySQL would take a long number for the bytes of a bit field.
  if (engine === "mysql" && isNumericType(type) && /^-?\d+(\.\d+)?$/.test(value)) return value;
  if (engine === "sqlite" && isNumericType(type) && /^-?Infinity$/.test(value))
    return value.replace("Infinity", "9e999");
  return sqlText(engine, value);
}

function arrayText(items: readonly Value[], holdsJson: boolean): string {
  const texts = items.map((item) => {
    if (item === null) return "NULL";
    if (Array.isArray(item) && !holdsJson) return arrayText(item, false);
    const text = holdsJson || typeof item === "object" ? JSON.stringify(item) : String(item);
    return `"${text.replace(/["\\]/g, "\\$&")}"`;
  });
  return `{${texts.join(",")}}`;
}
