import { bytesToHex, utf8ToBytes } from "#bytes";
import type { Capabilities } from "../adapter/adapter.ts";
import type { Table } from "../catalog/catalog.ts";
import type { Value } from "../values/value.ts";

export type Engine = NonNullable<Capabilities["dialect"]>;

const MYSQL_ESCAPES: Record<string, string> = { "\0": "\\0", "\r": "\\r", "\x1a": "\\Z", "\\": "\\\\" };

export function sqlName(engine: Engine | undefined, name: string): string {
  const mark = engine === "mysql" ? "`" : '"';
  return mark + name.replaceAll(mark, mark + mark) + mark;
}

/** Text as a literal that also survives the engine's own shell, which may drop a carriage return. */
export function sqlText(engine: Engine | undefined, text: string): string {
  if (engine === "sqlite" && /[\0\r]/.test(text)) return `cast(x'${bytesToHex(utf8ToBytes(text))}' as text)`;
  const escaped =
    engine === "mysql" ? text.replace(/[\p{Cc}\\]/gu, (one) => MYSQL_ESCAPES[one] ?? one) : text;
  return `'${escaped.replaceAll("'", "''")}'`;
}

export function sqlValue(engine: Engine | undefined, value: Value): string {
  return typeof value === "string" ? sqlText(engine, value) : String(value);
}

export function sqlTable(engine: Engine | undefined, { schema, name }: Table): string {
  return (
    (schema === undefined || schema === "main" ? "" : `${sqlName(engine, schema)}.`) + sqlName(engine, name)
  );
}
