import { on } from "node:events";
import { type Graph, type LaidOutMap, MetaMapsError } from "@metamaps/core";
import { type LayoutOptions, layout, loadAtlas } from "@metamaps/renderer-svg";
import {
  type LayoutTask,
  layoutReporter,
  layoutTask,
  needsDetailedAtlas,
  type Positions,
  placeNodes,
  stopIfCancelled,
} from "@metamaps/renderer-svg/internal";
import { pathOf } from "./assets.ts";

// Up to about this many nodes and edges, starting a thread takes as long as the layout itself.
const LARGEST_IN_PLACE = 3000;

/** `layout`, without holding up the caller's thread. */
export async function layOutInBackground(graph: Graph, given: LayoutOptions): Promise<LaidOutMap> {
  const options = needsDetailedAtlas(graph) ? { atlas: await loadAtlas(), ...given } : given;
  if (graph.nodes.length + graph.edges.length <= LARGEST_IN_PLACE) return layout(graph, options);
  const task = layoutTask(graph, options.previous, options.atlas);
  const report = layoutReporter(graph, options.onProgress);
  const positions = await solveInWorker(task, report, options.signal);
  report(1);
  return placeNodes(graph, task, positions);
}

async function solveInWorker(
  task: LayoutTask,
  report: (share: number) => void,
  signal?: AbortSignal,
): Promise<Positions> {
  const { Worker } = await import("node:worker_threads");
  stopIfCancelled(signal);
  // The host's flags, such as a loader or --input-type, are not meant for our script.
  const worker = new Worker(pathOf("#assets/layout-worker.cjs"), { workerData: task, execArgv: [] });
  try {
    for await (const [message] of on(worker, "message", { signal })) {
      stopIfCancelled(signal);
      if (typeof message !== "number") return message as Positions;
      report(message);
    }
    throw new Error("The layout's worker stopped without an answer.");
  } catch (cause) {
    stopIfCancelled(signal);
    if ((cause as NodeJS.ErrnoException | undefined)?.code !== "ERR_WORKER_OUT_OF_MEMORY") throw cause;
    throw new MetaMapsError("too-large", "The layout ran out of memory.", {
      cause,
      hint: "Add a filter, or lower the budget (`maxNodes`).",
    });
  } finally {
    await worker.terminate();
  }
}
