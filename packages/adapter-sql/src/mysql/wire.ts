import { randomUUID } from "node:crypto";
import type { Connection } from "mysql2";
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
  const another = (connectTimeoutMs: number) => openConnection(engine, { ...address, connectTimeoutMs });
  return new MysqlWire(
    { connection: await openConnection(engine, address), engine, another },
    timeoutMs(settings),
  );
}

/** A connection of our own, or one that the host lent us. */
export interface Session {
  readonly connection: Connection;
  readonly engine: string;
  /** A second connection to the same server, from which to stop the first. */
  another(timeoutMs: number): Promise<Connection>;
  /** Undoes our settings, forgets these statements, and returns a lent connection. False if it could not. */
  giveBack?(prepared: Iterable<string>): Promise<boolean>;
}

export class MysqlWire implements Wire {
  readonly #connection: Connection;
  readonly #engine: string;
  readonly #session: Session;
  readonly #timeoutMs: number;
  readonly #inflow: Inflow;
  /** It tells our statements from all others in the server's list. */
  readonly #mark = `/* metamaps ${randomUUID()} */`;
  readonly #prepared = new Set<string>();
  #closing: Promise<void> | undefined;
  #isSetUp = false;
  #isOpen = false;

  constructor(session: Session, timeout: number) {
    const { connection, engine } = session;
    this.#connection = connection;
    this.#inflow = new Inflow(connection);
    this.#engine = engine;
    this.#session = session;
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
    const marked = `${this.#mark} ${text}`;
    if (this.#session.giveBack) this.#prepared.add(marked);
    const pages = this.#inflow.pages(({ row, finish }) => {
      const end = (cause?: unknown): void => {
        this.#connection.off("error", end);
        finish(cause && this.#failure(cause, performance.now() - started));
      };
      this.#connection.on("error", end);
      this.#connection
        .execute(marked, params as (string | number)[])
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

  close(interrupt: boolean): Promise<void> {
    this.#closing ??= this.#close(interrupt);
    return this.#closing;
  }

  async #close(interrupt: boolean): Promise<void> {
    const { another, giveBack } = this.#session;
    const isSound = !interrupt && socketOf(this.#connection).writable;
    if (this.#inflow.isBusy) await killIfOurs(another, this.#connection.threadId, this.#mark);
    else if (isSound && giveBack) {
      if (!this.#isOpen && (await giveBack(this.#prepared))) return;
    } else if (isSound) {
      await this.#connection
        .promise()
        .end()
        .catch(() => undefined);
    }
    this.#connection.destroy();
    socketOf(this.#connection).destroy();
  }

  /** Whatever is set here must be among the variables that borrow.ts puts back. */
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
