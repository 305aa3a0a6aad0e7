import { type ChildProcess, fork } from "node:child_process";
import { statSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { MetaMapsError } from "@metamaps/core";
import { codeOf, messageOf, missingDriver, queryFailed } from "../connect/errors.ts";
import type { RawPage, Statement, Wire } from "../dialect.ts";
import { type SqlSettings, timeoutMs } from "../settings.ts";
import type { Page, Reply, Request } from "./worker.ts";

const ENGINE = "SQLite";

export async function connect(settings: SqlSettings): Promise<Wire> {
  const path = resolve(settings.url.replace(/^sqlite:(\/\/)?/i, ""));
  refuseMissingFile(path);
  const wire = new SqliteWire();
  try {
    await wire.send({ op: "open", path, busyMs: Math.min(timeoutMs(settings), 10_000) });
    await wire.send({ op: "exec", text: "select count(*) from sqlite_schema" });
    return wire;
  } catch (error) {
    await wire.close();
    const cause = (error as Error).cause;
    if (codeOf(cause).endsWith("MODULE_NOT_FOUND")) throw missingDriver("@photostructure/sqlite", cause);
    throw new MetaMapsError(
      "connection-failed",
      `Cannot open ${path} as a SQLite database: ${messageOf(cause)}.`,
      {
        hint: "Check that it is a whole, unencrypted SQLite file that you may read and that no other program has locked.",
        cause,
      },
    );
  }
}

function refuseMissingFile(path: string): void {
  let reason: string | undefined;
  try {
    if (!statSync(path).isFile()) reason = "is not a file";
  } catch (error) {
    reason = codeOf(error) === "EACCES" ? "may not be read" : "does not exist";
  }
  if (reason)
    throw new MetaMapsError("missing-file", `The SQLite file ${path} ${reason}.`, {
      hint: "Check its path.",
    });
}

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

class SqliteWire implements Wire {
  readonly #child: ChildProcess;
  readonly #exit: Promise<void>;
  /** The worker answers in the order in which it was asked. */
  readonly #waiting: ((reply: Reply) => void)[] = [];
  #cursors = 0;

  constructor() {
    const options = { env: {}, execArgv: [], serialization: "advanced" as const };
    this.#child = fork(createRequire(import.meta.url).resolve("#assets/sqlite-worker.cjs"), {
      ...options,
      stdio: ["ignore", "ignore", "ignore", "ipc"],
    });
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

  async begin(): Promise<void> {
    await this.send({ op: "exec", text: "begin" });
  }

  async *query({ text, params }: Statement): AsyncGenerator<RawPage> {
    const cursor = this.#cursors++;
    let page = await this.send({ op: "start", cursor, text, params });
    try {
      for (; page && !page.isLast; page = await this.send({ op: "next", cursor })) yield page.rows;
      yield page?.rows ?? [];
    } finally {
      if (!page?.isLast) await this.send({ op: "stop", cursor });
    }
  }

  async end(): Promise<void> {
    await this.send({ op: "exec", text: "rollback" });
  }

  setIdle(isIdle: boolean): void {
    this.#child[isIdle ? "unref" : "ref"]();
    this.#child.channel?.[isIdle ? "unref" : "ref"]();
  }

  /** The worker only reads, so killing it loses nothing. */
  async close(): Promise<void> {
    this.#child.kill("SIGKILL");
    await this.#exit;
  }

  async send(request: Request): Promise<Page | undefined> {
    setBusy(this.#child, true);
    const reply = await new Promise<Reply>((settle) => {
      this.#waiting.push(settle);
      this.#child.send(request);
    });
    setBusy(this.#child, this.#waiting.length > 0);
    if (!("error" in reply)) return reply.page;
    const { message, code } = reply.error;
    const fault = /^no such (table|column)/.test(message)
      ? "schema-drift"
      : code === "EXIT"
        ? "connection-failed"
        : "query-failed";
    throw queryFailed(ENGINE, fault, Object.assign(new Error(message), { code }));
  }
}
