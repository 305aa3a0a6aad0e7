import type { SchemaOptions } from "@metamaps/renderer-svg";
import { renderSchema } from "@metamaps/runtime";
import { SCHEMA_FORMATS } from "@metamaps/runtime/internal";
import { readOrigin } from "../files/input.ts";
import { checkOutput, deliver, formatOf, outputOf } from "../files/output.ts";
import type { ProfilingFlags } from "../options/profile.ts";
import type { SourceFlags } from "../options/source.ts";
import { withConnection } from "../sources/connect.ts";
import { catalogToShow } from "../sources/profile.ts";
import { runTask, type Task, wrongCall } from "../terminal/task.ts";

export interface SchemaFlags extends SourceFlags, ProfilingFlags, Omit<SchemaOptions, "title"> {
  readonly output?: string;
  readonly profile?: boolean;
  readonly keys?: boolean;
}

export function schema(sources: string[], flags: SchemaFlags): Promise<void> {
  return runTask((task) => drawSchema(sources, flags, task));
}

export async function drawSchema(sources: string[], flags: SchemaFlags, task: Task): Promise<void> {
  const { keys, fields = keys && "keys", around, depth, areas, area, fold, theme } = flags;
  const output = outputOf(flags);
  const format = formatOf(output, SCHEMA_FORMATS);
  if (depth !== undefined && around === undefined)
    throw wrongCall("--depth goes with --around.", "Add --around TABLE.");
  const narrowing = (["around", "area", "areas", "fold"] as const).find((flag) => flags[flag] !== undefined);
  if (format === "json" && narrowing)
    throw wrongCall(`--${narrowing} narrows a picture, not the catalog.`, "Use --tables.");

  const origin = await readOrigin(sources);
  await checkOutput(output, "-o", origin);
  const [catalog, names] = await withConnection(
    origin,
    flags,
    task,
    async (connection) => [await catalogToShow(connection, origin, flags, task), connection.sources] as const,
  );
  const picture = await renderSchema(catalog, {
    format,
    title: names.join(", "),
    fields,
    around,
    depth,
    areas,
    area,
    fold,
    theme,
  });
  await deliver(picture, output, task);
}
