import type { Catalog } from "@metamaps/core";
import { openTyped, using } from "../connect.ts";
import type { SourceFlags } from "../source-options.ts";
import { printable } from "../terminal/status.ts";
import { runTask } from "../terminal/task.ts";

export interface ProfileFlags extends SourceFlags {
  readonly json?: boolean;
}

export function profile(sources: string[], flags: ProfileFlags): Promise<void> {
  return runTask(async (task) => {
    const catalog = await using(openTyped(sources, flags, task), (connection) =>
      connection.profile(task.options),
    );
    await task.print(`${flags.json ? JSON.stringify(catalog, null, 2) : printable(report(catalog))}\n`);
  });
}

function report({ tables, relations }: Catalog): string {
  return [
    ...tables.map(
      ({ name, rows = 0, key }) =>
        `${name}: ${rows.toLocaleString("en")} rows, key ${key?.join(", ") ?? "none"}`,
    ),
    "",
    ...relations.map(
      ({ from, fromFields, to, toFields }) =>
        `${from}(${fromFields.join(", ")}) → ${to}(${toFields.join(", ")})`,
    ),
  ].join("\n");
}
