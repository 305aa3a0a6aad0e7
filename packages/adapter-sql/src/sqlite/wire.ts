import { resolve } from "node:path";
import { MetaMapsError } from "@metamaps/core";
import { codeOf, messageOf, missingDriver } from "../connect/errors.ts";
import type { RawPage, Statement, Wire } from "../dialect.ts";
import { type SqlSettings, timeoutMs } from "../settings.ts";
import { logStampOf, stampOf, unlockedUri } from "./file.ts";
import type { Request, RowsRead } from "./worker.ts";
import { resultCodeOf, WorkerProcess } from "./worker-process.ts";

/** SQLITE_READONLY and SQLITE_CANTOPEN. */
const CANNOT_CREATE = [8, 14];

export async function connect(settings: SqlSettings): Promise<Wire> {
  const path = resolve(settings.url.replace(/^sqlite:(\/\/)?/i, ""));
  return new SqliteWire(path, Math.min(timeoutMs(settings), 10_000));
}

class SqliteWire implements Wire {
  readonly #path: string;
  readonly #busyMs: number;
  #worker: WorkerProcess | undefined;
  #stamp = "";
  #isUnlocked = false;
  #isOpen = false;
  #cursors = 0;

  constructor(path: string, busyMs: number) {
    this.#path = path;
    this.#busyMs = busyMs;
  }

  async begin(): Promise<void> {
    if (this.#stamp !== this.#stampNow()) await this.#open();
    await this.#send({ op: "exec", text: "begin" });
    this.#isOpen = true;
  }

  async *alone(statement: Statement): AsyncGenerator<RawPage> {
    if (this.#stamp !== this.#stampNow()) await this.#open();
    yield* this.query(statement);
  }

  async *query({ text, params }: Statement): AsyncGenerator<RawPage> {
    const cursor = this.#cursors++;
    let page = await this.#read({ op: "start", cursor, text, params, isAlone: !this.#isOpen });
    try {
      for (; page && !page.isLast; page = await this.#read({ op: "next", cursor })) yield page.rows;
      yield page?.rows ?? [];
    } finally {
      if (!page?.isLast) await this.#send({ op: "stop", cursor });
    }
  }

  async end(): Promise<void> {
    if (this.#isOpen) await this.#send({ op: "exec", text: "rollback" });
    this.#isOpen = false;
  }

  setIdle(isIdle: boolean): void {
    this.#worker?.setIdle(isIdle);
  }

  async close(): Promise<void> {
    await this.#worker?.kill();
  }

  async #open(): Promise<void> {
    const [path, busyMs] = [this.#path, this.#busyMs];
    const attempt = async (uri?: string): Promise<void> => {
      this.#isUnlocked = uri !== undefined;
      this.#stamp = this.#stampNow();
      await this.#send({ op: "open", path, uri, busyMs });
    };
    try {
      await attempt().catch((error) => {
        const uri = CANNOT_CREATE.includes(resultCodeOf(error)) ? unlockedUri(path) : undefined;
        if (uri === undefined) throw error;
        return attempt(uri);
      });
    } catch (error) {
      const cause = (error as Error).cause ?? error;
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

  /** With no lock to keep a writer off, a page counts only if the file is still as it was. */
  async #read(request: Request): Promise<RowsRead | undefined> {
    const page = await this.#send(request);
    if (!this.#isUnlocked || this.#stamp === this.#stampNow()) return page;
    throw new MetaMapsError("connection-failed", `${this.#path} changed while it was read.`, {
      hint: "Try again. Its folder is read-only, so it could not be locked.",
    });
  }

  #stampNow(): string {
    return stampOf(this.#path) + (this.#isUnlocked ? logStampOf(this.#path) : "");
  }

  #send(request: Request): Promise<RowsRead | undefined> {
    this.#worker ??= new WorkerProcess();
    return this.#worker.send(request);
  }
}
