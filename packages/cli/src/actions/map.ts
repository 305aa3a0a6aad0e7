import { type Graph, MetaMapsError, type Progress, type View } from "@metamaps/core";
import { counted } from "@metamaps/core/internal";
import { renderMap } from "@metamaps/runtime";
import { FORMATS, loadMapDrawing } from "@metamaps/runtime/internal";
import { type Input, kindOf, readInputs, viewIn } from "../files/input.ts";
import { checkOutput, deliver, formatOf, isSameFile, outputOf, refuseView } from "../files/output.ts";
import { saveView } from "../files/save-view.ts";
import { type DrawingFlags, drawingOptions } from "../options/drawing.ts";
import type { FilterFlags } from "../options/filter.ts";
import { flagName } from "../options/flag-name.ts";
import type { SourceFlags } from "../options/source.ts";
import { type ViewFlags, withView } from "../sources/choose-view.ts";
import { runTask, type Task, wrongCall } from "../terminal/task.ts";

export interface MapFlags extends SourceFlags, FilterFlags, ViewFlags, DrawingFlags {
  readonly output?: string;
  readonly saveView?: string;
}

const NEED_A_SOURCE = [
  "set",
  "maxNodes",
  "from",
  "depth",
  "query",
  "finding",
  "schemas",
  "tables",
  "exclude",
] as const;

export function map(typed: string[], flags: MapFlags): Promise<void> {
  return runTask(async (task) => {
    const output = outputOf(flags);
    const format = formatOf(output, FORMATS);
    const input = await readInputs(typed);
    await checkOutputs(input, output, flags.saveView);

    const drawn = await graphOf(input, flags, preloadingDrawing(task)).catch((error: unknown) => {
      // A backup and a view hold rows, so a schema cannot stand in for them.
      const isPicture = ["svg", "png", "html"].includes(format) && flags.saveView === undefined;
      if (
        isPicture &&
        error instanceof MetaMapsError &&
        error.code === "empty-source" &&
        error.hint?.includes("schema")
      )
        return undefined;
      throw error;
    });
    if (!drawn) {
      task.status.say("The source has no rows, so this is its schema.");
      const { drawSchema } = await import("./schema.ts");
      return drawSchema(typed, flags, task);
    }
    const { graph, view } = drawn;
    for (const warning of graph.warnings) task.warn(warning);
    if (graph.nodes.length === 0) task.status.say("warning: The map is empty: the view selects no rows.");
    const picture = await renderMap(graph, {
      ...drawingOptions(flags),
      ...task.options,
      format,
      onWarning: task.warn,
    });

    if (flags.saveView !== undefined)
      await saveView(view, input.kind === "source" ? "." : input.folder, flags.saveView, task);
    const { nodes, edges, layers } = graph;
    const summary = `${counted(nodes.length, "node")} and ${counted(edges.length, "edge")} on ${counted(layers.length, "layer")}`;
    await deliver(picture, output, task, summary);
  });
}

/** The task, changed so that the drawing code loads during the first wait for the source. */
function preloadingDrawing(task: Task): Task {
  const onProgress = (progress: Progress): void => {
    if (progress.stage === "connect") loadMapDrawing();
    task.options.onProgress?.(progress);
  };
  return { ...task, options: { ...task.options, onProgress } };
}

async function graphOf(input: Input, flags: MapFlags, task: Task): Promise<{ graph: Graph; view: View }> {
  if (input.kind === "backup") {
    const stray = NEED_A_SOURCE.find((flag) => flags[flag] !== undefined);
    if (stray === undefined) return { graph: input.backup, view: input.backup.view };
    throw wrongCall(
      `${flagName(stray)} chooses rows, and a backup's rows are chosen already.`,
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
  input: Input,
  output: string | undefined,
  saved: string | undefined,
): Promise<void> {
  const origin = input.kind === "source" ? input.urls : viewIn(input);
  await checkOutput(output, "-o", origin);
  await checkOutput(saved, "--save-view", origin);
  await refuseView(output);
  if (saved !== undefined && (await kindOf(saved)) === "backup")
    throw wrongCall(`Writing to ${saved} would replace a backup.`, "Choose another name for --save-view.");
  if (output !== undefined && saved !== undefined && (await isSameFile(output, saved)))
    throw wrongCall("-o and --save-view name the same file.", "Give each its own.");
}
