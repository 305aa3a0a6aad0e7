import * as z from "zod";
import { type Call, route } from "../http/route.ts";
import type { OutputOf } from "../jobs/jobs.ts";
import type { ViewJobInput } from "../jobs/views.ts";
import { runOnView } from "../maps/run.ts";
import { BRIEF_PATIENCE_MS, type UseOptions } from "../sources/sources.ts";
import { condition, explanation, filterValues, givenView, graph, viewCheck } from "./schemas.ts";

const run = z.strictObject({ view: givenView, set: filterValues.optional() });

export const viewRoutes = {
  "POST /api/views/run": route({
    summary: "Runs a view, saved or not, to a graph",
    access: "player",
    body: run,
    reply: graph,
    handle: (call) => onView(call, "runView"),
  }),

  "POST /api/views/explain": route({
    summary: "The queries that a view would send",
    access: "player",
    body: run,
    reply: explanation,
    handle: (call) => onView(call, "explainView"),
  }),

  "POST /api/views/check": route({
    summary:
      "Reads the schemas again, and tells what has drifted, with the view as it is without the broken parts",
    access: "player",
    body: z.strictObject({ view: givenView }),
    reply: viewCheck,
    handle: (call) => onView(call, "checkView", { isFresh: true }),
  }),

  "POST /api/views/count": route({
    summary: "How many rows of each of some tables meet a condition",
    access: "player",
    body: z.strictObject({
      sources: z.record(z.string(), z.unknown()).describe("As in a view."),
      rows: z
        .array(
          z.strictObject({ source: z.string().optional(), table: z.string(), where: condition.optional() }),
        )
        .max(50),
    }),
    reply: z.object({ counts: z.array(z.int()) }),
    handle(call) {
      const { sources, rows } = call.body;
      return runOnView(call, call.player.id, { version: 1, sources, nodes: [] }, "countRows", () => ({
        rows,
      }));
    },
  }),

  "POST /api/views/graphql": route({
    summary: "A view as a query for the gateway",
    access: "player",
    body: run,
    reply: z.object({ query: z.string() }),
    handle: (call) => onView(call, "viewAsQuery", { patience: BRIEF_PATIENCE_MS }),
  }),
};

function onView<Name extends "runView" | "explainView" | "checkView" | "viewAsQuery">(
  call: Call<"player", ViewJobInput>,
  name: Name,
  options?: Pick<UseOptions, "isFresh" | "patience">,
): Promise<OutputOf<Name>> {
  const { view: given, set } = call.body;
  return runOnView(call, call.player.id, given, name, (view) => ({ view, set }), options);
}
