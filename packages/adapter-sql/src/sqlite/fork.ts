import { type ChildProcess, fork } from "node:child_process";
import { createRequire } from "node:module";

let spare: ChildProcess | undefined;

/** A worker takes as long to start as Node does. A program that will open SQLite may load itself meanwhile. */
export function startSpareWorker(): void {
  // A failure shows when a worker is needed, and is started again.
  spare ??= start().on("error", () => undefined);
  setIdle(spare, true);
}

/** A process that runs worker.ts. */
export function forkWorker(): ChildProcess {
  const worker = spare?.connected ? spare : start();
  spare = undefined;
  setIdle(worker, false);
  return worker;
}

/** An idle worker does not keep its parent alive, and ends with it. */
export function setIdle(worker: ChildProcess, isIdle: boolean): void {
  worker[isIdle ? "unref" : "ref"]();
  worker.channel?.[isIdle ? "unref" : "ref"]();
}

function start(): ChildProcess {
  return fork(createRequire(import.meta.url).resolve("#assets/sqlite-worker.cjs"), {
    env: {},
    execArgv: [],
    serialization: "advanced",
    stdio: ["ignore", "ignore", "ignore", "ipc"],
  });
}
