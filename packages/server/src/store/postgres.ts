import { type Dialect, PostgresDialect, type PostgresPoolClient } from "kysely";
import type { PoolClient, QueryConfig } from "pg";
import type { StoreHealth, Trouble } from "./health.ts";

const CONNECT_MS = 5000;
const QUERY_MS = 10_000;

/** By SQLSTATE. Any other is a fault in our statement. */
const TROUBLES: readonly [RegExp, Trouble][] = [
  [/^53100/, "full"],
  [/^25006/, "read-only"],
  [/^(28|42501)/, "forbidden"],
  [/^(55P03|40P01|57014)/, "locked"],
  [/^53/, "overloaded"],
  [/^58/, "unwritable"],
  [/^XX00[12]/, "damaged"],
  [/^(08|57P|3D000|55000)/, "unreachable"],
];

export async function postgresDialect(url: string, health: StoreHealth): Promise<Dialect> {
  const { default: pg } = await import("pg");
  const pool = new pg.Pool({ connectionString: url, connectionTimeoutMillis: CONNECT_MS });
  // A connection that breaks fails its next query, not the process.
  pool.on("error", () => undefined).on("connect", (client) => client.on("error", () => undefined));

  const troubleOf = (thrown: unknown): Trouble | undefined =>
    thrown instanceof pg.DatabaseError
      ? TROUBLES.find(([states]) => states.test(thrown.code ?? ""))?.[1]
      : "unreachable";

  function watched(client: PoolClient): PostgresPoolClient {
    let lost: unknown;
    async function query(text: string, values: unknown[]): Promise<unknown> {
      if (lost) throw lost;
      try {
        // A migration or an import may take as long as it needs.
        const patience = health.isWatching && { query_timeout: QUERY_MS };
        return await client.query({ text, values, ...patience } as QueryConfig);
      } catch (thrown) {
        const trouble = troubleOf(thrown);
        const refusal = health.refusal(thrown, trouble, values);
        if (trouble === "unreachable") lost = refusal;
        throw refusal;
      }
    }
    // One that gave no answer may be inside a transaction still, so it is not used again.
    return { query: query as PostgresPoolClient["query"], release: () => client.release(lost !== undefined) };
  }

  return new PostgresDialect({
    pool: {
      connect: () =>
        pool
          .connect()
          .then(watched, (thrown) => Promise.reject(health.refusal(thrown, troubleOf(thrown), []))),
      end: () => pool.end(),
    },
  });
}
