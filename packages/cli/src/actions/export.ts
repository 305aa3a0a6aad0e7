import { type ExportFormat, type ExportOptions, exportCatalog } from "@metamaps/core";
import { KINDS, kindOfUrl } from "@metamaps/runtime/internal";
import { readOrigin, sourcesIn } from "../files/input.ts";
import { checkOutput, deliver, outputOf } from "../files/output.ts";
import type { ProfilingFlags } from "../options/profile.ts";
import type { SourceFlags } from "../options/source.ts";
import { withConnection } from "../sources/connect.ts";
import { inferenceOptions } from "../sources/profile.ts";
import { printable } from "../terminal/status.ts";
import { runTask, wrongCall } from "../terminal/task.ts";

export interface ExportFlags extends SourceFlags, ProfilingFlags, Pick<ExportOptions, "dialect"> {
  readonly to: ExportFormat;
  readonly output?: string;
}

export function exportModel(sources: string[], flags: ExportFlags): Promise<void> {
  return runTask(async (task) => {
    const output = outputOf(flags);
    if (flags.dialect && flags.to !== "sql" && flags.to !== "dbt")
      throw wrongCall("--dialect goes with --to sql or dbt.", "Leave it out.");
    const origin = await readOrigin(sources);
    await checkOutput(output, "-o", origin);
    const catalog = await withConnection(origin, flags, task, (connection) =>
      connection.profile(inferenceOptions(origin, flags, task)),
    );
    const isMysql = sourcesIn(origin).sources.every(({ url = "" }) => kindOfUrl(url) === KINDS.mysql);
    const dialect = flags.dialect ?? (isMysql ? "mysql" : "postgres");
    const text = exportCatalog(catalog, flags.to, { dialect, onWarning: task.warn });
    await deliver(output === undefined && process.stdout.isTTY ? printable(text) : text, output, task);
  });
}
