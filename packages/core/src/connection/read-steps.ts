import { MetaMapsError } from "../errors/error.ts";
import type { Fetcher } from "../fetch/fetcher.ts";
import type { CallOptions, Connection } from "./connection.ts";

/** Registered, because the `metamaps` package holds a copy of core of its own. */
export const READ_STEPS: unique symbol = Symbol.for("metamaps.read-steps");

export interface StepReader {
  [READ_STEPS]<T>(options: CallOptions, work: (fetcher: Fetcher) => Promise<T>): Promise<T>;
}

/** Runs steps that no view can express, over one snapshot of each source. */
export async function readSteps<T>(
  connection: Connection,
  options: CallOptions,
  work: (fetcher: Fetcher) => Promise<T>,
): Promise<T> {
  if (READ_STEPS in Object(connection))
    return (connection as Connection & StepReader)[READ_STEPS](options, work);
  throw new MetaMapsError("invalid-option", "This is not a connection.", {
    hint: "Give what `await open(…)` returns.",
  });
}
