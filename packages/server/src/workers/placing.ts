import { PULSE_MS } from "./messages.ts";
import type { Job, Worker } from "./worker.ts";

/** A job that has run for longer may be heavy, and others keep away from its worker. */
const BRIEF_MS = 100;
/** Until then a caller's next job waits for a turn, once they have a worker for each core. More would be no faster. */
const LONG_MS = 400;
/** As many as a worker has connections to a SQL source. */
const MOST_BRIEF_JOBS_TOGETHER = 8;
const SILENT_MS = 3 * PULSE_MS;
/** Each worker has connections of its own, so these keep a source from getting them all at once. */
const MOST_JOBS_ON_A_SOURCE = 24;
const MOST_OF_THEM_FROM_A_CALLER = 12;

export interface Room {
  readonly workers: number;
  /** How many of the workers one caller may keep busy. */
  readonly share: number;
  readonly cores: number;
}

/** The worker that should take a job now, or else whether to start another or to wait. */
export function place(
  job: Job,
  workers: readonly Worker[],
  room: Room,
  now: number,
): Worker | "grow" | "wait" {
  if (isSourceCrowded(job, workers)) return "wait";
  const own = workers.filter((worker) => jobsOf(worker).some(({ caller }) => caller === job.caller));
  const isWithinShare = own.length < room.share;
  const mayJoin = (worker: Worker): boolean => !job.isAlone && !jobsOf(worker).some(({ isAlone }) => isAlone);
  const isReady = ({ heardAt, isLeaving }: Worker): boolean => heardAt !== undefined && !isLeaving;
  const isBrieflyBusy = ({ running }: Worker): boolean =>
    running.size < MOST_BRIEF_JOBS_TOGETHER &&
    [...running.values()].every(
      (other) => other.job.caller === job.caller && now - other.startedAt < BRIEF_MS,
    );
  const hasEveryCore = own.filter((worker) => !hasLongJob(worker, now)).length >= room.cores;

  const free = workers
    .filter(isReady)
    .filter((worker) =>
      worker.running.size === 0 ? isWithinShare && !hasEveryCore : mayJoin(worker) && isBrieflyBusy(worker),
    );
  if (free.length > 0) return best(job, free);
  if (hasEveryCore) return "wait";
  if (isWithinShare && workers.length < room.workers) return "grow";
  // With no room left, a worker whose jobs only wait for their sources is as good as a free one.
  const responsive = (isWithinShare ? workers : own).filter(
    (worker) => isReady(worker) && mayJoin(worker) && now - (worker.heardAt ?? 0) < SILENT_MS,
  );
  return responsive.length > 0 ? best(job, responsive) : "wait";
}

export function hasLongJob({ running }: Worker, now: number): boolean {
  return [...running.values()].some(({ startedAt }) => now - startedAt > LONG_MS);
}

/** Jobs that agree in this are placed alike. */
export function kindOf(job: Job): string {
  return [job.caller, job.isAlone, ...keysOf(job)].join("\n");
}

/** One that has the job's sources open, then the least busy, then the oldest, so that the rest can go. */
function best(job: Job, workers: readonly Worker[]): Worker {
  const unopened = ({ opened }: Worker): number => keysOf(job).filter((key) => !opened.has(key)).length;
  return workers.reduce((a, b) =>
    (unopened(b) - unopened(a) || b.running.size - a.running.size) < 0 ? b : a,
  );
}

function isSourceCrowded(job: Job, workers: readonly Worker[]): boolean {
  const all = workers.flatMap(jobsOf);
  return keysOf(job).some((key) => {
    const reading = all.filter((other) => keysOf(other).includes(key));
    const own = reading.filter(({ caller }) => caller === job.caller);
    return reading.length >= MOST_JOBS_ON_A_SOURCE || own.length >= MOST_OF_THEM_FROM_A_CALLER;
  });
}

function jobsOf({ running }: Worker): Job[] {
  return Array.from(running.values(), ({ job }) => job);
}

function keysOf({ task }: Job): string[] {
  return task.loan?.sources.map(({ key }) => key) ?? [];
}
