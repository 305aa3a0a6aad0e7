import { type Credentials, MetaMapsError } from "@metamaps/core";
import { codeOf, messageOf, type QueryFault, queryFailed, stopped } from "../connect/errors.ts";
import { Inflow, type Sink } from "../connect/inflow.ts";
import { PAGE_BYTES, PAGE_ROWS, type Page } from "../connect/page.ts";
import type { RawPage, Statement, Wire } from "../dialect.ts";
import { type SqlSettings, timeoutMs } from "../settings.ts";
import { callerSettings } from "./caller.ts";
import { addressOf, ENGINE, openSession } from "./client.ts";
import type { Line } from "./line.ts";
import { type Command, Pipeline } from "./pipeline.ts";

const FIRST_FETCH_ROWS = 250;
const BEGIN = "begin isolation level repeatable read read only";
const SETTINGS = {
  timezone: "UTC",
  datestyle: "ISO",
  intervalstyle: "postgres",
  bytea_output: "hex",
  extra_float_digits: 1,
  cursor_tuple_fraction: 1,
  jit: "off",
};
/** The default prices a spinning disk, and so scans a whole table to find the rows of a few dozen parents. */
const FAVOUR_INDEXES = `case when pg_catalog.current_setting('random_page_cost', true)::float8 > 1.1
  then pg_catalog.set_config('random_page_cost', '1.1', true) end`;

export async function connect(settings: SqlSettings): Promise<Wire> {
  return new PostgresWire(await openSession(addressOf(settings)), timeoutMs(settings));
}

export class PostgresWire implements Wire {
  readonly alone?: NonNullable<Wire["alone"]>;
  readonly #line: Line;
  readonly #inflow: Inflow;
  readonly #timeoutMs: number;
  readonly #settings: readonly [name: string, value: string | number][];
  #isOpen = false;
  #cursors = 0;
  #queue = Promise.resolve();

  constructor(line: Line, timeout: number) {
    this.#line = line;
    this.#inflow = new Inflow(line.flow);
    this.#timeoutMs = timeout;
    this.#settings = Object.entries({ statement_timeout: timeout, ...SETTINGS });
    const { client, isOurs } = line;
    if (!client) return;
    const pipeline = new Pipeline(client);
    const calls = this.#settings.map(([name, value]) => `pg_catalog.set_config('${name}', '${value}', true)`);
    const setUp: Command = {
      text: `select pg_catalog.pg_backend_pid(), ${calls.join(", ")}, ${FAVOUR_INDEXES}`,
      // A pooler greets us with a process id of its own making.
      row: ([id]) => {
        pipeline.keepsPlans = isOurs && Number(id) === Reflect.get(client, "processID");
      },
    };
    this.alone = (statement, credentials) => this.#alone(pipeline, setUp, statement, credentials);
  }

  /** Local settings end with the transaction, so nothing reaches the connection's next user, behind a pooler either. */
  async begin(credentials: Credentials): Promise<void> {
    const caller = callerCommand(credentials);
    const begin = [BEGIN, ...this.#settings.map(([name, value]) => `set local ${name} = '${value}'`)].join(
      "; ",
    );
    this.#isOpen = true;
    if (!caller) return this.#send(`${begin}; savepoint start`);
    await this.#send(begin);
    await this.#send(caller.text, caller.params).catch((error) => Promise.reject(callerRefused(error)));
    await this.#send("savepoint start");
  }

