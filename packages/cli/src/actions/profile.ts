import { readOrigin } from "../files/input.ts";
import type { ProfilingFlags } from "../options/profile.ts";
import type { SourceFlags } from "../options/source.ts";
import { profileReport } from "../report/profile-report.ts";
import { openOrigin, profiledCatalog } from "../sources/choose-view.ts";
import { using } from "../sources/connect.ts";
import { printable } from "../terminal/status.ts";
import { runTask } from "../terminal/task.ts";
import { printExplanation } from "./explain.ts";

export interface ProfileFlags extends SourceFlags, ProfilingFlags {
  readonly json?: boolean;
  readonly fields?: boolean;
  readonly dryRun?: boolean;
}

export function profile(sources: string[], flags: ProfileFlags): Promise<void> {
  return runTask(async (task) => {
    const origin = await readOrigin(sources);
    await using(openOrigin(origin, flags, task), async (connection) => {
      if (flags.dryRun) return printExplanation(await connection.explainProfile(), flags, task);
      const catalog = await profiledCatalog(connection, origin, flags, task);
      const unread = catalog.findings.filter(({ code }) => code === "unread").length;
      const message = `${unread} of ${catalog.tables.length} tables could not be read. The findings say why.`;
      if (unread > 0) task.warn({ code: "unread", message });
      await task.print(
        `${flags.json ? JSON.stringify(catalog, null, 2) : printable(profileReport(catalog, flags))}\n`,
      );
    });
  });
}
