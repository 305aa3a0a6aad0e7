import type { RowAddress } from "@metamaps/core";
import { wrongCall } from "../terminal/task.ts";

export interface RowFlags {
  readonly from?: string;
  readonly depth?: number;
}

export function addressOf({ from, depth }: RowFlags): RowAddress | undefined {
  if (from !== undefined) return { ...parseRow(from), depth };
  if (depth !== undefined) throw wrongCall("--depth goes with --from.", "Add --from TABLE:KEY.");
  return undefined;
}

export function parseRow(text: string, what = "--from"): Pick<RowAddress, "table" | "key"> {
  const [, table, key] = /^([^:]+):(.*)$/s.exec(text) ?? [];
  if (table === undefined || key === undefined)
    throw wrongCall(`${what} names a row as TABLE:KEY.`, "For example: customer:42");
  return { table, key };
}
