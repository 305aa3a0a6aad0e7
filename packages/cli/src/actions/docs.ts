import { join } from "node:path";
import { counted } from "@metamaps/core/internal";
import { type DictionaryOptions, writeDictionary } from "@metamaps/runtime";
import { checkFolder } from "@metamaps/runtime/internal";
import { modelOf, readOrigin } from "../files/input.ts";
import { refuseSource } from "../files/output.ts";
import type { ProfilingFlags } from "../options/profile.ts";
import type { SourceFlags } from "../options/source.ts";
import { withConnection } from "../sources/connect.ts";
import { catalogToShow } from "../sources/profile.ts";
import { runTask } from "../terminal/task.ts";

export interface DocsFlags
  extends SourceFlags,
    ProfilingFlags,
    Pick<DictionaryOptions, "markdown" | "title" | "theme" | "values" | "maps"> {
  readonly output: string;
}

export function docs(sources: string[], flags: DocsFlags): Promise<void> {
  return runTask(async (task) => {
    const { output: folder, markdown = false, title, theme, values, maps } = flags;
    const origin = await readOrigin(sources);
    await refuseSource(folder, "-o", origin);
    checkFolder(folder, markdown);
    const model = modelOf(origin);
    const files = await withConnection(origin, flags, task, async (connection) => {
      const catalog = await catalogToShow(connection, origin, flags, task);
      const settings = { catalog, model, markdown, title, theme, values, maps, onWarning: task.warn };
      return writeDictionary(connection, folder, { ...task.options, ...settings });
    });
    task.status.say(
      `Wrote ${join(folder, markdown ? "README.md" : "index.html")}, with ${counted(files.length - 1, "more file")}.`,
    );
  });
}
