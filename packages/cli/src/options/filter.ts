import { type Command, InvalidArgumentError } from "commander";
import { wholeNumber } from "./numbers.ts";

export interface FilterFlags {
  readonly set?: Record<string, string>;
  readonly maxNodes?: number;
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

export function addSetting(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const [, id, value = ""] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (id === undefined) throw new InvalidArgumentError("Write it as ID=VALUE.");
  if (Object.hasOwn(earlier, id))
    throw new InvalidArgumentError("This filter is set twice. For several values, write ID=a,b.");
  return { ...earlier, [id]: value };
}
