import { randomUUID } from "node:crypto";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { DuckDBConnection, DuckDBInstance, DuckDBType, DuckDBValue } from "@duckdb/node-api";
import { MetaMapsError, type Value } from "@metamaps/core";
import { loadNativeDriver, messageOf, type QueryFault, queryFailed } from "../connect/errors.ts";
import { Page } from "../connect/page.ts";
import type { RawPage } from "../dialect.ts";

type Driver = typeof import("@duckdb/node-api");

const INTERRUPT_EVERY_MS = 20;

export const quoteName = (name: string): string => `"${name.replaceAll('"', '""')}"`;
export const quoteText = (text: string): string => `'${text.replaceAll("'", "''")}'`;

/** A DuckDB in this process, which can open the given files and nothing else: no other path, no URL, no extension. */
export class Database {
  readonly #driver: Driver;
  readonly #instance: DuckDBInstance;
  #holders = 1;

  private constructor(driver: Driver, instance: DuckDBInstance) {
    this.#driver = driver;
    this.#instance = instance;
  }

  /** `file` is a DuckDB database to read. Without one, tables live in memory. */
  static async open(readable: readonly string[], file?: string): Promise<Database> {
    const driver = await loadNativeDriver<Driver>("@duckdb/node-api");
    const instance = await driver.DuckDBInstance.create(file ?? ":memory:", {
      ...(file !== undefined && { access_mode: "read_only" }),
      autoinstall_known_extensions: "false",
      autoload_known_extensions: "false",
      allow_persistent_secrets: "false",
      // Made only if memory runs out. By default it would lie beside the user's files.
      temp_directory: join(tmpdir(), `metamaps-${randomUUID()}`),
    }).catch((cause) => {
      throw new MetaMapsError("connection-failed", `Cannot open ${file} with DuckDB: ${messageOf(cause)}`, {
        hint: "Check that it is a whole DuckDB file, and close any program that has it open for writing.",
        cause,
      });
    });
    const database = new Database(driver, instance);
    for (const setting of [
      "TimeZone = 'UTC'",
      "Calendar = 'gregorian'",
      `allowed_paths = [${readable.map(quoteText).join(", ")}]`,
      "enable_external_access = false",
      "lock_configuration = true",
    ])
      await database.all(`set global ${setting}`);
    return database;
  }

  /** Each statement has its own connection, because a second one would end a result that is half read. */
  async *query(text: string, params: readonly Value[], signal?: AbortSignal): AsyncGenerator<RawPage> {
    const connection = await this.#instance.connect();
    const bound = params.map((param) => this.#bind(param));
    const wait = <T>(work: Promise<T>): Promise<T> => interruptibly(work, connection, signal);
    try {
      const result = await wait(
        connection.stream(
          text,
          bound.map(([value]) => value),
          bound.map(([, type]) => type),
        ),
      );
      for (;;) {
        const chunk = await wait(result.fetchChunk());
        if (!chunk?.rowCount) return;
        const columns = Array.from({ length: chunk.columnCount }, (_, i) => chunk.getColumnVector(i));
        for (let row = 0, count = chunk.rowCount; row < count; ) {
          const page = new Page();
          for (; row < count && !page.isFull; row++)
            page.add(columns.map((column) => plain(column.getItem(row))));
          yield page.rows;
        }
      }
    } catch (cause) {
      throw queryFailed("DuckDB", faultOf(messageOf(cause)), cause);
    } finally {
      connection.closeSync();
    }
  }

  async all(text: string, params: readonly Value[] = [], signal?: AbortSignal): Promise<RawPage> {
    const pages: RawPage[] = [];
    for await (const page of this.query(text, params, signal)) pages.push(page);
    return pages.flat();
  }

  /** Keeps it open for one more holder, who must close it too. */
  hold(): this {
    this.#holders++;
    return this;
  }

  /** Statements that are running keep the database until they end. */
  close(): void {
    if (--this.#holders === 0) this.#instance.closeSync();
  }

  /** Values go as text, which the query casts, so that the driver rounds nothing. */
  #bind(param: Value): [DuckDBValue, DuckDBType] {
    const { BIGINT, LIST, VARCHAR, listValue } = this.#driver;
    const text = (value: Value): string | null => (value === null ? null : String(value));
    if (Array.isArray(param)) return [listValue(param.map(text)), LIST(VARCHAR)];
    return Number.isSafeInteger(param) ? [BigInt(param as number), BIGINT] : [text(param), VARCHAR];
  }
}

/** An interrupt that comes before the statement has started is lost, so it is repeated. */
async function interruptibly<T>(
  work: Promise<T>,
  connection: DuckDBConnection,
  signal: AbortSignal | undefined,
): Promise<T> {
  let timer: NodeJS.Timeout | undefined;
  const interrupt = (): void => {
    timer = setInterval(() => connection.interrupt(), INTERRUPT_EVERY_MS);
  };
  if (signal?.aborted) interrupt();
  signal?.addEventListener("abort", interrupt);
  try {
    const result = await work;
    signal?.throwIfAborted();
    return result;
  } finally {
    clearInterval(timer);
    signal?.removeEventListener("abort", interrupt);
  }
}

function plain(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  return "bytes" in value ? value.bytes : String(value);
}

function faultOf(message: string): QueryFault {
  return /^(Catalog|Binder) Error.*(does not exist|not found|not have a column)|No files found/.test(message)
    ? "schema-drift"
    : "query-failed";
}
