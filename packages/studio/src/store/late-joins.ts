import { createListenerMiddleware, type Middleware } from "@reduxjs/toolkit";
import { addRoutes, routesTo, tableOf } from "../edits/joins.ts";
import { api } from "../server/api.ts";
import { edit } from "./editing.ts";
import { shown, told } from "./screen.ts";
import { selectView } from "./selectors.ts";
import { selectLookup } from "./sources.ts";
import type { Dispatch, State } from "./state.ts";

/** Joins the tables that were put on the map before the profile had found how. */
export function lateJoins(): Middleware {
  const listener = createListenerMiddleware<State, Dispatch>();
  listener.startListening({
    matcher: api.endpoints.knowledge.matchFulfilled,
    effect(_action, { dispatch, getState }) {
      const lookup = selectLookup(getState());
      for (const id of getState().screen.unjoined ?? []) {
        const view = selectView(getState());
        const type = view.nodes.find((one) => one.id === id);
        const table = type && tableOf(view, lookup, type);
        const isLoose = !view.edges?.some(({ from, to }) => from !== to && (from === id || to === id));
        const [route] = table && isLoose ? routesTo(view, lookup, table) : [];
        if (!table || !route) continue;
        dispatch(edit(() => addRoutes(view, lookup, table, [route])));
        dispatch(shown({ unjoined: getState().screen.unjoined?.filter((other) => other !== id) }));
        dispatch(told(`The profile has found how ${id} joins the map.`));
      }
    },
  });
  return listener.middleware;
}
