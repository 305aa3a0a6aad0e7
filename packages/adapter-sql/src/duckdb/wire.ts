import type { Wire } from "../dialect.ts";
import type { Database } from "./database.ts";

/** Nothing writes to a database while we read it. So a transaction only has to keep the one that it began with. */
export function wireTo(hold: (signal: AbortSignal) => Promise<Database>): Wire {
  const stop = new AbortController();
  let held: Promise<Database> | undefined;
  const release = async (): Promise<void> => {
    held?.then(
      (database) => database.close(),
      () => undefined,
    );
    held = undefined;
  };
  return {
    begin: async () => undefined,
    async *query({ text, params }) {
      held ??= hold(stop.signal);
      yield* (await held).query(text, params, stop.signal);
    },
    end: release,
    setIdle: () => undefined,
    async close() {
      stop.abort();
      await release();
    },
  };
}
