import type { RowPaths, TablePath } from "@metamaps/core";
import { pathSettingsSchema } from "@metamaps/core/internal";
import * as z from "zod";
import { type Call, route } from "../http/route.ts";
import { sendBytes } from "../http/send-bytes.ts";
import type { InputOf, OutputOf } from "../jobs/jobs.ts";
import { runOnView } from "../maps/run.ts";
import { described, filterValues, givenView, model, scalar } from "./schemas.ts";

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

  "POST /api/views/extract": route({
    summary: "A view's rows, whole, with every row that they refer to, as a SQLite file or a script",
    access: "player",
    body: z.strictObject({
      view: givenView,
      set: filterValues.optional(),
      format: z.enum(["sqlite", "sql"]),
      redact: z.boolean().optional(),
    }),
    reply: "*/*",
    async handle(call) {
      const { body, reply } = call;
      const { bytes, warnings } = await runOnView(call, call.player.id, body.view, "extract", (view) => ({
        ...body,
        view,
      }));
      reply.type(body.format === "sql" ? "application/sql; charset=utf-8" : "application/vnd.sqlite3");
      reply.header("content-disposition", `attachment; filename="extract.${body.format}"`);
      reply.header("metamaps-warnings", warnings.join(", "));
      return sendBytes(reply, bytes);
    },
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
