import type { Filter, FilterValues, Graph, LaidOutMap, View } from "@metamaps/core";
import { isActive } from "@metamaps/core/internal";
import { createListenerMiddleware, type Middleware } from "@reduxjs/toolkit";
import { layOut } from "../map/lay-out.ts";
import { call, problemOf } from "../server/client.ts";
import { edited, opened, type Saved } from "./document.ts";
import { drawn, failed, redrawAsked, workBegan } from "./drawing.ts";
import { selectBasis, selectMap } from "./selectors.ts";
import { listConnections } from "./sources.ts";
import type { Dispatch, State } from "./store.ts";

/** Long enough for a slider's next step to replace this one before a query is sent. */
const SETTLE_MS = 150;
const RECENT_MAPS = 5;

/** Keeps the map in step with the view, by the least work: a query, only a layout, or nothing. */
export function redrawing(): Middleware {
  const listener = createListenerMiddleware<State, Dispatch>();
  /** The last few maps, so that undoing a step also brings back its picture. */
  let recent: { query: string; map: LaidOutMap }[] = [];
  listener.startListening({
    predicate(action, state, before) {
      const [now, then] = [selectBasis(state), selectBasis(before)];
      const hasChanged = now.query !== then.query || now.arrangement !== then.arrangement;
      return hasChanged || opened.match(action) || redrawAsked.match(action);
    },
    async effect(action, { cancelActiveListeners, delay, dispatch, getState, signal }) {
      cancelActiveListeners();
      // A backup's rows follow straight after its view.
      await delay(edited.match(action) && action.payload.gesture ? SETTLE_MS : 0);
      const state = getState();
      const { view, saved } = state.document;
      const [basis, held, previous] = [selectBasis(state), state.drawing.basis, selectMap(state)];
      const asked = redrawAsked.match(action) ? action.payload : undefined;
      const needsQuery = !previous || asked === "query" || basis.query !== held?.query;
      const isRearranged = asked === "layout" || basis.arrangement !== held?.arrangement;
      if (view.nodes.length === 0 || view.filters?.some((filter) => filter.required && !isActive(filter)))
        return void dispatch(drawn({ map: undefined, basis: undefined, backup: undefined }));
      if (!needsQuery && !isRearranged) return void dispatch(workBegan(undefined));

      try {
        dispatch(workBegan(needsQuery ? "querying" : "placing"));
        const rows = needsQuery ? await run(view, saved, signal) : previous;
        signal.throwIfAborted();
        dispatch(workBegan("placing"));
        const graph = { ...rows, view: { ...view, sources: rows.view.sources } };
        if (isRearranged) recent = [];
        const earlier = recent.find(({ query }) => query === basis.query)?.map ?? previous;
        const map = await layOut(graph, isRearranged ? undefined : earlier, signal);
        recent = [{ query: basis.query, map }, ...recent].slice(0, RECENT_MAPS);
        dispatch(drawn({ map, basis, backup: needsQuery ? undefined : state.drawing.backup }));
      } catch (error) {
        if (signal.aborted) return;
        const problem = problemOf(error);
        // The connection may have been removed elsewhere, and the way out depends on which are left.
        if (problem.code === "unknown-source") await dispatch(listConnections()).catch(() => {});
        if (!signal.aborted) dispatch(failed(problem));
      }
    },
  });
  return listener.middleware;
}

function run(view: View, saved: Saved | undefined, signal: AbortSignal): Promise<Graph> {
  if (saved?.isOwn !== false) return call("POST /api/views/run", { body: { view }, signal });
  // A range is sent even with no bounds, or the owner's would stand.
  const open = (view.filters ?? []).filter(
    (filter) => saved.openFilters.includes(filter.id ?? "") && (isActive(filter) || filter.kind === "range"),
  );
  const set: FilterValues = Object.fromEntries(open.map((filter) => [filter.id, settingOf(filter)]));
  return call("POST /api/maps/:id/run", { params: { id: saved.id }, body: { set }, signal });
}

function settingOf(filter: Filter): FilterValues[string] {
  if (filter.kind === "range") return { min: filter.min, max: filter.max };
  return filter.kind === "multivalue" || filter.kind === "multitype" ? filter.values : filter.value;
}