  async *#alone(
    pipeline: Pipeline,
    setUp: Command,
    { text, params }: Statement,
    credentials: Credentials,
  ): AsyncGenerator<RawPage> {
    const caller = callerCommand(credentials);
    const started = performance.now();
    const pages = this.#inflow.pages(({ row, finish }) => {
      const commands = [{ text: BEGIN }, setUp, caller ?? [], { text, params, row }, { text: "rollback" }];
      pipeline.send(commands.flat(), (failure) => {
        this.#isOpen = failure !== undefined;
        const error = failure && this.#failure(failure.cause, started);
        finish(error && caller && failure.command === caller ? callerRefused(error) : error);
      });
    });
    for await (const { rows } of pages) yield rows;
  }

  async *query({ text, params, isBounded }: Statement): AsyncGenerator<RawPage> {
    try {
      for await (const { rows } of isBounded ? this.#pages(text, params) : this.#stream(text, params))
        yield rows;
    } catch (error) {
      // A failed statement spoils the transaction. Going back to the savepoint keeps its snapshot.
      await this.#send("rollback to start").catch(() => undefined);
      throw error;
    }
  }

  async end(): Promise<void> {
    // Reading an abandoned result to its end could take far longer than a new connection.
    if (this.#inflow.isBusy) throw new Error("A result is still arriving.");
    if (this.#isOpen) await this.#send("rollback");
    this.#isOpen = false;
  }

  setIdle(isIdle: boolean): void {
    this.#line.setIdle?.(isIdle);
  }

  close(interrupt: boolean): Promise<void> {
    return this.#line.close({ interrupt, isBusy: this.#inflow.isBusy, isInTransaction: this.#isOpen });
  }

  /** Each fetch asks for about a page's bytes, so that little has to wait in memory while another statement runs. */
  async *#stream(text: string, params: Statement["params"]): AsyncGenerator<Page> {
    const cursor = `rows${this.#cursors++}`;
    await this.#send(`declare ${cursor} no scroll cursor for ${text}`, params);
    try {
      for (let wanted = FIRST_FETCH_ROWS; ; ) {
        let [rows, bytes] = [0, 0];
        for await (const page of this.#pages(`fetch ${wanted} from ${cursor}`)) {
          rows += page.rows.length;
          bytes += page.bytes;
          yield page;
        }
        if (rows < wanted) return;
        wanted = Math.min(PAGE_ROWS, Math.ceil((rows * PAGE_BYTES) / bytes));
      }
    } finally {
      await this.#send(`close ${cursor}`).catch(() => undefined);
    }
  }

  async #send(text: string, params: Statement["params"] = []): Promise<void> {
    for await (const _page of this.#pages(text, params));
  }

  #pages(text: string, params: Statement["params"] = []): AsyncGenerator<Page> {
    return this.#inflow.pages((sink) => {
      this.#queue = this.#queue.then(() => this.#run(text, params, sink));
    });
  }

  #run(text: string, params: Statement["params"], { row, finish }: Sink): Promise<void> {
    const started = performance.now();
    return this.#line.run(text, params, row).then(
      () => finish(),
      (cause) => finish(this.#failure(cause, started)),
    );
  }

  #failure(cause: unknown, started: number): MetaMapsError {
    return codeOf(cause) === "57014"
      ? stopped(ENGINE, cause, performance.now() - started, this.#timeoutMs)
      : queryFailed(ENGINE, faultOf(codeOf(cause)), cause);
  }
}

function callerCommand(credentials: Credentials): Command | undefined {
  const settings = callerSettings(credentials);
  const calls = settings.map((_, i) => `pg_catalog.set_config($${2 * i + 1}, $${2 * i + 2}, true)`);
  return calls.length > 0 ? { text: `select ${calls.join(", ")}`, params: settings.flat() } : undefined;
}

function callerRefused(error: MetaMapsError): MetaMapsError {
  if (error.code === "connection-failed") return error;
  return new MetaMapsError(
    "permission-denied",
    `${ENGINE} refused this call's role or settings: ${messageOf(error.cause)}.`,
    {
      path: ["credentials"],
      hint: "Check that the role exists, and is granted to the user who connects.",
      cause: error.cause,
    },
  );
}

function faultOf(state: string): QueryFault {
  if (state === "42501") return "permission-denied";
  if (state === "42P01" || state === "42703") return "schema-drift";
  return /^(08|57P|E[A-Z]|$)/.test(state) ? "connection-failed" : "query-failed";
}
