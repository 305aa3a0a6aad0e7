import { type Adapter, type AdapterFactory, defineAdapter, type IntrospectContext } from "@metamaps/core";
import { adapterOver } from "../adapter.ts";
import type { Dialect } from "../dialect.ts";
import { statistics } from "../duckdb/statistics.ts";
import { syntax } from "../duckdb/syntax.ts";
import { wireTo } from "../duckdb/wire.ts";
import { type FileSettings, fileSettingsSchema } from "./settings.ts";
import type { Loaded } from "./source.ts";

/** Reads a folder, or one CSV, TSV, JSON, JSON Lines, Parquet, xlsx, DuckDB, SQL or zip file. DuckDB loads when it is needed. */
export const filesAdapter: AdapterFactory<FileSettings> = defineAdapter(
  { title: "Files", schemes: [], settings: fileSettingsSchema },
  createAdapter,
);

function createAdapter(settings: FileSettings): Adapter {
  let latest: Promise<Loaded | undefined> = Promise.resolve(undefined);

  /** Loads take turns, and one that fails leaves the last good one in place. */
  function load(context: IntrospectContext, mayBeStale: boolean): Promise<Loaded> {
    const before = latest;
    const loading = before.then(async (earlier) => {
      if (earlier && mayBeStale && !earlier.isInPlace) return earlier;
      const scoped = earlier && mayBeStale ? { ...earlier.scope, ...context } : context;
      const loaded = await (await import("./source.ts")).loadSource(settings, scoped, earlier);
      if (loaded !== earlier) earlier?.database.close();
      return loaded;
    });
    latest = loading.catch(() => before);
    return loading;
  }

  const dialect: Dialect = {
    name: "duckdb",
    syntax,
    statistics,
    credentials: [],
    // With a saved catalog, the first query is the first call.
    connect: async () => wireTo(async (signal) => (await load({ signal }, true)).database.hold()),
    introspect: async (_ask, context) => (await load(context, false)).schema,
  };
  const adapter = adapterOver(dialect, { url: settings.url, timeout: settings.timeout });
  return {
    ...adapter,
    async close() {
      await adapter.close?.();
      const loaded = await latest;
      await loaded?.saving;
      loaded?.database.close();
    },
  };
}
