import { type Command, Option } from "commander";
import { positiveNumber } from "./numbers.ts";

/** The flags of a command that profiles its sources. */
export interface ProfilingFlags {
  readonly budget?: number;
  readonly refresh?: boolean;
  readonly profile?: boolean;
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
    .addOption(refreshOption());
}

export function noProfileOption(): Option {
  return new Option("--no-profile", "go by declared relations alone, and wait for no profile");
}

/** For every command that may use a cached profile. */
export function refreshOption(): Option {
  return new Option("--refresh", "profile again, whatever is cached");
}
