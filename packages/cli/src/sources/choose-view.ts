import { type Connection, findingView, type InferenceOptions, type View } from "@metamaps/core";
import { findingNamed } from "@metamaps/core/internal";
import type { Input } from "../files/input.ts";
import type { ProfilingFlags } from "../options/profile.ts";
import { addressOf, type RowFlags } from "../options/row.ts";
import type { SourceFlags } from "../options/source.ts";
import { type Task, wrongCall } from "../terminal/task.ts";
import { withConnection } from "./connect.ts";
import { firstMap } from "./first-map.ts";
import { withSource } from "./name.ts";
import { cachedOptions } from "./profile.ts";

/** The flags that make a view of a source, in place of its first map. */
export interface ViewFlags extends RowFlags {
  readonly finding?: string;
  readonly query?: string;
  readonly variables?: string;
}

/**
 * Opens an input's sources and gives the work its view: the file's own, one that the flags ask for, or the first map.
 * The options let any call on the connection use and fill the profile cache.
 */
export async function withView<T>(
  input: Exclude<Input, { kind: "backup" }>,
  flags: SourceFlags & ViewFlags & Pick<ProfilingFlags, "refresh">,
  task: Task,
  work: (connection: Connection, view: View, options: InferenceOptions) => Promise<T>,
): Promise<T> {
  const address = addressOf(flags);
  checkFlags(flags, input.kind === "view");
  const origin = input.kind === "view" ? input : input.urls;
  const options = cachedOptions(origin, flags, task);
  return withConnection(origin, flags, task, async (connection) => {
    if (input.kind === "view") return work(connection, input.view, options);
    const workOn = (view: View, own: InferenceOptions = options): Promise<T> =>
      work(connection, withSource(view, input.urls, flags), own);
    if (flags.finding !== undefined) {
      const profile = await connection.profile(options);
      return workOn(findingView(profile, findingNamed(profile, flags.finding)), { ...options, profile });
    }
    if (flags.query !== undefined) {
      const { queryView } = await import("./query-view.ts");
      return workOn(await queryView(connection, flags.query, flags.variables, options));
    }
    return workOn(await (address ? connection.rowView(address, options) : firstMap(connection, options)));
  });
}

function checkFlags({ from, finding, query, variables }: ViewFlags, isView: boolean): void {
  if (query === undefined ? variables !== undefined : isView || from !== undefined)
    throw wrongCall(
      "--query takes a source and no --from, and --variables goes with it.",
      "For example: metamaps map demo --query q.graphql",
    );
  if (finding !== undefined && (isView || from !== undefined || query !== undefined))
    throw wrongCall(
      "--finding takes a source, and no --from or --query.",
      "For example: metamaps map shop.sqlite --finding orphans:orders",
    );
  if (isView && from !== undefined)
    throw wrongCall(
      "--from takes a source, not a view.",
      "Give the source's URL, or fill the view's own filters with --set.",
    );
}
