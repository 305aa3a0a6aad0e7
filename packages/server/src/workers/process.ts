import { type ChildProcess, fork } from "node:child_process";
import { writeFile } from "node:fs/promises";
import { getPriority, setPriority } from "node:os";
import { pathOf } from "../assets.ts";
import type { Ending } from "./endings.ts";

/** Of the server's own flags, those that say whom to trust and how to connect. A loader is not meant for our script. */
const INHERITED_FLAGS = /^--(use-[\w-]+-ca|use-env-proxy|tls-[\w.-]+|openssl-[\w-]+|dns-result-order)(=|$)/;
const HAS_GROUPS = process.platform !== "win32";
const NICER_BY = 10;
const LAST_WORDS_LENGTH = 8192;

export interface WorkerProcess {
  readonly child: ChildProcess;
  readonly ended: Promise<Ending>;
  kill(): void;
}

/** A process, not a thread: V8 ends the whole process when one large allocation passes a thread's limit. */
export function startProcess(heapMegabytes: number, isLowPriority: boolean): WorkerProcess {
  const child = fork(pathOf("#worker"), {
    execArgv: [
      ...process.execArgv.filter((flag) => INHERITED_FLAGS.test(flag)),
      `--max-old-space-size=${heapMegabytes}`,
    ],
    serialization: "advanced",
    stdio: ["ignore", "ignore", "pipe", "ipc"],
    // In a group of its own, whatever it has started can be ended with it.
    detached: HAS_GROUPS,
  });
  const { pid } = child;
  if (pid !== undefined) {
    if (isLowPriority) attempt(() => setPriority(pid, Math.min(19, getPriority() + NICER_BY)));
    // When the machine's memory runs out, Linux then ends a worker, and not the server.
    if (process.platform === "linux") writeFile(`/proc/${pid}/oom_score_adj`, "1000").catch(() => undefined);
  }
  const kill = (): void =>
    attempt(() => (HAS_GROUPS && pid ? process.kill(-pid, "SIGKILL") : child.kill("SIGKILL")));

  // What it prints may hold rows, so it is only searched, and never logged.
  let lastWords = "";
  let hasSaidOutOfMemory = false;
  child.stderr?.on("data", (chunk: Buffer) => {
    lastWords = lastWords.slice(-LAST_WORDS_LENGTH) + chunk.toString("latin1");
    hasSaidOutOfMemory ||= /out of memory|allocation failed|invalid (size|table size)|bad_alloc/i.test(
      lastWords,
    );
  });
  const ended = new Promise<Ending>((resolve) => {
    child.once("exit", kill);
    child.once("close", (code, signal) =>
      resolve({
        isOutOfMemory: hasSaidOutOfMemory || signal === "SIGKILL",
        how: signal ?? `exit code ${code}`,
      }),
    );
    child.on("error", ({ code = "no start" }: NodeJS.ErrnoException) => {
      if (pid === undefined) resolve({ isOutOfMemory: false, how: code });
    });
  });
  return { child, ended, kill };
}

/** For calls that fail if the process has ended meanwhile, which is heard of elsewhere. */
function attempt(call: () => unknown): void {
  try {
    call();
  } catch {}
}
