import { existsSync } from "node:fs";
import { type CatalogChange, checkCatalog } from "@metamaps/core";
import { withExactOrphans } from "@metamaps/core/internal";
import { kindOf, readCatalog, readOrigin } from "../files/input.ts";
import { checkOutput, deliver } from "../files/output.ts";
import { jsonOrText } from "../report/answer.ts";
import { withConnection } from "../sources/connect.ts";
import { inferenceOptions } from "../sources/profile.ts";
import { ExitError } from "../terminal/exit.ts";
import { runTask, wrongCall } from "../terminal/task.ts";
import { type CheckFlags, describeRename } from "./check.ts";

export function checkSource(argument: string, path: string, flags: CheckFlags): Promise<void> {
  return runTask(async (task) => {
    if (flags.prune || flags.output !== undefined)
      throw wrongCall(
        "--prune and -o mend a view, and do not go with --against.",
        "Use --update to accept the changes.",
      );
    const origin = await readOrigin([argument]);
    if (flags.update) {
      await checkOutput(path, "--against", origin);
      if (existsSync(path) && (await kindOf(path)) !== "catalog")
        throw wrongCall(
          `Writing to ${path} would replace a file that is no catalog.`,
          "Choose another name, ending in .json.",
        );
      const catalog = await withConnection(origin, flags, task, async (connection) =>
        withExactOrphans(
          connection,
          await connection.profile(inferenceOptions(origin, { ...flags, refresh: true }, task)),
          task.options,
        ),
      );
      return deliver(`${JSON.stringify(catalog, null, 2)}\n`, path, task);
    }

    const saved = await readCatalog(path);
    const changes = await withConnection(origin, flags, task, (connection) =>
      checkCatalog(connection, saved, task.options),
    );
    const isBroken = changes.some(({ isBreaking }) => isBreaking);
    const report = [
      ...changes.toSorted((a, b) => Number(b.isBreaking) - Number(a.isBreaking)).flatMap(describe),
      isBroken
        ? `The source no longer fits ${path}. --update accepts the changes.`
        : `The source fits ${path}.`,
    ];
    await task.print(jsonOrText(flags, { isBroken, changes }, report.join("\n")));
    if (isBroken) throw new ExitError(1);
  });
}

function describe({ message, isBreaking, renamedTo }: CatalogChange): string[] {
  return [`${isBreaking ? "broken" : "note"}: ${message}`, ...describeRename(renamedTo)];
}
