import { MetaMapsError, type View } from "@metamaps/core";
import { visitView } from "@metamaps/core/internal";
import { scopeOf } from "../sources/scope.ts";

export function withSource(view: View, name: string): View {
  return { ...view, sources: { [name]: {} } };
}

/** A view from elsewhere, with its sources as bare names of connections. Its one source may take another name. */
export function onConnections(view: View, name: string | undefined): View {
  const entries = Object.entries(view.sources ?? {});
  if (name === undefined)
    return { ...view, sources: Object.fromEntries(entries.map(([own, source]) => [own, scopeOf(source)])) };
  if (entries.length > 1) {
    throw new MetaMapsError("invalid-request", "The backup has several sources.", {
      path: ["connection"],
      hint: "Leave this out, and name your connections as the backup names its sources.",
    });
  }
  return { ...visitView(view, { source: () => name }), sources: { [name]: scopeOf(entries[0]?.[1] ?? {}) } };
}
