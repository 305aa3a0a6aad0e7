import { MetaMapsError } from "@metamaps/core";
import { formatCount } from "@metamaps/core/internal";

/** Why a worker's process is gone. */
export interface Ending {
  readonly isOutOfMemory: boolean;
  /** A signal's name, an exit code, or the reason why it never started. */
  readonly how: string;
}

export function refusalFor({ isOutOfMemory, how }: Ending, heapMegabytes: number): MetaMapsError {
  if (!isOutOfMemory) {
    return new MetaMapsError("query-failed", `This work ended the process that ran it, twice (${how}).`, {
      hint: "Check that the source is not damaged, and that the command line can read it.",
    });
  }
  const message = `This needs more memory than a worker has, whose heap is ${formatCount(heapMegabytes)} MB.`;
  return new MetaMapsError("too-large", message, {
    hint: "Ask for fewer rows or fields, or narrow the source. The operator can raise the limit `workerHeap`.",
  });
}

export function notStarted(how: string): MetaMapsError {
  return new MetaMapsError("busy", `The server could not start a worker (${how}).`, {
    hint: "Try again soon. The machine may be short of memory or of processes.",
  });
}
