import type { View } from "@metamaps/core";
import type { Connection } from "../server/api.ts";

/** The names of the sources that a view reads. */
export function sourcesOf({ sources = {}, nodes, edges = [] }: View): string[] {
  const parts = [...nodes, ...edges.flatMap(({ through }) => through ?? [])];
  return [...new Set([...Object.keys(sources), ...parts.flatMap(({ source }) => source ?? [])])];
}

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
  const { nodes, edges, model, schema } = view;
  const renamed =
    old === name || old === undefined ? {} : withName({ nodes, edges, model, schema }, old, name);
  return {
    ...view,
    ...(renamed as Partial<View>),
    sources: { ...others, [name]: { ...settings, identity } },
  };
}

/** These map fields to fields or to types, and a field may be called `source`. */
const FIELD_MAPS = ["on", "from", "to", "fields"];

function withName(part: unknown, old: string, name: string): unknown {
  if (Array.isArray(part)) return part.map((item) => withName(item, old, name));
  if (typeof part !== "object" || part === null) return part;
  const entries = Object.entries(part).map(([key, value]) => {
    if (/^(source|fromSource|toSource)$/.test(key) && value === old) return [key, name];
    return [key, FIELD_MAPS.includes(key) ? value : withName(value, old, name)];
  });
  return Object.fromEntries(entries);
}
