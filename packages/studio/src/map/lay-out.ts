import { type Graph, type LaidOutMap, MetaMapsError } from "@metamaps/core";
import { loadAtlas } from "@metamaps/renderer-svg";
import { layoutTask, needsDetailedAtlas, type Positions, placeNodes } from "@metamaps/renderer-svg/internal";

/** With fewer nodes in common than these, the earlier places would only hold the new picture back. */
const LEAST_KEPT = { nodes: 20, share: 0.2 };

const startWorker = (): Worker =>
  new Worker(new URL("./layout-worker.ts", import.meta.url), { type: "module" });
let idle: Worker | undefined;

/** Lays a graph out in a worker, which gets only arrays of numbers. Cancelling ends the worker. */
export async function layOut(
  graph: Graph,
  previous: LaidOutMap | undefined,
  signal: AbortSignal,
): Promise<LaidOutMap> {
  // A group and a row may share an id, and nothing else.
  const groupsOf = ({ view }: Graph, type: string) =>
    String(view.nodes.find(({ id }) => id === type)?.groupBy);
  const regrouped = graph.view.nodes.flatMap(({ id }) =>
    previous && groupsOf(previous, id) !== groupsOf(graph, id) ? id : [],
  );
  const nodes = previous?.nodes.filter(({ type }) => !regrouped.includes(type)) ?? [];
  const earlier = new Set(nodes.map(({ id }) => id));
  const kept = graph.nodes.filter(({ id }) => earlier.has(id)).length;
  const isAkin =
    kept >= LEAST_KEPT.share * Math.max(earlier.size, graph.nodes.length) ||
    (kept >= LEAST_KEPT.nodes && graph.nodes.length >= earlier.size / 2);
  // Rows with no edges were only packed together, and have no shape to keep.
  const hasShape = previous && isAkin && (previous.edges.length > 0 || graph.edges.length === 0);
  const task = layoutTask(
    graph,
    hasShape ? { nodes } : undefined,
    needsDetailedAtlas(graph) ? await loadAtlas() : undefined,
  );
  signal.throwIfAborted();
  const worker = idle ?? startWorker();
  idle = undefined;
  const positions = await new Promise<Positions>((resolve, reject) => {
    const stop = (): void => {
      worker.terminate();
      reject(
        new MetaMapsError("internal", "The layout failed.", { hint: "Try again, or lower the budget." }),
      );
    };
    signal.addEventListener("abort", stop);
    worker.onerror = stop;
    worker.onmessage = ({ data }) => {
      signal.removeEventListener("abort", stop);
      resolve(data);
    };
    worker.postMessage(task);
  });
  idle = worker;
  return placeNodes(graph, task, positions);
}
