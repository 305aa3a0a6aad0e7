import type { PathEnd, PathOptions, View } from "@metamaps/core";
import { written } from "../workers/bytes.ts";
import { onSources } from "./job.ts";

type Question<End> = Pick<
  PathOptions,
  "through" | "avoid" | "lookups" | "maxSteps" | "maxChains" | "maxRows" | "model" | "redact"
> & { readonly sources: View["sources"]; readonly from: End; readonly to: End };

export const answerJobs = {
  rowPaths: onSources(
    async ({ connection, profile, call }, { sources, from, to, ...rest }: Question<PathEnd>) => {
      const { graph, ...answer } = await connection.rowPaths(from, to, { ...rest, ...call, profile });
      return written({ ...answer, graph: { ...graph, view: { ...graph.view, sources } } });
    },
  ),

  tablePaths: onSources(async ({ connection, profile, call }, { from, to, ...rest }: Question<string>) =>
    written(await connection.tablePaths(from, to, { ...rest, ...call, profile })),
  ),
};
