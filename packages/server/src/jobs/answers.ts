import { mkdtemp, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Connection, PathEnd, PathOptions, View } from "@metamaps/core";
import { writeDictionary, writeExtract } from "@metamaps/runtime";
import { answerTooLarge, bytesOf, written } from "../workers/bytes.ts";
import { onSources } from "./job.ts";
import type { ViewJobInput } from "./views.ts";

type Question<End> = Pick<
  PathOptions,
  "through" | "avoid" | "lookups" | "maxSteps" | "maxChains" | "maxRows" | "model" | "redact"
> & { readonly sources: View["sources"]; readonly from: End; readonly to: End };

export interface Extraction extends ViewJobInput {
  readonly format: "sqlite" | "sql";
  readonly redact?: boolean | undefined;
}

export const answerJobs = {
  extract: onSources(async ({ connection, profile, call }, { format, ...choice }: Extraction) => {
    const folder = await mkdtemp(join(tmpdir(), "metamaps-extract-"));
    const path = join(folder, `extract.${format}`);
    let length = 0;
    // The answer's limit also bounds what the disk takes on the way.
    const bounded: Pick<Connection, "extract"> = {
      extract: (options) =>
        connection.extract({
          ...options,
          write(text, file) {
            length += Buffer.byteLength(text);
            if (length > call.maxBytes) throw answerTooLarge(call.maxBytes);
            return options.write(text, file);
          },
        }),
    };
    try {
      const { warnings } = await writeExtract(bounded, path, { ...choice, ...call, profile });
      return {
        bytes: bytesOf(await readFile(path)),
        warnings: [...new Set(warnings.map(({ code }) => code))],
      };
    } finally {
      await rm(folder, { recursive: true, force: true });
    }
  }),

  dictionary: onSources(
    async ({ connection, profile, call }, { title, values }: { title: string; values: boolean }) => {
      const folder = await mkdtemp(join(tmpdir(), "metamaps-dictionary-"));
      try {
        const paths = await writeDictionary(connection, folder, { ...call, catalog: profile, title, values });
        const files = await Promise.all(
          paths.map(async (path) => [path, await readFile(join(folder, path))]),
        );
        const { zipSync } = await import("fflate");
        return { bytes: bytesOf(zipSync(Object.fromEntries(files))) };
      } finally {
        await rm(folder, { recursive: true, force: true });
      }
    },
  ),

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
