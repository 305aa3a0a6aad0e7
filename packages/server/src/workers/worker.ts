import type { Order, Parcel } from "../jobs/job.ts";
import type { Setup } from "../jobs/workshop.ts";
import type { Ending } from "./endings.ts";
import { errorOf, type FromWorker, sendAhead, type ToWorker, withParts } from "./messages.ts";
import { startProcess, type WorkerProcess } from "./process.ts";

/** Time for a cancelled job to stop its query, and for a worker to close its sources. */
const GRACE_MS = 3000;

/** An order on its way through a pool. */
export interface Job extends Order {
  /** It has its worker to itself. */
  readonly isAlone: boolean;
  readonly isSecondTry?: boolean;
  resolve(output: Parcel): void;
  reject(error: unknown): void;
}

interface Running {
  readonly job: Job;
  readonly startedAt: number;
  readonly parts: Uint8Array[];
  readonly cancel: () => void;
  cancelledAt?: number;
}

/** The server's end of one worker process. */
export class Worker {
  readonly running = new Map<number, Running>();
  /** The keys of the connections that it has been asked to open. */
  readonly opened = new Set<string>();
  /** With the jobs that it took along. */
  readonly ended: Promise<Ending & { readonly lost: readonly Job[] }>;
  /** When it last said anything. Undefined until it is ready. */
  heardAt: number | undefined;
  isLeaving = false;
  readonly #process: WorkerProcess;
  #lastId = 0;

  constructor(setup: Setup, isLowPriority: boolean, onChange: () => void) {
    this.#process = startProcess(setup.limits.workerHeap, isLowPriority);
    this.#process.child.on("message", (message: FromWorker) => {
      this.heardAt = performance.now();
      if (message.kind !== "pulse") this.#receive(message);
      onChange();
    });
    this.ended = this.#process.ended.then((ending) => {
      const lost = [...this.running.values()].map(({ job }) => job);
      for (const id of this.running.keys()) this.#end(id);
      return { ...ending, lost };
    });
    void this.#send({ kind: "setup", setup });
  }

  start(job: Job): void {
    const id = ++this.#lastId;
    const { task, signal } = job;
    const sent = sendAhead(id, task.input, this.#send).then((input) =>
      this.#send({ kind: "start", id, task: { ...task, input } }),
    );
    const cancel = (): void => {
      running.cancelledAt ??= performance.now();
      void sent.then(() => this.#send({ kind: "cancel", id }));
    };
    const running: Running = { job, startedAt: performance.now(), parts: [], cancel };
    this.running.set(id, running);
    signal.addEventListener("abort", cancel, { once: true });
    for (const { key } of task.loan?.sources ?? []) this.opened.add(key);
  }

  forget(key: string): void {
    if (this.opened.delete(key)) void this.#send({ kind: "forget", key });
  }

  /** Work that never yields cannot hear a cancellation. Once nobody wants any of its jobs, the process goes. */
  endIfStuck(now: number): void {
    const jobs = [...this.running.values()];
    if (jobs.length === 0 || !jobs.every(({ cancelledAt = now }) => now - cancelledAt > GRACE_MS)) return;
    this.isLeaving = true;
    this.#process.kill();
  }

  async close(): Promise<void> {
    const { kill } = this.#process;
    this.isLeaving = true;
    const impatience = setTimeout(kill, this.heardAt === undefined ? 0 : GRACE_MS);
    void this.#send({ kind: "leave" });
    await this.ended;
    clearTimeout(impatience);
  }

  #receive(message: Exclude<FromWorker, { kind: "pulse" }>): void {
    const { id } = message;
    const running = this.running.get(id);
    if (!running) return;
    const { job, parts } = running;
    if (message.kind === "part") parts.push(message.part);
    else if (message.kind === "progress") job.onProgress?.(message.progress);
    else if (message.kind === "needs catalogs") {
      job.catalogs?.().then(
        (catalogs) => this.#send({ kind: "catalogs", id, catalogs }),
        (error) => {
          job.reject(error);
          running.cancel();
        },
      );
    } else {
      this.#end(id);
      if (message.kind === "done") job.resolve(withParts(message.output, parts));
      else job.reject(errorOf(message.failure));
    }
  }

  #end(id: number): void {
    const running = this.running.get(id);
    running?.job.signal.removeEventListener("abort", running.cancel);
    this.running.delete(id);
  }

  /** A message to a process that has ended is dropped: `ended` tells of that. */
  readonly #send = (message: ToWorker): Promise<void> =>
    new Promise((sent) => {
      const { child } = this.#process;
      if (child.connected) child.send(message, () => sent());
      else sent();
    });
}
