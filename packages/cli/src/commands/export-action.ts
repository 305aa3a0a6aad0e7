import { type ExportFormat, type ExportOptions, exportCatalog } from "@metamaps/core";
import { openOrigin, profiledCatalog } from "../choose-view.ts";
import { using } from "../connect.ts";
import { checkOutput, writeWhole } from "../files/write.ts";
import type { SourceFlags } from "../source-options.ts";
import { printable } from "../terminal/status.ts";
import { runTask, wrongCall } from "../terminal/task.ts";
import { type CacheFlags, originOf } from "./profile-action.ts";

export interface ExportFlags extends SourceFlags, CacheFlags, Pick<ExportOptions, "dialect"> {
  readonly to: ExportFormat;
  readonly output?: string;
}

export function exportModel(sources: string[], flags: ExportFlags): Promise<void> {
  return runTask(async (task) => {
    const output = flags.output === "-" ? undefined : flags.output;
    if (flags.dialect && flags.to !== "sql")
      throw wrongCall("--dialect goes with --to sql.", "Leave it out.");
    if (output !== undefined) await checkOutput(output, sources);
    const origin = await originOf(sources);
    const catalog = await using(openOrigin(origin, flags, task), (connection) =>
      profiledCatalog(connection, origin, flags, task),
    );
    const urls =
      "view" in origin ? Object.values(origin.view.sources ?? {}).map(({ url = "" }) => url) : origin;
    const dialect =
      flags.dialect ?? (urls.every((url) => /^(mysql|mariadb):/i.test(url)) ? "mysql" : "postgres");
    const text = exportCatalog(catalog, flags.to, { dialect, onWarning: task.warn });
    if (output === undefined) return task.print(process.stdout.isTTY ? printable(text) : text);
    await writeWhole(output, text);
    task.status.say(`Wrote ${output}.`);
  });
}
