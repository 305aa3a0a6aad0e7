import type { ViewSource } from "@metamaps/core";
import { type Command, InvalidArgumentError } from "commander";
import { positiveNumber } from "./numbers.ts";

/** The flags that every command takes, as commander hands them over. */
export interface SourceFlags {
  readonly schemas?: string[];
  readonly tables?: string[];
  readonly exclude?: string[];
  readonly header?: Record<string, string>;
  readonly timeout?: number;
  readonly option?: ViewSource["options"];
  readonly adapter?: string[];
  readonly env?: string[];
}

export function addSourceOptions(command: Command): Command {
  return command
    .optionsGroup("Source options:")
    .option("--schemas <list>", "read only these schemas; * stands for any text", addToList)
    .option("--tables <list>", "read only these tables", addToList)
    .option("--exclude <list>", "leave these tables out", addToList)
    .option("--header <line>", 'send "Name: value" to an HTTP source', addHeader)
    .option("--timeout <seconds>", "the longest that one query may take (default: 60)", positiveNumber)
    .option("--option <name=value>", "set an option of the source, such as dates=dmy for files", addOption)
    .option("--adapter <name>", "load a third party's adapter, by package name or path", addToList)
    .option("--env <name>", "let a source use this variable; METAMAPS_* are always allowed", addToList);
}

export function addToList(text: string, earlier: string[] = []): string[] {
  return [
    ...earlier,
    ...text
      .split(",")
      .map((item) => item.trim())
      .filter(Boolean),
  ];
}

/** A value is JSON if it can be, and else text. `tables.orders.dates` is an option for one table. */
function addOption(text: string, earlier: Record<string, unknown> = {}): Record<string, unknown> {
  const [, name, table, inner = "", written = ""] = /^(\w+)(?:\.([^=]+)\.(\w+))?=(.*)$/s.exec(text) ?? [];
  if (name === undefined) throw new InvalidArgumentError("Write it as NAME=VALUE.");
  let value: unknown;
  try {
    // A credential is text, whatever it looks like.
    value = /token|secret|password|key|user|role/i.test(name) ? written : JSON.parse(written);
  } catch {
    value = written;
  }
  if (table === undefined) return { ...earlier, [name]: value };
  const tables = earlier[name] as Record<string, object> | undefined;
  return { ...earlier, [name]: { ...tables, [table]: { ...tables?.[table], [inner]: value } } };
}

/** A mistake is left for later, because commander's own message would repeat the header, which may be a secret. */
function addHeader(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, name = "", value = ""] = /^([\w-]+):\s*(.*)$/s.exec(text) ?? [];
  return { ...earlier, [name]: value };
}
