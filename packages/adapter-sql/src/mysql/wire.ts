import { randomUUID } from "node:crypto";
import type { Connection } from "mysql2";
import type { Address } from "../connect/address.ts";
import { type QueryFault, queryFailed, stopped } from "../connect/errors.ts";
import { Inflow } from "../connect/inflow.ts";
import type { RawPage, Statement, Wire } from "../dialect.ts";
import { type SqlSettings, timeoutMs } from "../settings.ts";
import { addressOf, killIfOurs, openConnection, socketOf } from "./client.ts";
import { SORTED_BYTES } from "./introspect.ts";

/** By a lock's time limit, by KILL QUERY, and by a statement's time limit on MariaDB and on MySQL. */
const STOPPED = [1205, 1317, 1969, 3024];
const CONNECTION_KILLED = 1927;
const FAULTS: [QueryFault, number[]][] = [
  ["permission-denied", [1044, 1142, 1143]],
  ["schema-drift", [1054, 1146]],
];

export async function connect(settings: SqlSettings): Promise<Wire> {
  const address = addressOf(settings);
  const engine = /^mariadb/i.test(settings.url) ? "MariaDB" : "MySQL";
  return new MysqlWire(await openConnection(engine, address), engine, address, timeoutMs(settings));
}

class MysqlWire implements Wire {
  readonly #connection: Connection;
  readonly #engine: string;
  readonly #address: Address;
  readonly #timeoutMs: number;
  readonly #inflow: Inflow;
  /** It tells our statements from all others in the server's list. */
  readonly #mark = `/* metamaps ${randomUUID()} */`;
  #isSetUp = false;
  #isOpen = false;

  constructor(connection: Connection, engine: string, address: Address, timeout: number) {
    this.#connection = connection;
    this.#inflow = new Inflow(connection);
    this.#engine = engine;
    this.#address = address;
    this.#timeoutMs = timeout;
  }

  async begin(): Promise<void> {
    if (!this.#isSetUp) await this.#setUp();
    this.#isOpen = true;
    await this.#send("start transaction with consistent snapshot, read only");
  }

  /** A statement is a transaction of its own, and the driver keeps it prepared. */
  async *alone(statement: Statement): AsyncGenerator<RawPage> {
    if (!this.#isSetUp) await this.#setUp();
    yield* this.query(statement);
  }

  async *query({ text, params }: Statement): AsyncGenerator<RawPage> {
    const started = performance.now();
    const pages = this.#inflow.pages(({ row, finish }) => {
      const end = (cause?: unknown): void => {
        this.#connection.off("error", end);
        finish(cause && this.#failure(cause, performance.now() - started));
      };
      this.#connection.on("error", end);
      this.#connection
        .execute(`${this.#mark} ${text}`, params as (string | number)[])
        .on("result", (values: unknown) => row(values as unknown[]))
        .on("error", end)
        .on("end", () => end());
    });
    for await (const { rows } of pages) yield rows;
  }

  async end(): Promise<void> {
    // Reading an abandoned result to its end could take far longer than a new connection.
    if (this.#inflow.isBusy) throw new Error("A result is still arriving.");
    if (this.#isOpen) await this.#send("rollback");
    this.#isOpen = false;
  }

  setIdle(isIdle: boolean): void {
    socketOf(this.#connection)[isIdle ? "unref" : "ref"]();
  }

  async close(interrupt: boolean): Promise<void> {
    if (this.#inflow.isBusy)
      await killIfOurs(this.#engine, this.#address, this.#connection.threadId, this.#mark);
    else if (!interrupt && socketOf(this.#connection).writable) {
      await this.#connection
        .promise()
        .end()
        .catch(() => undefined);
    }
    this.#connection.destroy();
    socketOf(this.#connection).destroy();
  }

  async #setUp(): Promise<void> {
    const isMariaDb = /mariadb/i.test(String(await this.#send("select version()")));
    const limit = isMariaDb
      ? `max_statement_time = ${this.#timeoutMs / 1000}`
      : `max_execution_time = ${this.#timeoutMs}`;
    const lockWait = `lock_wait_timeout = ${Math.ceil(this.#timeoutMs / 1000)}`;
    const rest = `time_zone = '+00:00', sql_mode = '', sql_select_limit = 18446744073709551615, max_sort_length = ${SORTED_BYTES}`;
    await this.#send(`set session ${limit}, ${lockWait}, ${rest}, autocommit = 1`);
    // MariaDB can lose rows of a grouped sub-query that it splits by the keys of an outer join.
    if (isMariaDb) await this.#send("/*M!100304 set session optimizer_switch = 'split_materialized=off' */");
    // Its cache of sub-queries goes by collation, and so would answer for "a" what it found for "A".
    if (isMariaDb) await this.#send("set session optimizer_switch = 'subquery_cache=off'");
    await this.#send("set session transaction isolation level repeatable read");
    await this.#send("set session transaction read only");
    this.#isSetUp = true;
  }

  async #send(text: string): Promise<unknown> {
    try {
      return (await this.#connection.promise().query(text))[0];
    } catch (cause) {
      throw this.#failure(cause, 0);
    }
  }

  #failure(cause: unknown, elapsedMs: number): Error {
    const { errno = 0, fatal } = cause as { errno?: number; fatal?: boolean };
    if (STOPPED.includes(errno)) return stopped(this.#engine, cause, elapsedMs, this.#timeoutMs);
    const fault =
      FAULTS.find(([, numbers]) => numbers.includes(errno))?.[0] ??
      (fatal || errno === CONNECTION_KILLED ? "connection-failed" : "query-failed");
    return queryFailed(this.#engine, fault, cause);
  }
}
