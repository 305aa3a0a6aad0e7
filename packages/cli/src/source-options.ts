import type { ViewSource } from "@metamaps/core";
import { type Command, InvalidArgumentError } from "commander";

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

export interface FilterFlags {
  readonly set?: Record<string, string>;
  readonly maxNodes?: number;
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
    .option("--env <name>", "let a view read this variable; METAMAPS_* need no leave", addToList);
}

export function addFilterOptions(command: Command): Command {
  return command
    .option("--set <id=value>", "fill a filter: a, a,b or 1..5", addSetting)
    .option(
      "--max-nodes <n>",
      "beyond this many nodes, draw a connected sample (default: 5000)",
      wholeNumber,
    );
}

export function wholeNumber(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new InvalidArgumentError("Give a whole number.");
  return Number(text);
}

export function positiveNumber(text: string): number {
  if (!(Number(text) > 0 && Number.isFinite(Number(text))))
    throw new InvalidArgumentError("Give a number above 0.");
  return Number(text);
}

function addToList(text: string, earlier: string[] = []): string[] {
  return [
    ...earlier,
    ...text
      .split(",")
      .map((item) => item.trim())
      .filter(Boolean),
  ];
}

function addSetting(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, id, value = ""] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (id === undefined) throw new InvalidArgumentError("Write it as ID=VALUE.");
  if (Object.hasOwn(earlier, id))
    throw new InvalidArgumentError("This filter is set twice. For several values, write ID=a,b.");
  return { ...earlier, [id]: value };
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
