import { dirname } from "node:path";
import { type Graph, MetaMapsError, type View, withoutSecrets } from "@metamaps/core";
import { renderMap } from "@metamaps/runtime";
import { relocateSource } from "@metamaps/runtime/internal";
import { type RowFlags, withView } from "../choose-view.ts";
import { type DrawingFlags, drawingOptions } from "../drawing-options.ts";
import { type Input, readInput } from "../files/input.ts";
import { formatOf } from "../files/picture.ts";
import { checkWritable, isSameFile, writeWhole } from "../files/write.ts";
import type { FilterFlags, SourceFlags } from "../source-options.ts";
import { runTask, type Task, wrongCall } from "../terminal/task.ts";

export interface MapFlags extends SourceFlags, FilterFlags, RowFlags, DrawingFlags {
  readonly output?: string;
  readonly saveView?: string;
}

const NEED_A_SOURCE = ["set", "maxNodes", "from", "depth", "query", "schemas", "tables", "exclude"] as const;

export function map(argument: string, flags: MapFlags): Promise<void> {
  return runTask(async (task) => {
    const output = flags.output === "-" ? undefined : flags.output;
    const format = formatOf(output);
    const input = await readInput(argument);
    await checkOutputs(argument, input, output, flags.saveView);

    const { graph, view } = await graphOf(input, flags, task);
    for (const warning of graph.warnings) task.warn(warning);
    const picture = await renderMap(graph, {
      ...drawingOptions(flags),
      ...task.options,
      format,
      onWarning: task.warn,
    });

    if (flags.saveView !== undefined)
      await saveView(view, input.kind === "source" ? "." : input.folder, flags.saveView, task);
    if (output === undefined) return task.print(picture);
    await writeWhole(output, picture);
    task.status.say(
      `Wrote ${output}: ${counted(graph.nodes, "node")} and ${counted(graph.edges, "edge")} on ${counted(graph.layers, "layer")}.`,
    );
  });
}

async function graphOf(input: Input, flags: MapFlags, task: Task): Promise<{ graph: Graph; view: View }> {
  if (input.kind === "backup") {
    const stray = NEED_A_SOURCE.find((flag) => flags[flag] !== undefined);
    if (stray === undefined) return { graph: input.backup, view: input.backup.view };
    const flag = stray.replace(/[A-Z]/, (letter) => `-${letter.toLowerCase()}`);
    throw wrongCall(
      `--${flag} chooses rows, and a backup's rows are chosen already.`,
      "Take its view out with --save-view, and run that.",
    );
  }
  return withView(input, flags, task, async (connection, view, options) => {
    const { set, maxNodes, saveView: path } = flags;
    try {
      const graph = await connection.run(view, { ...options, set, maxNodes });
      return {
        graph,
        view: path === undefined ? graph.view : await connection.spellOut(graph.view, options),
      };
    } catch (error) {
      // A view that waits for a filter's value cannot be drawn, but is worth saving.
      const isWaiting =
        error instanceof MetaMapsError && error.problems.every(({ code }) => code === "filter-required");
      if (isWaiting && path !== undefined)
        await saveView(
          await connection.spellOut(view, options),
          input.kind === "view" ? input.folder : ".",
          path,
          task,
        );
      throw error;
    }
  });
}

async function checkOutputs(
  argument: string,
  input: Input,
  output: string | undefined,
  saved: string | undefined,
): Promise<void> {
  const path = argument.replace(/^sqlite:(\/\/)?/i, "");
  if (output !== undefined && input.kind !== "backup" && (await isSameFile(output, path))) {
    throw wrongCall(
      `Writing to ${output} would replace the ${input.kind} itself.`,
      "Choose another name for -o.",
    );
  }
  if (saved !== undefined && input.kind !== "view" && (await isSameFile(saved, path))) {
    throw wrongCall(
      `Saving the view as ${saved} would replace the ${input.kind} itself.`,
      "Choose another name for --save-view.",
    );
  }
  if (output !== undefined && saved !== undefined && (await isSameFile(output, saved))) {
    throw wrongCall("-o and --save-view name the same file.", "Give each its own.");
  }
  for (const target of [output, saved]) if (target !== undefined) await checkWritable(target);
}

export async function saveView(view: View, folder: string, path: string, task: Task): Promise<void> {
  const sources = Object.entries(view.sources ?? {}).map(([name, source]) => [
    name,
    source.url === undefined ? source : { ...source, url: relocateSource(source.url, folder, dirname(path)) },
  ]);
  const saved = withoutSecrets({ ...view, sources: Object.fromEntries(sources) });
  await writeWhole(path, `${JSON.stringify(saved, null, 2)}\n`);
  const unset = [...new Set(JSON.stringify(saved.sources).match(/(?<=\$\{)\w+(?=\})/g))].filter(
    (name) => !process.env[name],
  );
  task.status.say(
    `Wrote the view to ${path}.${unset.length > 0 ? ` It holds no secrets: set ${unset.join(" and ")} to run it.` : ""}`,
  );
}

function counted({ length }: readonly unknown[], noun: string): string {
  return `${length.toLocaleString("en")} ${noun}${length === 1 ? "" : "s"}`;
}
