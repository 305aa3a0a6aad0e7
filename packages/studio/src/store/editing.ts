import type { GraphNode, ModelRelation, Relation, View } from "@metamaps/core";
import { asEdge, counted, isProblem } from "@metamaps/core/internal";
import { isSameView } from "../edits/compare.ts";
import {
  addHop,
  addRoutes,
  isBetterAsEdge,
  junctionHop,
  referenceHop,
  routesTo,
  tableOf,
  typeFor,
  wholeType,
} from "../edits/joins.ts";
import { neighbourhood, withNeighbours } from "../edits/neighbours.ts";
import { isolate, openGroup } from "../edits/rows.ts";
import { tiedTo, withSource } from "../edits/sources.ts";
import { keepLooks } from "../edits/types.ts";
import { type Verdict, withoutJoin } from "../edits/verdicts.ts";
import { change } from "../server/api.ts";
import { call, problemOf } from "../server/client.ts";
import { EMPTY_VIEW, edited, stored } from "./document.ts";
import { backupTaken, layerChosen, redrawAsked, selected } from "./drawing.ts";
import { isNarrow, popupOpened, type RowChoice, shown, told, warned } from "./screen.ts";
import { basisOf, selectIsReader, selectScene, selectView } from "./selectors.ts";
import { readSource, selectConnections, selectKnowledge, selectLookup } from "./sources.ts";
import type { Change, State, Thunk } from "./state.ts";

/** What can be dragged from the drawer. */
export type Piece = { source: string; table: string } | { source: string; relation: string };

/** One step of undo. Changes that name the same `control` in quick succession share a step. */
export function edit(changed: Change, control?: string): Thunk {
  return (dispatch, getState) => {
    const before = selectView(getState());
    const after = selectIsReader(getState())
      ? changed(before)
      : tiedTo(changed(before), selectConnections(getState()));
    if (isSameView(after, before)) return;
    // Places belong to the arrangement that gave them.
    const isRearranged =
      after.places === before.places && basisOf(after).arrangement !== basisOf(before).arrangement;
    const view = isRearranged ? { ...after, places: undefined } : after;
    dispatch(edited({ view, gesture: control === undefined ? undefined : { control, at: Date.now() } }));
  };
}

export const layOutAfresh = (): Thunk => edit((view) => ({ ...view, places: undefined }));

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
    const state = getState();
    const [view, lookup] = [selectView(state), selectLookup(state)];
    if (state.drawing.backup)
      return void dispatch(
        told("This map shows a backup's rows.", "Press Read the source to add tables to it."),
      );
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
    const [route = []] = routes;
    if (routes.length > 1 || isBetterAsEdge(lookup, route))
      return void dispatch(popupOpened({ kind: "route", ...piece }));
    const next = addRoutes(view, lookup, table, routes);
    dispatch(grow(next));
    const between = route.slice(1).map(({ near }) => near.name);
    if (between.length > 0)
      dispatch(told(`${table.name} is joined through ${new Intl.ListFormat("en-GB").format(between)}.`));
    if (routes.length > 0 || view.nodes.length === 0) return;
    if (selectKnowledge(state, piece.source)?.profile.status !== "running")
      return void dispatch(
        told(`No known join leads to ${table.name}.`, "Open the table in the drawer to add one."),
      );
    dispatch(shown({ unjoined: [...(state.screen.unjoined ?? []), next.nodes.at(-1)?.id ?? ""] }));
    dispatch(told(`No join to ${table.name} is known yet.`, "It is drawn as soon as the profile finds one."));
  };
}

/** Has the map read the connection that has this name now, in place of a backup or another source. */
export function readFrom(name?: string): Thunk {
  return (dispatch, getState) => {
    const connection = selectConnections(getState()).find((one) => one.name === name);
    if (connection && Object.hasOwn(selectView(getState()).sources ?? {}, connection.name))
      dispatch(edit((view) => withSource(view, name, connection)));
    // The saved map goes on showing its backup until it is saved again.
    const { document, drawing } = getState();
    if (drawing.backup && document.saved) dispatch(stored({ ...document.saved, view: EMPTY_VIEW }));
    dispatch(backupTaken(undefined));
    dispatch(redrawAsked());
  };
}

