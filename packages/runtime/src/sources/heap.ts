import { getHeapStatistics } from "node:v8";

/** One call's rows may fill a quarter of the heap, since the graph, its layout and its text each take as much again. */
export function bytesForRows(): number {
  return getHeapStatistics().heap_size_limit / 4;
}
