import { throwIfCancelled } from "../errors/error.ts";

const MILLISECONDS_BETWEEN_PAUSES = 50;

/** Runs long work in slices, so that its host can answer others meanwhile, and a signal can stop it. */
export async function withPauses<T>(work: Generator<void, T>, signal: AbortSignal | undefined): Promise<T> {
  for (let since = Date.now(); ; ) {
    const step = work.next();
    if (step.done) return step.value;
    if (Date.now() - since < MILLISECONDS_BETWEEN_PAUSES) continue;
    await new Promise((resume) => setTimeout(resume, 0));
    throwIfCancelled(signal);
    since = Date.now();
  }
}
