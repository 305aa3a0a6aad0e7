import type { FieldType } from "@metamaps/core";
import { bytesOfText } from "../text.ts";
import type { Flavor } from "./flavor.ts";
import type { Literal } from "./literal.ts";

export interface DeclaredType {
  readonly written: string;
  /** With `any`, the values decide. */
  readonly type: FieldType;
  readonly labels?: readonly string[];
  /** Of a PostgreSQL array, whose `type` is `json`. */
  readonly items?: FieldType;
}

/** The first that fits. */
const TYPES: [RegExp, FieldType][] = [
  [/^$|^any$/, "any"],
  [/^(bool|tinyint\(1\))/, "boolean"],
  [/^((tiny|small|medium|big|unsigned big )?(int(eger)?|serial)\d?|year|oid)\b/, "integer"],
  [/^(numeric|decimal|dec|number|fixed)\b/, "decimal"],
  [/^(float|double|real)/, "float"],
  [/^date$/, "date"],
  [/^timestamp.*(tz|with time zone)/, "timestamptz"],
  [/^(timestamp|datetime)/, "timestamp"],
  [/^time(\(\d\))?( without time zone)?$/, "time"],
  [/^json/, "json"],
  [/^(bytea|\w*blob|\w*binary)/, "binary"],
];
/** MySQL dumps its timestamps in UTC, and its geometries as bytes. */
const MYSQL_TYPES: [RegExp, FieldType][] = [
  [/^bit(\(1\))?$/, "boolean"],
  [/^bit\b/, "integer"],
  [/^timestamp/, "timestamptz"],
  [/^(geom\w+|(multi)?(point|linestring|polygon)|vector)\b/, "binary"],
];
const BRACE_OR_ITEM = /[{}]|"((?:[^"\\]|\\.)*)"|[^\s{},"][^{},"]*/gs;

export function declaredType(written: string, flavor: Flavor): DeclaredType {
  const plain = written.toLowerCase().replace(/^pg_catalog\./, "");
  const item = /^(.+?)(\[\d*\]| array)+$/.exec(plain)?.[1];
  if (item) return { written, type: "json", items: declaredType(item, flavor).type };
  const rules = flavor === "mysql" ? [...MYSQL_TYPES, ...TYPES] : TYPES;
  return { written, type: rules.find(([pattern]) => pattern.test(plain))?.[1] ?? "text" };
}

/** A constant as the text that DuckDB will cast to the field's type. Bytes are spelled `\x00ff`. */
export function storedText(
  value: Literal,
  { type, written, items }: DeclaredType,
  flavor: Flavor,
): string | null {
  if (value === null) return null;
  const isBits = flavor === "mysql" && /^bit\b/i.test(written);
  if (typeof value !== "string") {
    if (isBits || (flavor !== "sqlite" && type === "integer"))
      return BigInt(`0x0${value.toString("hex")}`).toString();
    return flavor === "mysql" && type !== "binary" ? value.toString() : `\\x${value.toString("hex")}`;
  }
  if (isBits && !/^\d+$/.test(value)) return storedText(bytesOfText(value), { type, written }, flavor);
  if (type === "binary")
    return flavor === "postgres" && value.startsWith("\\x")
      ? value
      : `\\x${bytesOfText(value).toString("hex")}`;
  if (items) return listOf(value, items);
  // MySQL's way to say that there is no date.
  return flavor === "mysql" && type !== "text" && value.startsWith("0000-00-00")
    ? null
    : value.toWellFormed();
}

/** `{1,NULL,"a b"}` as JSON. */
function listOf(written: string, items: FieldType): string {
  if (!/^(\[[\d:[\]-]+\]=)?\{/.test(written)) return written;
  const spell = (text: string, quoted: string | undefined): string => {
    const item = quoted?.replace(/\\(.)/gs, "$1") ?? text.trim();
    if (quoted === undefined && /^null$/i.test(item)) return "null";
    if (items === "boolean") return String(/^t/i.test(item));
    const isNumber =
      ["integer", "decimal", "float"].includes(items) && /^-?\d+(\.\d+)?(e[+-]?\d+)?$/.test(item);
    return isNumber || items === "json" ? item : JSON.stringify(item);
  };
  return written
    .slice(written.indexOf("{"))
    .replace(BRACE_OR_ITEM, (text, quoted?: string) =>
      text === "{" ? "[" : text === "}" ? "]" : spell(text, quoted),
    );
}
