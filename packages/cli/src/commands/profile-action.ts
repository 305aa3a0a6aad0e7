import { type Origin, openOrigin, profiledCatalog } from "../choose-view.ts";
import { using } from "../connect.ts";
import { readInput } from "../files/input.ts";
import { profileReport } from "../report/profile-report.ts";
import type { SourceFlags } from "../source-options.ts";
import { printable } from "../terminal/status.ts";
import { runTask, wrongCall } from "../terminal/task.ts";
import { printExplanation } from "./explain-action.ts";

export interface CacheFlags {
  readonly budget?: number;
  readonly refresh?: boolean;
}

export interface ProfileFlags extends SourceFlags, CacheFlags {
  readonly json?: boolean;
  readonly fields?: boolean;
  readonly dryRun?: boolean;
}

export function profile(sources: string[], flags: ProfileFlags): Promise<void> {
  return runTask(async (task) => {
    const origin = await originOf(sources);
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

/** Sources as they were typed, or one view or backup that names them. */
export async function originOf(typed: readonly string[]): Promise<Origin> {
  const inputs = await Promise.all(typed.map(readInput));
  const saved = inputs.find((input) => input.kind !== "source");
  if (!saved) return typed;
  if (inputs.length > 1)
    throw wrongCall("A view names its own sources.", "Give the view alone, or only sources.");
  return saved.kind === "view" ? saved : { kind: "view", view: saved.backup.view, folder: saved.folder };
}
