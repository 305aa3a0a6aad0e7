import { basename, extname } from "node:path";
import { type View, type ViewSource, withoutSecrets } from "@metamaps/core";
import { unusedName } from "@metamaps/core/internal";
import type { Origin } from "../files/input.ts";
import type { SourceFlags } from "../options/source.ts";
import { wrongCall } from "../terminal/task.ts";

/** What the flags say about a source, as a view would write it. */
export function sourceFromFlags(
  { schemas, tables, exclude, header, timeout, option }: SourceFlags,
  base: ViewSource,
): ViewSource {
  if (header && "" in header) throw wrongCall("A header has no name.", 'Write it as --header "Name: value".');
  const options = { ...base.options, ...option, ...(timeout !== undefined && { timeout }) };
  return {
    ...base,
    ...(schemas && { schemas }),
    ...(tables && { tables }),
    ...(exclude && { exclude }),
    ...(header && { headers: { ...base.headers, ...header } }),
    ...(Object.keys(options).length > 0 && { options }),
  };
}

/** Each source under the name of its file or database. */
export function nameSources(urls: readonly string[]): Record<string, string> {
  const named = new Map<string, string>();
  for (const url of urls) {
    const path = url.replace(/^[a-z][\w+.-]+:(\/\/.*@)?/is, "").replace(/\?.*/s, "");
    const wanted = basename(path, extname(path)).replace(/[^\p{L}\p{N}_-]+/gu, "_") || "db";
    named.set(unusedName(wanted, new Set(named.keys())), url);
  }
  return Object.fromEntries(named);
}

/** A generated view, as one that can be saved and run by itself. */
export function withSource(made: View, urls: readonly string[], flags: SourceFlags): View {
  const sources = typedSources(urls, flags);
  const { version, title = Object.keys(sources).join(", "), description, ...rest } = made;
  return { version, title, ...(description !== undefined && { description }), sources, ...rest };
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
