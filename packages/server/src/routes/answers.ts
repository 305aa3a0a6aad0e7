import type { RowPaths, TablePath } from "@metamaps/core";
import { pathSettingsSchema } from "@metamaps/core/internal";
import * as z from "zod";
import { type Call, route } from "../http/route.ts";
import type { InputOf, OutputOf } from "../jobs/jobs.ts";
import { runOnView } from "../maps/run.ts";
import { described, model, scalar } from "./schemas.ts";

const onSources = {
  sources: z
    .record(z.string(), z.unknown())
    .optional()
    .describe('The connections, as in a view: `{ "NAME": {} }`.'),
  model: model.optional(),
};
const row = z.strictObject({ table: z.string(), source: z.string().optional(), key: z.array(scalar) });

export const answerRoutes = {
  "POST /api/paths/rows": route({
    summary: "The shortest chains between two rows, in words and as a graph",
    access: "player",
    body: z.strictObject({
      ...onSources,
      from: row,
      to: row,
      ...pathSettingsSchema.shape,
      redact: z.boolean().optional(),
    }),
    reply: described<RowPaths>(
      "object",
      "`summary`, `steps`, `total`, `chains`, and a `graph` whose view can be saved.",
    ),
    handle: (call) => ask(call, "rowPaths"),
  }),

  "POST /api/paths/tables": route({
    summary: "The ways to join two tables, best first",
    access: "player",
    body: z.strictObject({ ...onSources, from: z.string(), to: z.string(), ...pathSettingsSchema.shape }),
    reply: described<TablePath[]>("array", "Each has its `tables`, `steps`, `notes`, `sql` and `graphql`."),
    handle: (call) => ask(call, "tablePaths"),
  }),
};

function ask<Name extends "rowPaths" | "tablePaths">(
  call: Call<"player", Omit<InputOf<Name>, "sources"> & { sources?: unknown }>,
  name: Name,
): Promise<OutputOf<Name>> {
  const given = { version: 1, sources: call.body.sources, nodes: [] };
  return runOnView(
    call,
    call.player.id,
    given,
    name,
    ({ sources }) => ({ ...call.body, sources }) as InputOf<Name>,
  );
}
