import type { Graph, LaidOutMap, Progress, TaskOptions } from "@metamaps/core";
import type { ArrangeOptions } from "../arrangements/arrange.ts";
import { checkDrawable, stopIfCancelled } from "../input/check.ts";
import { solveLayout } from "./solve.ts";
import { layoutTask, placeNodes } from "./task.ts";

export interface LayoutOptions extends TaskOptions, ArrangeOptions {}

/** Gives every node a position and a radius. The same input always gives the same map. */
export function layout(
  graph: Graph,
  { previous, atlas, signal, onProgress }: LayoutOptions = {},
): LaidOutMap {
  checkDrawable(graph);
  stopIfCancelled(signal);
  const task = layoutTask(graph, previous, atlas);
  const report = layoutReporter(graph, onProgress);
  const positions = solveLayout(task, (share) => {
    stopIfCancelled(signal);
    report(share);
  });
  report(1);
  return placeNodes(graph, task, positions);
}

/** Turns shares of the work into progress, once for each whole per cent. */
export function layoutReporter(graph: Graph, onProgress: TaskOptions["onProgress"]): (share: number) => void {
  const message = `Laying out ${graph.nodes.length} nodes`;
  let last: Progress | undefined;
  return (share) => {
    const done = Math.floor(share * 100);
    if (done === last?.done) return;
    last = { stage: "layout", message, done, total: 100 };
    onProgress?.(last);
  };
}
