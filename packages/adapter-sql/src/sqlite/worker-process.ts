import type { ChildProcess } from "node:child_process";
import { queryFailed } from "../connect/errors.ts";
import { forkWorker, setIdle } from "./fork.ts";
import type { Reply, Request, RowsRead } from "./worker.ts";

const busyWorkers = new Set<ChildProcess>();

/** An idle worker ends when its parent does. A busy one would not notice until its statement ended. */
function setBusy(worker: ChildProcess, isBusy: boolean): void {
  busyWorkers[isBusy ? "add" : "delete"](worker);
  // One listener serves them all, because Node prints a warning at the eleventh.
  process.off("exit", killBusyWorkers);
  if (busyWorkers.size > 0) process.on("exit", killBusyWorkers);
}

function killBusyWorkers(): void {
  for (const worker of busyWorkers) worker.kill("SIGKILL");
}

/** Our end of the process that runs worker.ts. */
export class WorkerProcess {
  readonly #child = forkWorker();
  readonly #exit: Promise<void>;
  /** The worker answers in the order in which it was asked. */
  readonly #waiting: ((reply: Reply) => void)[] = [];

  constructor() {
    this.#child.on("message", (reply: Reply) => this.#waiting.shift()?.(reply));
    this.#exit = new Promise((done) => {
      const onEnd = (): void => {
        for (const settle of this.#waiting.splice(0))
          settle({ error: { message: "its process ended", code: "EXIT" } });
        done();
      };
      this.#child.on("exit", onEnd).on("error", onEnd);
    });
  }

  setIdle(isIdle: boolean): void {
    setIdle(this.#child, isIdle);
  }

  /** The worker only reads, so killing it loses nothing. */
  async kill(): Promise<void> {
    this.#child.kill("SIGKILL");
    await this.#exit;
  }

  async send(request: Request): Promise<RowsRead | undefined> {
    setBusy(this.#child, true);
    const reply = await new Promise<Reply>((settle) => {
      this.#waiting.push(settle);
      this.#child.send(request);
    });
    setBusy(this.#child, this.#waiting.length > 0);
    if (!("error" in reply)) return reply.page;
    const { message, code, errcode } = reply.error;
    const fault = /^no such (table|column)/.test(message)
      ? "schema-drift"
      : code === "EXIT"
        ? "connection-failed"
        : "query-failed";
    throw queryFailed("SQLite", fault, Object.assign(new Error(message), { code, errcode }));
  }
}

/** SQLite's own primary result code behind one of our errors. */
export function resultCodeOf(error: unknown): number {
  return ((error as { cause?: { errcode?: number } }).cause?.errcode ?? 0) & 0xff;
}
