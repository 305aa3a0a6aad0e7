import type { GraphNode, View } from "@metamaps/core";
import { asEdge, counted, isProblem } from "@metamaps/core/internal";
import {
  addHop,
  addRoutes,
  junctionHop,
  referenceHop,
  routesTo,
  typeFor,
  wholeType,
} from "../edits/joins.ts";
import { neighbourhood, withNeighbours } from "../edits/neighbours.ts";
import { isolate, openGroup } from "../edits/rows.ts";
import { keepLooks } from "../edits/types.ts";
import { call, problemOf } from "../server/client.ts";
import { edited } from "./document.ts";
import { layerChosen, selected } from "./drawing.ts";
import { newMap } from "./opening.ts";
import { isNarrow, popupOpened, shown, told, warned } from "./screen.ts";
import { selectIsReader, selectLookup, selectScene, selectView } from "./selectors.ts";
import type { Change, Thunk } from "./store.ts";

/** What can be dragged from the drawer. */
export type Piece = { source: string; table: string } | { source: string; relation: string };

/** One step of undo. Changes that name the same `control` in quick succession share a step. */
export function edit(change: Change, control?: string): Thunk {
  return (dispatch, getState) => {
    const before = selectView(getState());
    const view = change(before);
    if (JSON.stringify(view) === JSON.stringify(before)) return;
    dispatch(edited({ view, gesture: control === undefined ? undefined : { control, at: Date.now() } }));
  };
}

/** Shows a view that has grown, on all layers, so that what is new is in sight. */
export function grow(view: View): Thunk {
  return (dispatch) => {
    dispatch(edit(() => view));
    dispatch(layerChosen(undefined));
    dispatch(shown({ popup: undefined, ...(isNarrow() && { isDrawerOpen: false }) }));
  };
}

export function addPiece(piece: Piece): Thunk {
  return (dispatch, getState) => {
    const [view, lookup] = [selectView(getState()), selectLookup(getState())];
    const finish = (next: View, name: string): void =>
      void dispatch(next === view ? told(`${name} is on the map already.`) : grow(next));
    if ("relation" in piece) {
      const reference = lookup.references.find(
        ({ relation, from }) => relation.name === piece.relation && from.source === piece.source,
      );
      if (!reference) return;
      const junction = typeFor(view, lookup, reference.from) ? undefined : asEdge(lookup, reference.from);
      const hop = junction ? junctionHop(lookup, junction) : referenceHop(reference);
      return finish(addHop(view, lookup, hop), "That join");
    }
    const table = lookup.table(piece.table, piece.source);
    if (isProblem(table)) return void dispatch(warned(table));
    const [known, junction] = [typeFor(view, lookup, table), asEdge(lookup, table)];
    if (known) return finish(wholeType(view, known.id), table.name);
    if (junction) return finish(addHop(view, lookup, junctionHop(lookup, junction)), table.name);
    const routes = routesTo(view, lookup, table);
    if (routes.length > 1) return void dispatch(popupOpened({ kind: "route", ...piece }));
    dispatch(grow(addRoutes(view, lookup, table, routes)));
    const between = routes[0]?.slice(1).map(({ near }) => near.name) ?? [];
    if (between.length > 0)
      dispatch(told(`${table.name} is joined through ${new Intl.ListFormat("en-GB").format(between)}.`));
    if (routes.length === 0 && view.nodes.length > 0)
      dispatch(told(`No known join leads to ${table.name}.`, "Open the table in the drawer to add one."));
  };
}

/** Opens a group into its rows, and brings in a row's neighbours. */
export function expand(node: GraphNode): Thunk<Promise<void>> {
  return async (dispatch, getState) => {
    const state = getState();
    const [view, lookup] = [selectView(state), selectLookup(state)];
    if (selectIsReader(state)) return;
    if (view.nodes.find(({ id }) => id === node.type)?.groupBy) {
      dispatch(grow(openGroup(view, node)));
      dispatch(selected(undefined));
      return void dispatch(
        told(`These are the rows of the group ${node.label}.`, "Undo to go back to the groups."),
      );
    }
    try {
      const around = neighbourhood(view, lookup, node, state.drawing.map?.types?.[node.type]?.key ?? []);
      const graph = await call("POST /api/views/run", { body: { view: around.view } });
      if (selectView(getState()) !== view) return;
      const { view: next, added } = withNeighbours(
        view,
        lookup,
        around,
        graph,
        state.drawing.map?.nodes ?? [],
      );
      const isSample = Object.values(graph.totals).some(({ shown, total }) => shown < total);
      if (added === 0)
        return void dispatch(told(`${isSample ? "Many" : "All"} of its neighbours are on the map already.`));
      dispatch(edit(() => next));
      dispatch(selected(node.id));
      dispatch(
        told(
          `Brought in ${counted(added, "neighbour")}.`,
          isSample ? "It has more. Show only this row to see them all." : undefined,
        ),
      );
    } catch (error) {
      dispatch(warned(problemOf(error)));
    }
  };
}

export function showOnly(node: GraphNode): Thunk {
  return (dispatch, getState) => {
    const key = getState().drawing.map?.types?.[node.type]?.key ?? [];
    dispatch(grow(isolate(selectView(getState()), node, key)));
    dispatch(selected(undefined));
    dispatch(
      told(`Only ${node.label} and what it links to are shown.`, "Undo, or remove its filter, to go back."),
    );
  };
}

export function drawStarter(name: string): Thunk<Promise<void>> {
  return async (dispatch) => {
    try {
      dispatch(newMap(await call("GET /api/connections/:name/starter-view", { params: { name } })));
    } catch (error) {
      dispatch(warned(problemOf(error)));
    }
  };
}

/** An edit that must not shift the colours and shapes of the other types. */
export function editKeepingLooks(change: Change, control?: string): Thunk {
  return (dispatch, getState) =>
    dispatch(edit((view) => change(keepLooks(view, selectScene(getState())?.legend)), control));
}
