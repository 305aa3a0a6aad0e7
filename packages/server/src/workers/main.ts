// A worker's process. It runs the jobs that the server sends, and ends when the server lets go of it.
import type { Task } from "../jobs/job.ts";
import type { Catalogs } from "../jobs/loan.ts";
import { Workshop } from "../jobs/workshop.ts";
import { type FromWorker, failureOf, PULSE_MS, sendAhead, type ToWorker, withParts } from "./messages.ts";

const LEAVING_MS = 3000;

interface Running {
  readonly controller: AbortController;
  supply?(catalogs: Catalogs): void;
}

const running = new Map<number, Running>();
const ahead = new Map<number, Uint8Array[]>();
const pulse = setTimeout(beat, PULSE_MS);
let workshop: Workshop;

function send(message: FromWorker): Promise<void> {
  return new Promise((sent) => process.send?.(message, undefined, undefined, () => sent()));
}

function beat(): void {
  if (running.size === 0) return;
  void send({ kind: "pulse" });
  pulse.refresh();
}

async function run(id: number, task: Task): Promise<void> {
  const job: Running = { controller: new AbortController() };
  if (running.size === 0) pulse.refresh();
  running.set(id, job);
  try {
    const output = await workshop.run(task, {
      signal: job.controller.signal,
      onProgress: (progress) => void send({ kind: "progress", id, progress }),
      catalogs: () =>
        new Promise((resolve) => {
          job.supply = resolve;
          void send({ kind: "needs catalogs", id });
        }),
    });
    await send({ kind: "done", id, output: await sendAhead(id, output, send) });
  } catch (thrown) {
    await send({ kind: "failed", id, failure: failureOf(thrown) });
  } finally {
    running.delete(id);
  }
}

process.on("message", (message: ToWorker) => {
  switch (message.kind) {
    case "setup":
      workshop = new Workshop(message.setup);
      return void send({ kind: "pulse" });
    case "part":
      return void ahead.set(message.id, [...(ahead.get(message.id) ?? []), message.part]);
    case "start": {
      const { id, task } = message;
      void run(id, { ...task, input: withParts(task.input, ahead.get(id)) });
      return void ahead.delete(id);
    }
    case "catalogs":
      return running.get(message.id)?.supply?.(message.catalogs);
    case "cancel":
      return running.get(message.id)?.controller.abort();
    case "forget":
      return workshop.forget(message.key);
    case "leave":
      return process.disconnect();
  }
});

// Queries under way are cancelled in their sources, even if the server was killed.
process.once("disconnect", () => {
  for (const { controller } of running.values()) controller.abort();
  setTimeout(() => process.exit(), LEAVING_MS).unref();
  void workshop?.close();
});

// A signal for the whole service must leave the server its time to finish requests.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => undefined);
