import type { Client, PoolClient } from "pg";
import { poolFailed, unusablePool } from "../connect/errors.ts";
import { ENGINE, requestCancel, socketOf } from "./client.ts";
import { type Line, runOn } from "./line.ts";

export interface PgPool {
  connect(): Promise<unknown>;
}

type Lent = Client & PoolClient & { binary?: boolean; connectionParameters: { query_timeout?: unknown } };

/** One connection of the host's `pg` pool. Unless it is surely as we found it, the pool is told to replace it. */
export async function borrowFromPool(pool: PgPool): Promise<Line> {
  const client = (await pool.connect().catch(poolFailed(ENGINE))) as Lent;
  if (!client.connection?.stream || client.binary) {
    client.release();
    throw unusablePool("This pool uses pg-native or binary results.", "Give a plain pool of pg, or a `url`.");
  }
  const socket = socketOf(client);
  const { connectionParameters: parameters } = client;
  // With the driver's own time-out, errors go to a callback that a streamed query does not have. Ours holds instead.
  const { query_timeout } = parameters;
  parameters.query_timeout = false;
  // A pool does not listen to a connection that it has lent, and an unheard error would end the process.
  const ignore = (): void => undefined;
  client.on("error", ignore);

  let closing: Promise<void> | undefined;
  async function giveBack(isBusy: boolean, isSpoilt: boolean): Promise<void> {
    if (isBusy) {
      const { host, port, ssl } = client;
      const driver = client.constructor as typeof Client;
      await requestCancel(new driver({ host, port, ssl }), client);
    }
    parameters.query_timeout = query_timeout;
    if (isSpoilt) socket.destroy();
    else client.off("error", ignore);
    client.release(isSpoilt);
  }
  const run = runOn(client);
  return {
    flow: { pause: () => closing ?? socket.pause(), resume: () => socket.resume() },
    client,
    isOurs: false,
    run: (...statement) => (closing ? Promise.reject(new Error("it was given back")) : run(...statement)),
    close({ interrupt, isBusy, isInTransaction }) {
      closing ??= giveBack(isBusy, interrupt || isBusy || isInTransaction);
      return closing;
    },
  };
}
