import type { Wire } from "../dialect.ts";
import type { Database } from "./database.ts";

/** Nothing writes to the database while we read it, so it needs no transaction. */
export function wireTo(database: (signal: AbortSignal) => Promise<Database>): Wire {
  const stop = new AbortController();
  return {
    begin: async () => undefined,
    async *query({ text, params }) {
      yield* (await database(stop.signal)).query(text, params, stop.signal);
    },
    end: async () => undefined,
    setIdle: () => undefined,
    close: async () => stop.abort(),
  };
}
