import type { Socket } from "node:net";
import type { Connection } from "mysql2";
import { type Address, parseAddress, type Variables } from "../connect/address.ts";
import {
  codeOf,
  connectionFailed,
  loadDriver,
  type QueryFault,
  queryFailed,
  signInRefused,
  timedOut,
} from "../connect/errors.ts";
import type { RawPage, Statement, Wire } from "../dialect.ts";
import { type SqlSettings, timeoutMs } from "../settings.ts";
import { SORTED_BYTES } from "./introspect.ts";

const PAGE_ROWS = 5000;
const VARIABLES: Variables = { host: "MYSQL_HOST", port: "MYSQL_TCP_PORT", password: "MYSQL_PWD" };
const TIMEOUT_ERRORS = [1205, 1969, 3024];
const FAULTS: [QueryFault, number[]][] = [
  ["permission-denied", [1044, 1142, 1143]],
  ["schema-drift", [1054, 1146]],
];

export async function connect(settings: SqlSettings): Promise<Wire> {
  const address = parseAddress(settings, 3306, VARIABLES);
  const engine = /^mariadb/i.test(settings.url) ? "MariaDB" : "MySQL";
  return new MysqlWire(await openConnection(engine, address), engine, address, timeoutMs(settings));
}

async function openConnection(engine: string, address: Address): Promise<Connection> {
  const { default: mysql } = await loadDriver("mysql2", () => import("mysql2"));
  const { host, port, user, password, database, tls } = address;
  const connection = mysql.createConnection({
    ...(host.startsWith("/") ? { socketPath: host } : { host, port }),
    user,
    ...(password !== undefined && { password }),
    ...(database !== undefined && { database }),
    ...(tls && {
      ssl: {
        ...tls.files,
        rejectUnauthorized: tls.checks !== "nothing",
        verifyIdentity: tls.checks === "identity",
      },
    }),
    connectTimeout: address.connectTimeoutMs,
    charset: "utf8mb4",
    supportBigNumbers: true,
    rowsAsArray: true,
    jsonStrings: true,
    maxPreparedStatements: 16,
    // Otherwise a server may ask the client for any local file.
    flags: ["-LOCAL_FILES"],
  });
  // A connection that breaks while idle fails its next query instead of the process.
  connection.on("error", () => undefined);
  try {
    await connection.promise().connect();
    return connection;
  } catch (cause) {
    connection.destroy();
    if (tls?.isOptional && codeOf(cause) === "HANDSHAKE_NO_SSL_SUPPORT")
      return openConnection(engine, { ...address, tls: undefined });
    const isRefusal = codeOf(cause).startsWith("ER_ACCESS_DENIED");
    throw isRefusal
      ? signInRefused(engine, address, "MYSQL_PWD", cause)
      : connectionFailed(engine, address, cause);
  }
}

class MysqlWire implements Wire {
  readonly #connection: Connection;
  readonly #engine: string;
  readonly #address: Address;
  readonly #timeoutMs: number;
  #isSetUp = false;
  #unfinished = 0;

  constructor(connection: Connection, engine: string, address: Address, timeout: number) {
    this.#connection = connection;
    this.#engine = engine;
    this.#address = address;
    this.#timeoutMs = timeout;
  }

  async begin(): Promise<void> {
    if (!this.#isSetUp) {
      const isMariaDb = /mariadb/i.test(String(await this.#send("select version()")));
      const limit = isMariaDb
        ? `max_statement_time = ${this.#timeoutMs / 1000}`
        : `max_execution_time = ${this.#timeoutMs}`;
      const lockWait = `lock_wait_timeout = ${Math.ceil(this.#timeoutMs / 1000)}`;
      const rest = `time_zone = '+00:00', sql_mode = '', sql_select_limit = 18446744073709551615, max_sort_length = ${SORTED_BYTES}`;
      await this.#send(`set session ${limit}, ${lockWait}, ${rest}`);
      await this.#send("set session transaction isolation level repeatable read");
      this.#isSetUp = true;
    }
    await this.#send("start transaction with consistent snapshot, read only");
  }

  /** The protocol sends one result at a time. So a result is paused for a slow reader only while no other waits. */
  async *query({ text, params }: Statement): AsyncGenerator<RawPage> {
    let rows: RawPage = [];
    let outcome: { error?: unknown } | undefined;
    let isAbandoned = false;
    let wake = (): void => undefined;
    const finish = (error?: unknown): void => {
      if (!outcome) this.#unfinished--;
      outcome ??= { error };
      this.#connection.off("error", finish);
      wake();
    };

    this.#unfinished++;
    this.#connection.resume();
    this.#connection.on("error", finish);
    this.#connection
      .execute(text, params as (string | number)[])
      .on("result", (row: unknown) => {
        if (isAbandoned || rows.push(row as unknown[]) < PAGE_ROWS) return;
        if (this.#unfinished === 1) this.#connection.pause();
        wake();
      })
      .on("error", finish)
      .on("end", () => finish());

    try {
      for (;;) {
        if (!outcome && rows.length < PAGE_ROWS) {
          await new Promise<void>((resolve) => {
            wake = resolve;
            this.#connection.resume();
          });
        }
        if (outcome?.error) throw this.#failure(outcome.error);
        const [page, isLast] = [rows, outcome !== undefined];
        rows = [];
        yield page;
        if (isLast) return;
      }
    } finally {
      isAbandoned = true;
      this.#connection.resume();
    }
  }

  async end(): Promise<void> {
    // Reading an abandoned result to its end could take far longer than a new connection.
    if (this.#unfinished > 0) throw new Error("A result is still arriving.");
    await this.#send("rollback");
  }

  setIdle(isIdle: boolean): void {
    this.#socket[isIdle ? "unref" : "ref"]();
  }

  async close(interrupt: boolean): Promise<void> {
    if (interrupt) {
      const other = await openConnection(this.#engine, this.#address).catch(() => undefined);
      await other
        ?.promise()
        .query(`kill ${Number(this.#connection.threadId)}`)
        .catch(() => undefined);
      await other
        ?.promise()
        .end()
        .catch(() => undefined);
    } else if (this.#unfinished === 0 && this.#socket.writable) {
      await this.#connection
        .promise()
        .end()
        .catch(() => undefined);
    }
    this.#connection.destroy();
    this.#socket.destroy();
  }

  get #socket(): Socket {
    return (this.#connection as unknown as { stream: Socket }).stream;
  }

  async #send(text: string): Promise<unknown> {
    try {
      return (await this.#connection.promise().query(text))[0];
    } catch (cause) {
      throw this.#failure(cause);
    }
  }

  #failure(cause: unknown): Error {
    const { errno = 0, fatal } = cause as { errno?: number; fatal?: boolean };
    if (TIMEOUT_ERRORS.includes(errno)) return timedOut(this.#timeoutMs, cause);
    const fault =
      FAULTS.find(([, numbers]) => numbers.includes(errno))?.[0] ??
      (fatal ? "connection-failed" : "query-failed");
    return queryFailed(this.#engine, fault, cause);
  }
}
