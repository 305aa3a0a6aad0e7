import type { Command } from "commander";
import { positiveNumber } from "./numbers.ts";

/** The flags of a command that profiles its sources. */
export interface ProfilingFlags {
  readonly budget?: number;
  readonly refresh?: boolean;
}

export const SOURCES_ARGUMENT =
  "one source, several to profile together, or a view (.json) for its sources and its model";

export function addProfilingOptions(command: Command): Command {
  return command
    .option(
      "--budget <seconds>",
      "sample the tables that cannot be counted in this time (default: 60)",
      positiveNumber,
    )
    .option("--refresh", "profile again, whatever is cached");
}
