import type { View } from "@metamaps/core";
import { visitView } from "@metamaps/core/internal";
import type { Connection } from "../server/api.ts";

/** The server takes names of connections, never addresses. */
export function withoutAddresses(view: View): View {
  const sources = Object.entries(view.sources ?? {}).map(([name, { identity, schemas, tables, exclude }]) => [
    name,
    { identity, schemas, tables, exclude },
  ]);
  return { ...view, sources: Object.fromEntries(sources) };
}

/** The view with each source tied to its connection: by name at first, and from then on whatever that is called. */
export function tiedTo(view: View, connections: readonly Connection[]): View {
  return Object.entries(view.sources ?? {}).reduce((tied, [name, { identity }]) => {
    const named = connections.find((connection) => connection.name === name);
    if (identity === undefined) return named ? withSource(tied, name, named) : tied;
    const same =
      named?.identity === identity ? undefined : connections.find((one) => one.identity === identity);
    return same && !Object.hasOwn(tied.sources ?? {}, same.name) ? withSource(tied, name, same) : tied;
  }, view);
}

/** The view with a connection in place of one of its sources. */
export function withSource(view: View, old: string | undefined, { name, identity }: Connection): View {
  const { [old ?? name]: settings, ...others } = view.sources ?? {};
  const renamed =
    old === name ? view : visitView(view, { source: (source) => (source === old ? name : source) });
  return { ...renamed, sources: { ...others, [name]: { ...settings, identity } } };
}
