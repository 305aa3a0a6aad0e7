import type { Graph, LaidOutMap, View } from "@metamaps/core";
import { isActive } from "@metamaps/core/internal";
import { keptAnchors, own, placesOf } from "@metamaps/renderer-svg/internal";
import { createListenerMiddleware, type Middleware } from "@reduxjs/toolkit";
import { areSamePlaces, sortedJson } from "../edits/compare.ts";
import { readersSetting } from "../edits/filters.ts";
import { layOut } from "../map/lay-out.ts";
import { call, problemOf } from "../server/client.ts";
import { amended, edited, opened } from "./document.ts";
import { drawn, failed, redrawAsked, workBegan } from "./drawing.ts";
import { selectBasis, selectMap } from "./selectors.ts";
import { listConnections } from "./sources.ts";
import type { Dispatch, State } from "./state.ts";

/** Long enough for a slider's next step to replace this one before a query is sent. */
const SETTLE_MS = 150;

/** Keeps the map in step with the view, by the least work: a query, only a layout, or nothing. The view then gets the map's places. */
export function redrawing(): Middleware {
  const listener = createListenerMiddleware<State, Dispatch>();
  listener.startListening({
    predicate(action, state, before) {
      const [now, then] = [selectBasis(state), selectBasis(before)];
      const isMoved = state.document.view.places !== before.document.view.places;
      const hasChanged = now.query !== then.query || now.arrangement !== then.arrangement || isMoved;
      return (hasChanged && !amended.match(action)) || opened.match(action) || redrawAsked.match(action);
    },
    async effect(action, { cancelActiveListeners, delay, dispatch, getState, signal }) {
      cancelActiveListeners();
      // A backup's rows follow straight after its view.
      await delay(edited.match(action) && action.payload.gesture ? SETTLE_MS : 0);
      const state = getState();
      const { view, saved } = state.document;
      const [basis, held, previous] = [selectBasis(state), state.drawing, selectMap(state)];
      const needsQuery = !previous || redrawAsked.match(action) || basis.query !== held.basis?.query;
      const isRearranged = view.places !== held.places || basis.arrangement !== held.basis?.arrangement;
      if (view.nodes.length === 0 || view.filters?.some((filter) => filter.required && !isActive(filter)))
        return void dispatch(drawn({ map: undefined, basis: undefined, places: undefined }));
      if (!needsQuery && !isRearranged) return void dispatch(workBegan(undefined));

      try {
        dispatch(workBegan(needsQuery ? "querying" : "placing"));
        const rows = needsQuery ? await run(state, signal) : previous;
        signal.throwIfAborted();
        dispatch(workBegan("placing"));
        // A reader learns of pins, notes and places only with the rows that they belong to.
        const told = saved?.isOwn === false && needsQuery ? ownersPicture(rows.view, view) : undefined;
        const graph = { ...rows, view: { ...view, ...told, sources: rows.view.sources } };
        const mayMove = edited.match(action) && !isRearranged && !told && !mustStay(graph);
        const map = await (mayMove
          ? layOut(unplaced(graph), previous, signal)
          : layOut(graph, undefined, signal));
        const found = told ? told.places : placesOf(map);
        const places = areSamePlaces(found, view.places) ? view.places : found;
        if (told || places !== view.places)
          dispatch(amended({ changes: { ...told, places }, isSavedToo: !edited.match(action) }));
        dispatch(drawn({ map: unplaced(map), basis, places }));
      } catch (error) {
        if (signal.aborted) return;
        const problem = problemOf(error);
        // The connection may have been removed elsewhere, and the way out depends on which are left.
        if (problem.code === "unknown-source" && saved?.isOwn !== false)
          await dispatch(listConnections()).catch(() => {});
        if (!signal.aborted) dispatch(failed(problem));
      }
    },
  });
  return listener.middleware;
}

/** An edit lets the picture make room for itself, unless it has the same rows, or the user has marked it by hand. */
function mustStay(graph: Graph): boolean {
  const { places = {}, pins, annotations = [] } = graph.view;
  if (pins || annotations.length > 0) return keptAnchors(graph) !== undefined;
  return Object.keys(places).length === graph.nodes.length && graph.nodes.every(({ id }) => own(places, id));
}

function unplaced<Drawn extends Graph | LaidOutMap>(graph: Drawn): Drawn {
  return { ...graph, view: { ...graph.view, places: undefined } };
}

function ownersPicture({ pins, annotations, places, arrangement }: View, own: View): Partial<View> {
  const isSame = sortedJson(arrangement?.kind) === sortedJson(own.arrangement?.kind);
  return { pins, annotations, places: isSame ? places : undefined };
}

async function run(
  { document: { view, saved }, drawing: { backup } }: State,
  signal: AbortSignal,
): Promise<Graph> {
  if (saved?.isOwn === false) {
    const body = readersSetting(view, saved.view);
    return call("POST /api/maps/:id/run", { params: { id: saved.id }, body, signal });
  }
  if (backup) return (await import("./narrow-backup.ts")).narrowBackup(backup.rows, view);
  return call("POST /api/views/run", { body: { view: { ...view, places: undefined } }, signal });
}
