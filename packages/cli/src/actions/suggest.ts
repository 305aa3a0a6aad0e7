import { existsSync } from "node:fs";
import { mkdir, readFile, stat } from "node:fs/promises";
import { join } from "node:path";
import { type View, withoutSecrets } from "@metamaps/core";
import { renderMap } from "@metamaps/runtime";
import { readInputs } from "../files/input.ts";
import { checkOutput } from "../files/output.ts";
import { saveView, viewText } from "../files/save-view.ts";
import { writeWhole } from "../files/write.ts";
import { type DrawingFlags, drawingOptions } from "../options/drawing.ts";
import type { SourceFlags } from "../options/source.ts";
import { isSuggestionsPage, suggestionsPage } from "../report/suggestions-page.ts";
import { withConnection } from "../sources/connect.ts";
import { withSource } from "../sources/name.ts";
import { cachedOptions } from "../sources/profile.ts";
import { runTask, wrongCall } from "../terminal/task.ts";

export interface SuggestFlags extends SourceFlags, Pick<DrawingFlags, "theme"> {
  readonly output?: string;
  readonly json?: boolean;
  readonly refresh?: boolean;
}

const LONGEST_NAME = 60;

export function suggest(typed: string[], flags: SuggestFlags): Promise<void> {
  return runTask(async (task) => {
    const input = await readInputs(typed);
    if (input.kind !== "source")
      throw wrongCall(`suggest takes a source, not a ${input.kind}.`, "Draw it with `metamaps map`.");
    const { output: folder } = flags;
    if (folder !== undefined) await checkFolder(folder);
    const origin = input.urls;
    const options = cachedOptions(origin, flags, task);

    const views = await withConnection(origin, flags, task, async (connection) => {
      const suggested = (await connection.suggest(options)).map(({ view }) =>
        withSource(view, input.urls, flags),
      );
      if (folder === undefined) return suggested;
      await mkdir(folder, { recursive: true });
      const entries = suggested.map((view, i) => ({ view, name: fileNameOf(view, i) }));
      for (const { view, name } of entries) {
        const [picture, saved] = [join(folder, `${name}.svg`), join(folder, `${name}.json`)];
        await checkOutput(saved, "-o", origin);
        const graph = await connection.run(view, options);
        await writeWhole(
          picture,
          await renderMap(graph, { ...drawingOptions(flags), ...task.options, format: "svg" }),
        );
        // A view that is there may have been edited since.
        if (existsSync(saved)) task.status.say(`Kept ${saved}, which was there already.`);
        else await saveView(await connection.spellOut(view, options), ".", saved, task);
      }
      await writeWhole(join(folder, "index.html"), suggestionsPage(entries));
      task.status.say(`Wrote ${join(folder, "index.html")}.`);
      return suggested;
    });
    await task.print(
      flags.json
        ? viewText(views.map(withoutSecrets))
        : views.map(({ title, description }, i) => `${i + 1}. ${title}\n   ${description}\n`).join(""),
    );
  });
}

async function checkFolder(folder: string): Promise<void> {
  if (existsSync(folder) && !(await stat(folder)).isDirectory())
    throw wrongCall(`${folder} is a file, and -o names a folder.`, "Choose another name.");
  const page = await readFile(join(folder, "index.html"), "utf8").catch(() => undefined);
  if (page !== undefined && !isSuggestionsPage(page))
    throw wrongCall(
      `Writing to ${folder} would replace its own index.html.`,
      "Choose another folder for -o.",
    );
}

function fileNameOf({ title = "" }: View, index: number): string {
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  return [...[index + 1, ...words].join("-")].slice(0, LONGEST_NAME).join("");
}
