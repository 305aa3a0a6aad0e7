import type { Catalog, Connection, InferenceOptions, ProfileOptions, RowAddress, View } from "@metamaps/core";
import { findingView, withoutSecrets } from "@metamaps/core";
import { findingNamed } from "@metamaps/core/internal";
import type { Input, Origin } from "../files/input.ts";
import type { SourceFlags } from "../options/source.ts";
import { type Task, wrongCall } from "../terminal/task.ts";
import { cachedOptions } from "./cached-profile.ts";
import { nameSources, openNamed, openTyped, sourceFromFlags, using } from "./connect.ts";
import { firstMap } from "./first-map.ts";

export interface RowFlags {
  readonly from?: string;
  readonly depth?: number;
  readonly finding?: string;
  readonly query?: string;
  readonly variables?: string;
}

/**
 * Opens an input's sources and gives the work its view: the file's own, a starter view, or that of one row.
 * The options let any call on the connection use and fill the profile cache.
 */
export async function withView<T>(
  input: Exclude<Input, { kind: "backup" }>,
  flags: SourceFlags & RowFlags & Pick<ProfileOptions, "refresh">,
  task: Task,
  work: (connection: Connection, view: View, options: InferenceOptions) => Promise<T>,
): Promise<T> {
  const address = addressOf(flags);
  if (
    flags.query === undefined
      ? flags.variables !== undefined
      : input.kind === "view" || flags.from !== undefined
  )
    throw wrongCall(
      "--query takes a source and no --from, and --variables goes with it.",
      "For example: metamaps map demo --query q.graphql",
    );
  if (flags.finding !== undefined && (input.kind === "view" || address || flags.query !== undefined))
    throw wrongCall(
      "--finding takes a source, and no --from or --query.",
      "For example: metamaps map shop.sqlite --finding orphans:orders",
    );
  if (input.kind === "view") {
    if (address)
      throw wrongCall(
        "--from takes a source, not a view.",
        "Give the source's URL, or fill the view's own filters with --set.",
      );
    return using(openOrigin(input, flags, task), (connection) =>
      work(connection, input.view, cachedOptions(input, flags, task)),
    );
  }

  const options = cachedOptions(input.urls, flags, task);
  return using(openOrigin(input.urls, flags, task), async (connection) => {
    if (flags.finding !== undefined) {
      const profile = await connection.profile(options);
      const view = findingView(profile, findingNamed(profile, flags.finding));
      return work(connection, withSource(view, input.urls, flags), { ...options, profile });
    }
    const made =
      flags.query !== undefined
        ? await (await import("./query-view.ts")).queryView(connection, flags.query, flags.variables, options)
        : address
          ? await connection.rowView(address, options)
          : await firstMap(connection, options);
    return work(connection, withSource(made, input.urls, flags), options);
  });
}

/** A generated view, as one that can be saved and run by itself. */
export function withSource(made: View, urls: readonly string[], flags: SourceFlags): View {
  const sources = typedSources(urls, flags);
  const { version, title = Object.keys(sources).join(", "), description, ...rest } = made;
  return { version, title, ...(description !== undefined && { description }), sources, ...rest };
}

export function openOrigin(origin: Origin, flags: SourceFlags, task: Task): Promise<Connection> {
  return "view" in origin
    ? openNamed(origin.view, origin.folder, flags, task)
    : openTyped(origin, flags, task);
}

/** An origin's sources as a map's view names them, so that the view can be run again. */
export function sourcesOf(origin: Origin, flags: SourceFlags): View["sources"] {
  if ("view" in origin) return withoutSecrets(origin.view).sources;
  return withoutSecrets({ version: 1, nodes: [], sources: typedSources(origin, flags) }).sources;
}

function typedSources(urls: readonly string[], flags: SourceFlags): NonNullable<View["sources"]> {
  return Object.fromEntries(
    Object.entries(nameSources(urls)).map(([name, url]) => [name, sourceFromFlags(flags, { url })]),
  );
}

/** An open connection's profile, from the cache if that is still good, and with a view's model laid over it. */
export function profiledCatalog(
  connection: Connection,
  origin: Origin,
  flags: SourceFlags & Pick<ProfileOptions, "budget" | "refresh">,
  task: Task,
): Promise<Catalog> {
  return connection.profile({
    ...cachedOptions(origin, flags, task),
    budget: flags.budget,
    model: "view" in origin ? origin.view.model : undefined,
  });
}

export function addressOf({ from, depth }: RowFlags): RowAddress | undefined {
  if (from !== undefined) return { ...parseRow(from), depth };
  if (depth !== undefined) throw wrongCall("--depth goes with --from.", "Add --from TABLE:KEY.");
  return undefined;
}

export function parseRow(text: string, what = "--from"): Pick<RowAddress, "table" | "key"> {
  const [, table, key] = /^([^:]+):(.*)$/s.exec(text) ?? [];
  if (table === undefined || key === undefined)
    throw wrongCall(`${what} names a row as TABLE:KEY.`, "For example: customer:42");
  return { table, key };
}
