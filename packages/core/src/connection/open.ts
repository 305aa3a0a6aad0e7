import type { Adapter } from "../adapter/adapter.ts";
import { introspect } from "../adapter/introspect.ts";
import { ONLY_SOURCE } from "../catalog/lookup.ts";
import { parseCatalog } from "../catalog/schema.ts";
import { narrowCatalog } from "../catalog/scope.ts";
import { MetaMapsError } from "../errors/error.ts";
import { quote } from "../errors/suggest.ts";
import type { TaskOptions } from "../values/task.ts";
import type { CallOptions, Connection, SourceOptions } from "./connection.ts";
import { ConnectionForEarlierViews } from "./earlier-views.ts";
import { OpenConnection } from "./open-connection.ts";
import type { OpenSource } from "./source-set.ts";
import type { Opened } from "./typed.ts";

export type OpenOptions = SourceOptions & TaskOptions & Pick<CallOptions, "maxBytes">;
export type NamedSources<Source = Adapter> = Readonly<
  Record<string, Source | (SourceOptions & { readonly adapter: Source })>
>;

/** Opens one source, or several by name, and reads each schema once. If one fails, all are closed. */
export function open<S = unknown>(
  sources: Adapter | NamedSources,
  options?: OpenOptions,
): Promise<Opened<NoInfer<S>>>;
export async function open(sources: Adapter | NamedSources, options: OpenOptions = {}): Promise<Connection> {
  const entries = Object.entries(isAdapter(sources) ? { [ONLY_SOURCE]: sources } : namedSources(sources));
  const { signal, onProgress, maxBytes, catalog, credentials, ...scope } = options;
  const shared = entries.length === 1 ? { ...scope, catalog, credentials } : scope;
  if (entries.length > 1 && (catalog || credentials)) {
    throw new MetaMapsError(
      "invalid-option",
      "With several sources, a catalog or credentials belong to one of them.",
      {
        hint: "Write open({ name: { adapter, catalog, credentials } }).",
      },
    );
  }
  const settings = entries.map(([name, source]) => ({
    name,
    ...shared,
    ...(isAdapter(source) ? { adapter: source } : source),
  }));

  try {
    const opened: (OpenSource & { options: SourceOptions })[] = [];
    for (const { name, adapter, catalog: saved, credentials: own, ...ownScope } of settings) {
      onProgress?.({
        stage: "connect",
        message: settings.length > 1 ? `Reading the schema of ${name}` : "Reading the schema",
      });
      const { schemas, tables, exclude } = ownScope;
      const whole = saved
        ? parseCatalog(saved)
        : await introspect(adapter, { signal, credentials: own, schemas, tables, exclude });
      opened.push({
        name,
        adapter,
        catalog: narrowCatalog(whole, ownScope),
        options: { schemas, tables, exclude, catalog: saved, credentials: own },
      });
    }
    const hasChanged = opened.some(({ adapter }) => adapter.introspectAsBefore);
    return new (hasChanged ? ConnectionForEarlierViews : OpenConnection)(opened, maxBytes);
  } catch (error) {
    await Promise.allSettled(settings.map(async ({ adapter }) => adapter.close?.()));
    throw error;
  }
}

function isAdapter(value: unknown): value is Adapter {
  const { introspect: first, scan: second } = (value ?? {}) as Partial<Adapter>;
  return typeof first === "function" && typeof second === "function";
}

function namedSources(sources: NamedSources): NamedSources {
  const hint =
    "Give an adapter, such as sqlAdapter({ url }). An adapter has the methods `introspect` and `scan`.";
  if (typeof sources !== "object" || sources === null || Object.keys(sources).length === 0) {
    throw new MetaMapsError("invalid-source", "There is no adapter to open.", { hint });
  }
  for (const [name, source] of Object.entries(sources)) {
    if (isAdapter(source) || isAdapter(source?.adapter)) continue;
    throw new MetaMapsError("invalid-source", `${quote(name)} is not an adapter.`, { path: [name], hint });
  }
  return sources;
}
