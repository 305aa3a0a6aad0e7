import { MetaMapsError, type TaskOptions, type Warning } from "@metamaps/core";
import { writeResult } from "../files/write.ts";
import { ExitError } from "./exit.ts";
import { Status } from "./status.ts";
import { inFlags } from "./wording.ts";

const WRONG_CALLS = ["invalid-option", "unknown-filter"];
const INTERRUPTED = 130;

/** What a command needs of the terminal while it works. */
export interface Task {
  /** To pass on to every long call. */
  readonly options: TaskOptions;
  readonly status: Status;
  warn(warning: Warning): void;
  /** Writes a result to standard output. */
  print(result: string | Uint8Array): Promise<void>;
}

/** Runs a command's work with progress and Ctrl-C, and turns whatever it throws into one message and an exit code. */
export async function runTask(work: (task: Task) => Promise<void>): Promise<void> {
  const controller = new AbortController();
  const cancel = (): void => controller.abort();
  // Once only: a second Ctrl-C ends the process at once.
  process.once("SIGINT", cancel).once("SIGTERM", cancel);
  // A closing terminal may send this twice, once itself and once through the shell.
  process.on("SIGHUP", cancel);
  const status = new Status();
  try {
    await work({
      options: { signal: controller.signal, onProgress: status.onProgress },
      status,
      warn: ({ message }) => status.say(`warning: ${inFlags(message)}`),
      print(result) {
        status.pause();
        return writeResult(result);
      },
    });
  } catch (error) {
    if (error instanceof ExitError) throw error;
    status.say(describe(error));
    if (controller.signal.aborted) throw new ExitError(INTERRUPTED);
    throw new ExitError(error instanceof MetaMapsError && WRONG_CALLS.includes(error.code) ? 2 : 1);
  } finally {
    status.stop();
    process.off("SIGINT", cancel).off("SIGTERM", cancel).off("SIGHUP", cancel);
  }
}

export function wrongCall(message: string, hint?: string): MetaMapsError {
  return new MetaMapsError("invalid-option", message, { hint });
}

function describe(error: unknown): string {
  if (error instanceof MetaMapsError) return inFlags(error.describe()).replace(/^(?! )/gm, "error: ");
  const detail =
    error instanceof Error ? (process.env.METAMAPS_DEBUG ? error.stack : error.message) : String(error);
  return `error: Something went wrong inside MetaMaps: ${detail}\n  Please report it. METAMAPS_DEBUG=1 shows where it happened.`;
}
