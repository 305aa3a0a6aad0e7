import type { Catalog, Connection } from "@metamaps/core";
import { CatalogLookup, wholeCatalog } from "@metamaps/core/internal";
import type { SchemaOptions } from "@metamaps/renderer-svg";
import { renderSchema } from "@metamaps/runtime";
import { isApiDescription, SCHEMA_FORMATS } from "@metamaps/runtime/internal";
import { readOrigin } from "../files/input.ts";
import { checkOutput, deliver, formatOf, outputOf } from "../files/output.ts";
import type { ProfilingFlags } from "../options/profile.ts";
import type { SourceFlags } from "../options/source.ts";
import { openOrigin, profiledCatalog } from "../sources/choose-view.ts";
import { nameSources, using } from "../sources/connect.ts";
import { runTask, type Task, wrongCall } from "../terminal/task.ts";

export interface SchemaFlags extends SourceFlags, ProfilingFlags, Omit<SchemaOptions, "title"> {
  readonly output?: string;
  readonly profile?: boolean;
}

export function schema(sources: string[], flags: SchemaFlags): Promise<void> {
  return runTask((task) => drawSchema(sources, flags, task));
}

export async function drawSchema(sources: string[], flags: SchemaFlags, task: Task): Promise<void> {
  const { fields, around, depth, theme } = flags;
  const output = outputOf(flags);
  const format = formatOf(output, SCHEMA_FORMATS);
  if (depth !== undefined && around === undefined)
    throw wrongCall("--depth goes with --around.", "Add --around TABLE.");
  if (format === "json" && around !== undefined)
    throw wrongCall("--around narrows a picture, not the catalog.", "Use --tables.");

  const origin = await readOrigin(sources);
  await checkOutput(output, "-o", origin);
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
  await deliver(picture, output, task);
}

function declaredCatalog(connection: Connection, names: readonly string[]): Catalog {
  if (names.length === 1) return connection.catalog();
  return wholeCatalog(
    new CatalogLookup(Object.fromEntries(names.map((name) => [name, connection.catalog(name)]))),
  );
}
