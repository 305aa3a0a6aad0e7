import type { Catalog, Connection } from "@metamaps/core";
import type { SchemaOptions } from "@metamaps/renderer-svg";
import { renderSchema } from "@metamaps/runtime";
import { isApiDescription } from "@metamaps/runtime/internal";
import { openOrigin, profiledCatalog } from "../choose-view.ts";
import { nameSources, using } from "../connect.ts";
import { formatOf } from "../files/picture.ts";
import { checkOutput, writeWhole } from "../files/write.ts";
import type { SourceFlags } from "../source-options.ts";
import { runTask, wrongCall } from "../terminal/task.ts";
import { type CacheFlags, originOf } from "./profile-action.ts";

export interface SchemaFlags extends SourceFlags, CacheFlags, Omit<SchemaOptions, "title"> {
  readonly output?: string;
  readonly profile?: boolean;
}

export function schema(sources: string[], flags: SchemaFlags): Promise<void> {
  return runTask(async (task) => {
    const { fields, around, depth, theme } = flags;
    const output = flags.output === "-" ? undefined : flags.output;
    const format = formatOf(output);
    if (depth !== undefined && around === undefined)
      throw wrongCall("--depth goes with --around.", "Add --around TABLE.");
    if (format === "json" && around !== undefined)
      throw wrongCall("--around narrows a picture, not the catalog.", "Use --tables.");
    if (output !== undefined) await checkOutput(output, sources);

    const origin = await originOf(sources);
    const names = Object.keys("view" in origin ? (origin.view.sources ?? {}) : nameSources(origin));
    const profiles = flags.profile ?? !(await Promise.all(sources.map(isApiDescription))).some(Boolean);
    const catalog = await using(openOrigin(origin, flags, task), async (connection) =>
      profiles ? profiledCatalog(connection, origin, flags, task) : declaredCatalog(connection, names),
    );
    const picture = await renderSchema(catalog, {
      format,
      title: names.join(", "),
      fields,
      around,
      depth,
      theme,
    });
    if (output === undefined) return task.print(picture);
    await writeWhole(output, picture);
    task.status.say(`Wrote ${output}.`);
  });
}

/** With several sources, each table and each end of a relation names its own. */
function declaredCatalog(connection: Connection, names: readonly string[]): Catalog {
  if (names.length === 1) return connection.catalog();
  return {
    version: 1,
    tables: names.flatMap((source) =>
      connection.catalog(source).tables.map((table) => ({ ...table, source })),
    ),
    relations: names.flatMap((source) =>
      connection
        .catalog(source)
        .relations.map((relation) => ({ ...relation, fromSource: source, toSource: source })),
    ),
    findings: [],
  };
}
