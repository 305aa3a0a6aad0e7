import { parentPort, workerData } from "node:worker_threads";
import { type LayoutTask, solveLayout } from "@metamaps/renderer-svg/internal";

let reported = 0;
const positions = solveLayout(workerData as LayoutTask, (share) => {
  if (share < reported + 0.01) return;
  reported = share;
  parentPort?.postMessage(share);
});
parentPort?.postMessage(positions);
