import { getHeapStatistics } from "node:v8";

/** What one call may keep of rows. The graph, its layout and its text each take as much again. */
export function bytesForRows(): number {
  return getHeapStatistics().heap_size_limit / 4;
}
