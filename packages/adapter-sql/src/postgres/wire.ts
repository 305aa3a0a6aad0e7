import type { Socket } from "node:net";
import type { Client, ClientConfig } from "pg";
import { type Address, parseAddress, type Variables } from "../connect/address.ts";
import {
  codeOf,
  connectionFailed,
  loadDriver,
  messageOf,
  type QueryFault,
  queryFailed,
  signInRefused,
  timedOut,
} from "../connect/errors.ts";
import type { RawPage, Statement, Wire } from "../dialect.ts";
import { type SqlSettings, timeoutMs } from "../settings.ts";

const ENGINE = "PostgreSQL";
const PAGE_ROWS = 5000;
const VARIABLES: Variables = {
  host: "PGHOST",
  port: "PGPORT",
  user: "PGUSER",
  password: "PGPASSWORD",
  dbname: "PGDATABASE",
  options: "PGOPTIONS",
  applicationname: "PGAPPNAME",
  connecttimeout: "PGCONNECT_TIMEOUT",
  sslmode: "PGSSLMODE",
  sslrootcert: "PGSSLROOTCERT",
  sslcert: "PGSSLCERT",
  sslkey: "PGSSLKEY",
};

const SMALL_INTEGER_TYPES = [21, 23];
/** Values stay text: pg's own parsers shift dates by the machine's zone and drop microseconds. */
const types = {
  getTypeParser: (id: number) => (SMALL_INTEGER_TYPES.includes(id) ? Number : String),
} as ClientConfig["types"];

export async function connect(settings: SqlSettings): Promise<Wire> {
  const address = parseAddress(settings, 5432, VARIABLES);
  return new PostgresWire(await openClient(address), address, timeoutMs(settings));
}

async function openClient(address: Address): Promise<Client> {
  const { default: pg } = await loadDriver("pg", () => import("pg"));
  const { host, port, user, password, tls } = address;
  const skipsIdentity = tls?.checks === "authority" ? { checkServerIdentity: () => undefined } : {};
  // Every option is given, or pg would take it from the process's environment.
  const client = new pg.Client({
    host,
    port,
    user,
    password: () => password ?? "",
    database: address.database ?? user,
    ssl: tls ? { ...tls.files, rejectUnauthorized: tls.checks !== "nothing", ...skipsIdentity } : false,
    application_name: address.parameter("applicationname") ?? "metamaps",
    connectionTimeoutMillis: address.connectTimeoutMs,
    keepAlive: true,
    types,
  });
  (client as unknown as { connectionParameters: ClientConfig }).connectionParameters.options =
    address.parameter("options");
  // A connection that breaks while idle fails its next query instead of the process.
  client.on("error", () => undefined);
  try {
    await client.connect();
    return client;
  } catch (cause) {
    socketOf(client).destroy();
    if (tls?.isOptional && /does not support SSL|SSL encryption/.test(messageOf(cause)))
      return openClient({ ...address, tls: undefined });
    const isRefusal = codeOf(cause).startsWith("28") || /password/i.test(messageOf(cause));
    throw isRefusal && !/pg_hba/.test(messageOf(cause))
      ? signInRefused(ENGINE, address, "PGPASSWORD", cause)
      : connectionFailed(ENGINE, address, cause);
  }
}

class PostgresWire implements Wire {
  readonly #client: Client;
  readonly #address: Address;
  readonly #timeoutMs: number;
  #process: unknown;
  #cursors = 0;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(client: Client, address: Address, timeout: number) {
    this.#client = client;
    this.#address = address;
    this.#timeoutMs = timeout;
  }

  /** `set local` ends with the transaction, so nothing leaks to others behind a connection pooler. */
  async begin(): Promise<void> {
    const settings = [
      `statement_timeout = ${this.#timeoutMs}`,
      "timezone = 'UTC'",
      "datestyle = 'ISO'",
      "intervalstyle = 'postgres'",
      "bytea_output = 'hex'",
      "extra_float_digits = 1",
      "cursor_tuple_fraction = 1",
      "jit = off",
    ];
    const begin = "begin isolation level repeatable read read only";
    const rows = await this.#send(
      [
        begin,
        ...settings.map((setting) => `set local ${setting}`),
        "savepoint start",
        "select pg_catalog.pg_backend_pid()",
      ].join("; "),
    );
    this.#process = rows[0]?.[0];
  }

  async *query({ text, params, isBounded }: Statement): AsyncGenerator<RawPage> {
    try {
      if (isBounded) yield await this.#send(text, params);
      else yield* this.#stream(text, params);
    } catch (error) {
      // A failed statement spoils the transaction. Going back to the savepoint keeps its snapshot.
      await this.#send("rollback to start").catch(() => undefined);
      throw error;
    }
  }

  async end(): Promise<void> {
    await this.#send("rollback");
  }

  setIdle(isIdle: boolean): void {
    socketOf(this.#client)[isIdle ? "unref" : "ref"]();
  }

  async close(interrupt: boolean): Promise<void> {
    if (interrupt) {
      // The server would not notice a closed socket until the statement ends.
      const other = await openClient(this.#address).catch(() => undefined);
      await other?.query("select pg_catalog.pg_cancel_backend($1)", [this.#process]).catch(() => undefined);
      await other?.end();
      socketOf(this.#client).destroy();
    }
    await this.#client.end().catch(() => undefined);
  }

  async *#stream(text: string, params: Statement["params"]): AsyncGenerator<RawPage> {
    const cursor = `rows${this.#cursors++}`;
    await this.#send(`declare ${cursor} no scroll cursor for ${text}`, params);
    try {
      for (let page: RawPage | undefined; !page || page.length === PAGE_ROWS; ) {
        page = await this.#send(`fetch ${PAGE_ROWS} from ${cursor}`);
        yield page;
      }
    } finally {
      await this.#send(`close ${cursor}`).catch(() => undefined);
    }
  }

  /** Resolves to the rows of the last statement in the text. */
  async #send(text: string, values: Statement["params"] = []): Promise<RawPage> {
    const sent = this.#queue.then(() => this.#client.query({ text, values: [...values], rowMode: "array" }));
    this.#queue = sent.catch(() => undefined);
    try {
      return [await sent].flat().at(-1)?.rows ?? [];
    } catch (cause) {
      throw codeOf(cause) === "57014"
        ? timedOut(this.#timeoutMs, cause)
        : queryFailed(ENGINE, faultOf(codeOf(cause)), cause);
    }
  }
}

function faultOf(state: string): QueryFault {
  if (state === "42501") return "permission-denied";
  if (state === "42P01" || state === "42703") return "schema-drift";
  return /^(08|57P|E[A-Z]|$)/.test(state) ? "connection-failed" : "query-failed";
}

function socketOf(client: Client): Socket {
  return client.connection.stream as Socket;
}
