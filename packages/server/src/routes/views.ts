import { closedObject } from "@metamaps/core/internal";
import { route } from "../http/route.ts";
import { useView } from "../maps/views.ts";
import { explanation, filterValues, givenView, graph } from "./schemas.ts";

const run = closedObject({ view: givenView, set: filterValues.optional() });

export const viewRoutes = {
  "POST /api/views/run": route({
    summary: "Runs a view, saved or not, to a graph",
    access: "player",
    body: run,
    reply: graph,
    handle: ({ services, player, body: { view, set }, signal }) =>
      useView(services, player.id, view, { signal }, (connection, admitted) =>
        connection.run(admitted, { set, signal }),
      ),
  }),

  "POST /api/views/explain": route({
    summary: "The queries that a view would send",
    access: "player",
    body: run,
    reply: explanation,
    handle: ({ services, player, body: { view, set }, signal }) =>
      useView(services, player.id, view, { signal }, (connection, admitted) =>
        connection.explain(admitted, { set }),
      ),
  }),
};
