import { findingQuery } from "@metamaps/core";
import { findingNamed, formatCount } from "@metamaps/core/internal";
import { readOrigin } from "../files/input.ts";
import type { ProfilingFlags } from "../options/profile.ts";
import type { SourceFlags } from "../options/source.ts";
import { jsonOrText } from "../report/answer.ts";
import { profileReport, rowsReport } from "../report/profile-report.ts";
import { withConnection } from "../sources/connect.ts";
import { inferenceOptions } from "../sources/profile.ts";
import { runTask } from "../terminal/task.ts";
import { printExplanation } from "./explain.ts";

export interface ProfileFlags extends SourceFlags, ProfilingFlags {
  readonly json?: boolean;
  readonly fields?: boolean;
  readonly dryRun?: boolean;
  readonly finding?: string;
}

const MOST_ROWS = 10_000;

export function profile(sources: string[], flags: ProfileFlags): Promise<void> {
  return runTask(async (task) => {
    const origin = await readOrigin(sources);
    await withConnection(origin, flags, task, async (connection) => {
      if (flags.dryRun) return printExplanation(await connection.explainProfile(), flags, task);
      const catalog = await connection.profile(inferenceOptions(origin, flags, task));
      if (flags.finding !== undefined) {
        const query = {
          ...findingQuery(catalog, findingNamed(catalog, flags.finding)),
          limit: MOST_ROWS + 1,
        };
        const rows = await connection.query(query, { ...task.options, profile: catalog });
        if (rows.splice(MOST_ROWS).length > 0)
          task.status.say(
            `warning: These are the first ${formatCount(MOST_ROWS)} rows. \`metamaps docs\` gives the SQL for all.`,
          );
        return task.print(jsonOrText(flags, rows, rowsReport(rows)));
      }
      const unread = catalog.findings.filter(({ code }) => code === "unread").length;
      const message = `${unread} of ${catalog.tables.length} tables could not be read. The findings say why.`;
      if (unread > 0) task.warn({ code: "unread", message });
      await task.print(jsonOrText(flags, catalog, profileReport(catalog, flags)));
    });
  });
}
