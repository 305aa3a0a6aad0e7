import { counted, formatCount } from "@metamaps/core/internal";
import { writeExtract } from "@metamaps/runtime";
import { checkExtractPath } from "@metamaps/runtime/internal";
import { readOrigin } from "../files/input.ts";
import { refuseSource } from "../files/output.ts";
import type { FilterFlags } from "../options/filter.ts";
import type { ProfilingFlags } from "../options/profile.ts";
import { addressOf, type RowFlags } from "../options/row.ts";
import type { SourceFlags } from "../options/source.ts";
import { withConnection } from "../sources/connect.ts";
import { inferenceOptions } from "../sources/profile.ts";
import { runTask, wrongCall } from "../terminal/task.ts";

export interface ExtractFlags extends SourceFlags, ProfilingFlags, RowFlags, Pick<FilterFlags, "set"> {
  readonly output: string;
  readonly redact?: boolean;
}

export function extract(argument: string, flags: ExtractFlags): Promise<void> {
  return runTask(async (task) => {
    const { output, set, redact } = flags;
    const from = addressOf(flags);
    const origin = await readOrigin([argument]);
    // With --from, a view gives only its sources and its model.
    const view = "view" in origin && !from ? origin.view : undefined;
    if (set && !view) throw wrongCall("--set fills the filters of a view.", "Give a view, and no --from.");
    if (output === "-")
      throw wrongCall("An extract is written whole or not at all, so it needs a file.", "Give -o a name.");
    await refuseSource(output, "-o", origin);
    await checkExtractPath(output);

    const options = { ...inferenceOptions(origin, flags, task), view, from, set, redact };
    const { tables, warnings } = await withConnection(origin, flags, task, (connection) =>
      writeExtract(connection, output, options),
    );
    for (const warning of warnings) task.warn(warning);
    const counts = Object.entries(tables);
    const total = counts.reduce((sum, [, count]) => sum + count, 0);
    const each = counts.map(([table, count]) => `${table} ${formatCount(count)}`).join(", ");
    task.status.say(
      `Wrote ${output}: ${counted(total, "row")} of ${counted(counts.length, "table")} (${each}).`,
    );
  });
}
