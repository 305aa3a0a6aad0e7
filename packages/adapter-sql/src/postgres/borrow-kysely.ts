import type { Value } from "@metamaps/core";
import { CompiledQuery, type DatabaseConnection, type Kysely } from "kysely";
import { poolFailed, unusablePool } from "../connect/errors.ts";
import { ENGINE } from "./client.ts";
import { AS_TEXT, type Line } from "./line.ts";

/** One connection of the host's Kysely, past its plugins. Kysely cannot drop it, so a statement runs to its end. */
export async function borrowFromKysely(db: Kysely<unknown>): Promise<Line> {
  const { connection, release } = await new Promise<{ connection: DatabaseConnection; release(): void }>(
    (resolve, reject) =>
      db
        .getExecutor()
        .provideConnection((connection) => new Promise<void>((release) => resolve({ connection, release })))
        .catch(reject),
  ).catch(poolFailed(ENGINE));

  async function send(text: string, params: readonly Value[] = []): Promise<unknown[]> {
    // Kysely hands `sql` to pg as it is. That is the one way to get values before the host's parsers round them.
    const config = { text, rowMode: "array", types: AS_TEXT, toString: () => text };
    return (await connection.executeQuery(CompiledQuery.raw(config as never, [...params]))).rows;
  }

  const probed = await send("select 1::int8").catch((cause: unknown) => ({ cause }));
  if (JSON.stringify(probed) !== '[["1"]]') {
    release();
    if ("cause" in probed && !(probed.cause instanceof TypeError)) poolFailed(ENGINE)(probed.cause);
    throw unusablePool("This Kysely does not stand on the driver pg.", "Give a pool of pg, or a `url`.");
  }

  let last: Promise<unknown> = Promise.resolve();
  let isClosed = false;
  return {
    flow: { pause: () => undefined, resume: () => undefined },
    isOurs: false,
    async run(text, params, row) {
      if (isClosed) throw new Error("it was given back");
      const sent = send(text, params);
      last = sent.catch(() => undefined);
      for (const values of await sent) if (Array.isArray(values)) row(values);
    },
    async close({ isBusy, isInTransaction }) {
      if (isClosed) return;
      isClosed = true;
      const returned = last.then(() => (isInTransaction ? send("rollback") : [])).then(release, release);
      if (!isBusy) await returned;
    },
  };
}

export function checkKysely(db: Kysely<unknown>): void {
  if (db.isTransaction)
    throw unusablePool(
      "This is a transaction, which a read of ours would end.",
      "Give the Kysely instance itself.",
    );
  const { supportsReturning, supportsTransactionalDdl } = db.getExecutor().adapter;
  if (!supportsReturning || !supportsTransactionalDdl)
    throw unusablePool(
      "Only a Kysely for PostgreSQL can be used as it is.",
      "For MySQL, give the pool of mysql2 that Kysely was given. For another engine, give a `url`.",
    );
}