/** Tells the source what the player says of a join, or takes that back. The map loses the edges of one that no longer holds. */
export function judge(
  source: string,
  relation: Omit<Relation, "name" | "origin">,
  verdict: Verdict | undefined,
): Thunk<Promise<void>> {
  return async (dispatch, getState) => {
    const { from, fromFields, to, toFields, where, each } = relation;
    const other = selectConnections(getState()).find(
      ({ name }) => name === relation.toSource && name !== source,
    );
    const rejected = verdict === "rejected" || undefined;
    const join: ModelRelation = {
      from,
      fromFields,
      to,
      toSource: other?.identity,
      toFields,
      where,
      each,
      rejected,
    };
    const before = selectLookup(getState());
    await dispatch(
      change("POST /api/connections/:name/joins", {
        params: { name: source },
        body: { join, isTakenBack: !verdict },
      }),
    );
    await dispatch(readSource(source, { again: true }));
    dispatch(
      edit((view) =>
        withoutJoin(view, source, { ...join, toSource: other?.name }, before, selectLookup(getState())),
      ),
    );
  };
}

/** Opens a group into its rows, and brings in a row's neighbours. */
export function expand(node: GraphNode): Thunk<Promise<void>> {
  return async (dispatch, getState) => {
    const state = getState();
    const [view, lookup, { map, backup }] = [selectView(state), selectLookup(state), state.drawing];
    if (selectIsReader(state) || !map) return;
    if (backup)
      return void dispatch(told("A backup holds no other rows.", "Press Read the source to get them."));
    if (view.nodes.find(({ id }) => id === node.type)?.groupBy) {
      dispatch(grow(openGroup(view, map, node, state.document.past)));
      dispatch(selected(undefined));
      return void dispatch(
        told(`These are the rows of the group ${node.label}.`, "Undo to go back to the groups."),
      );
    }
    try {
      const around = neighbourhood(view, lookup, node, map.types?.[node.type]?.key ?? []);
      const graph = await call("POST /api/views/run", { body: { view: around.view } });
      if (selectView(getState()) !== view) return;
      const { view: next, added, hidden } = withNeighbours(view, lookup, around, graph, map.nodes);
      const isSample = Object.values(graph.totals).some(({ shown, total }) => shown < total);
      const more = isSample ? "It has more. Show only this row to see them all." : undefined;
      const hint = hidden.length > 0 ? `Show ${hidden.join(" and ")} to see the others.` : more;
      if (added === 0) return void dispatch(told("There is no other neighbour to bring in.", hint));
      dispatch(edit(() => next));
      dispatch(selected(node.id));
      dispatch(told(`Brought in ${counted(added, "neighbour")}.`, hint));
    } catch (error) {
      dispatch(warned(problemOf(error)));
    }
  };
}

export function showOnly(node: GraphNode): Thunk {
  return (dispatch, getState) => {
    const { map } = getState().drawing;
    if (!map) return;
    dispatch(grow(isolate(selectView(getState()), map, node)));
    dispatch(selected(undefined));
    dispatch(told(`Only ${node.label} and what it links to are shown.`, "Undo to go back."));
  };
}

/** A node as the row of a source. A group, a value and a row with no key are none. */
export function rowOf(state: State, { type: id, key, label }: GraphNode): RowChoice | undefined {
  const [view, lookup] = [selectView(state), selectLookup(state)];
  const type = view.nodes.find((one) => one.id === id && !one.groupBy && !one.valuesOf);
  const table = type && state.drawing.map?.types?.[id]?.key.length ? tableOf(view, lookup, type) : undefined;
  return (
    table && { source: table.source ?? "", table: lookup.nameOf(table), key: key as RowChoice["key"], label }
  );
}

/** Asks how a node is connected to another, or to a row that is yet to be chosen. */
export function askPath(one: GraphNode, other?: GraphNode): Thunk {
  return (dispatch, getState) => {
    const [from, to] = [rowOf(getState(), one), other && rowOf(getState(), other)];
    dispatch(
      from && (to || !other)
        ? popupOpened({ kind: "path", from, to })
        : told("Only rows with a key can be connected."),
    );
  };
}

/** An edit that must not shift the colours and shapes of the other types. */
export function editKeepingLooks(changed: Change, control?: string): Thunk {
  return (dispatch, getState) =>
    dispatch(edit((view) => changed(keepLooks(view, selectScene(getState())?.legend)), control));
}
