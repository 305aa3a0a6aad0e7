import { MetaMapsError, type Value } from "@metamaps/core";
import { parseExactJson } from "@metamaps/core/values";
import { type QueryFault, queryFailed, stopped } from "../connect/errors.ts";
import type { RawPage, Statement, Wire } from "../dialect.ts";
import type { SqlSettings } from "../settings.ts";
import type { Coordinator } from "./coordinator.ts";
import { SHOW_STATS } from "./statistics.ts";

const CANCEL_MS = 3000;
const STOPPED = /^(ADMINISTRATIVELY_|USER_CANCELED|EXCEEDED_(TIME|CPU)_LIMIT)/;
const FAULTS: [RegExp, QueryFault][] = [
  [/^PERMISSION_DENIED$/, "permission-denied"],
  [/^(TABLE|COLUMN|SCHEMA)_NOT_FOUND$/, "schema-drift"],
];

interface Results {
  readonly id?: string;
  readonly nextUri?: string;
  readonly data?: RawPage;
  readonly error?: { readonly message: string; readonly errorName: string };
}

export async function connect(settings: SqlSettings): Promise<Wire> {
  return new TrinoWire(new (await import("./coordinator.ts")).Coordinator(settings));
}

/** Trino's client protocol: post a statement, and follow its links until there is none. */
class TrinoWire implements Wire {
  readonly #coordinator: Coordinator;
  readonly #stop = new AbortController();
  /** For each query that is running, the link that cancels it. */
  readonly #running = new Map<object, Promise<string | undefined>>();

  constructor(coordinator: Coordinator) {
    this.#coordinator = coordinator;
  }

  /** Connectors promise no snapshot across statements, and we send only `select` and `show`. */
  async begin(): Promise<void> {}

  async *query(statement: Statement): AsyncGenerator<RawPage> {
    const { signal } = this.#stop;
    const query = { started: performance.now() };
    const posted = this.#results("POST", "/v1/statement", signal, withParameters(statement));
    this.#running.set(
      query,
      posted.then(linkOf).catch(() => undefined),
    );
    try {
      for (let results = await posted; ; ) {
        const link = linkOf(results);
        this.#running.set(query, Promise.resolve(link));
        if (results.error) throw failure(results.error, performance.now() - query.started);
        if (results.data)
          yield statement.text.startsWith(SHOW_STATS) ? tableSize(results.data) : results.data;
        if (link === undefined) return;
        results = await this.#results("GET", link, signal);
      }
    } finally {
      await this.#cancel(query);
    }
  }

  async end(): Promise<void> {}

  /** Node lets a process end while its kept-alive sockets are idle. */
  setIdle(): void {}

  async close(): Promise<void> {
    // A statement that is on its way must arrive first, or there would be no link to cancel it by.
    const giveUp = setTimeout(() => this.#stop.abort(), CANCEL_MS);
    await Promise.all([...this.#running.keys()].map((query) => this.#cancel(query)));
    clearTimeout(giveUp);
    this.#stop.abort();
    this.#coordinator.close();
  }

  /** A query that is left unread would hold the cluster's memory for minutes. */
  async #cancel(query: object): Promise<void> {
    const link = await this.#running.get(query);
    if (link !== undefined)
      await this.#coordinator.send("DELETE", link, AbortSignal.timeout(CANCEL_MS)).catch(() => undefined);
    this.#running.delete(query);
  }

  async #results(method: string, path: string, signal: AbortSignal, body?: string): Promise<Results> {
    const text = await this.#coordinator.send(method, path, signal, body);
    try {
      const results = parseExactJson(text) as Results;
      if (typeof results.id === "string" && (results.data === undefined || Array.isArray(results.data)))
        return results;
    } catch {
      // Refused below.
    }
    throw new MetaMapsError("bad-response", "The server's answer is not in Trino's protocol.", {
      hint: "Check that the URL's host and port are those of a Trino coordinator.",
    });
  }
}

/** Of a table's statistics, the row that names no field holds the number of rows, if the connector knows it. */
function tableSize(statistics: RawPage): RawPage {
  return statistics
    .filter(([field]) => field === null)
    .map(([, , , , rows]) => [rows === null ? null : Math.round(Number(rows))]);
}

function linkOf({ nextUri }: Results): string | undefined {
  return nextUri?.replace(/^https?:\/\/[^/]*/i, "");
}

/** The protocol has no parameters apart from the text. Trino's strings know one escape, the doubled quote. */
function withParameters({ text, params }: Statement): string {
  const literal = (value: Value): string =>
    value === null || typeof value === "boolean" || Number.isSafeInteger(value)
      ? String(value)
      : `'${String(value).replaceAll("'", "''")}'`;
  return params.length === 0
    ? text
    : `execute immediate ${literal(text)} using ${params.map(literal).join(", ")}`;
}

function failure({ message, errorName }: NonNullable<Results["error"]>, elapsedMs: number): MetaMapsError {
  const cause = Object.assign(new Error(message.replace(/^line \d+:\d+: /, "")), { code: errorName });
  if (STOPPED.test(errorName)) return stopped("Trino", cause, elapsedMs, Number.POSITIVE_INFINITY);
  if (errorName === "CATALOG_NOT_FOUND")
    return new MetaMapsError("invalid-source", `${cause.message}.`, {
      path: ["url"],
      hint: "Check the catalog in the URL.",
      cause,
    });
  return queryFailed(
    "Trino",
    FAULTS.find(([pattern]) => pattern.test(errorName))?.[1] ?? "query-failed",
    cause,
  );
}
