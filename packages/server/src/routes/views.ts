import * as z from "zod";
import { route } from "../http/route.ts";
import { useView } from "../maps/views.ts";
import { endpointOf } from "./graphql.ts";
import { explanation, filterValues, givenView, graph, viewCheck } from "./schemas.ts";

const run = z.strictObject({ view: givenView, set: filterValues.optional() });

export const viewRoutes = {
  "POST /api/views/run": route({
    summary: "Runs a view, saved or not, to a graph",
    access: "player",
    body: run,
    reply: graph,
    handle: ({ services, player, body: { view, set }, signal }) =>
      useView(services, player.id, view, { signal }, ({ connection, profile }, admitted) =>
        connection.run(admitted, { set, profile, signal }),
      ),
  }),

  "POST /api/views/explain": route({
    summary: "The queries that a view would send",
    access: "player",
    body: run,
    reply: explanation,
    handle: ({ services, player, body: { view, set }, signal }) =>
      useView(services, player.id, view, { signal }, ({ connection, profile }, admitted) =>
        connection.explain(admitted, { set, profile, signal }),
      ),
  }),

  "POST /api/views/check": route({
    summary:
      "Reads the schemas again, and tells what has drifted, with the view as it is without the broken parts",
    access: "player",
    body: z.strictObject({ view: givenView }),
    reply: viewCheck,
    handle: ({ services, player, body: { view }, signal }) =>
      useView(services, player.id, view, { signal, isFresh: true }, ({ connection, profile }, admitted) =>
        connection.check(admitted, { profile, signal }),
      ),
  }),

  "POST /api/views/graphql": route({
    summary: "A view as a query for the gateway",
    access: "player",
    body: run,
    reply: z.object({ query: z.string() }),
    handle: ({ services, player, body: { view, set }, signal }) =>
      useView(services, player.id, view, { signal, wantsProfile: true }, async (opened, admitted) => {
        const { gateway } = await endpointOf(
          opened,
          Object.keys(admitted.sources ?? {}),
          services.limits,
          signal,
        );
        return { query: await gateway.toDocument(admitted, { set, signal }) };
      }),
  }),
};
