import { MetaMapsError } from "@metamaps/core";
import type { Order, Parcel } from "../jobs/job.ts";
import type { Setup } from "../jobs/workshop.ts";
import type { Log } from "../log.ts";
import { untilAborted } from "../waiting.ts";
import { type Ending, notStarted, refusalFor } from "./endings.ts";
import { hasLongJob, kindOf, place, type Room } from "./placing.ts";
import { type Job, Worker } from "./worker.ts";

const REVIEW_MS = 100;
const IDLE_MS = 300_000;
const KEPT_WHEN_IDLE = 2;

interface PoolOptions extends Room {
  /** Each job has a worker to itself, which yields the processor to all other work. */
  readonly isForHeavyWork: boolean;
}

/** Worker processes, started as jobs need them, and the jobs that wait for one. */
export class Pool {
  readonly #setup: Setup;
  readonly #options: PoolOptions;
  readonly #log: Log;
  readonly #review = setInterval(() => this.#lookOver(), REVIEW_MS).unref();
  #workers: Worker[] = [];
  #waiting: Job[] = [];
  #isClosed = false;
  #canStart = true;

  constructor(setup: Setup, options: PoolOptions, log: Log) {
    this.#setup = setup;
    this.#options = options;
    this.#log = log;
  }

  run(order: Order): Promise<Parcel> {
    const output = new Promise<Parcel>((resolve, reject) => {
      this.#waiting.push({ ...order, isAlone: this.#options.isForHeavyWork, resolve, reject });
      this.#dispatch();
    });
    return untilAborted(output, order.signal);
  }

  forget(key: string): void {
    for (const worker of this.#workers) worker.forget(key);
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    clearInterval(this.#review);
    this.#dispatch();
    await Promise.all(this.#workers.map((worker) => worker.close()));
  }

  readonly #dispatch = (): void => {
    const now = performance.now();
    const unplaced = new Set<string>();
    this.#waiting = this.#waiting.filter((job) => {
      if (this.#isClosed) job.reject(new MetaMapsError("cancelled", "The server is stopping."));
      if (this.#isClosed || job.signal.aborted) return false;
      if (unplaced.size > 0 && unplaced.has(kindOf(job))) return true;
      const choice = place(job, this.#workers, this.#options, now);
      if (choice === "grow") this.#grow();
      if (typeof choice === "string") unplaced.add(kindOf(job));
      else choice.start(job);
      return typeof choice === "string";
    });
  };

  /** One at a time, since a job that waits takes whichever worker is free first. */
  #grow(): void {
    if (this.#workers.some(({ heardAt }) => heardAt === undefined)) return;
    try {
      const worker = new Worker(this.#setup, this.#options.isForHeavyWork, this.#dispatch);
      this.#workers.push(worker);
      this.#canStart = true;
      void worker.ended.then((ending) => this.#bury(worker, ending));
    } catch (thrown) {
      // Not at once, since the list of those who wait is being gone through.
      queueMicrotask(() => this.#failToStart((thrown as NodeJS.ErrnoException).code ?? "no start"));
    }
  }

  #failToStart(how: string): void {
    this.#canStart = false;
    for (const job of this.#waiting.splice(0)) job.reject(notStarted(how));
  }

  #bury(worker: Worker, { lost, ...ending }: Ending & { lost: readonly Job[] }): void {
    this.#workers = this.#workers.filter((other) => other !== worker);
    if (!worker.isLeaving) this.#log("warn", "a worker ended", { code: ending.how });
    if (worker.heardAt === undefined) this.#failToStart(ending.how);
    // Jobs only read, so those that may be innocent are tried again, each alone.
    for (const job of lost) {
      if (job.isSecondTry || (ending.isOutOfMemory && lost.length === 1 && !worker.isLeaving))
        job.reject(refusalFor(ending, this.#setup.limits.workerHeap));
      else this.#waiting.unshift({ ...job, isAlone: true, isSecondTry: true });
    }
    this.#dispatch();
  }

  #lookOver(): void {
    const { isForHeavyWork, workers: most } = this.#options;
    const now = performance.now();
    for (const [i, worker] of this.#workers.entries()) {
      worker.endIfStuck(now);
      const isIdle = worker.running.size === 0 && now - (worker.heardAt ?? now) > IDLE_MS;
      if (isIdle && !worker.isLeaving && (isForHeavyWork || i >= KEPT_WHEN_IDLE)) void worker.close();
    }
    // A spare is started before anyone has to wait for one.
    const hasRoom = this.#canStart && this.#workers.length > 0 && this.#workers.length < most;
    if (!isForHeavyWork && hasRoom && this.#workers.every((worker) => hasLongJob(worker, now))) this.#grow();
    if (this.#waiting.length > 0) this.#dispatch();
  }
}
