import { applyModel, type Catalog, type Model, type ModelRelation, type Relation } from "@metamaps/core";
import { CatalogLookup, withVerdicts } from "@metamaps/core/internal";
import { own } from "@metamaps/renderer-svg/internal";
import { createSelector, lruMemoize } from "@reduxjs/toolkit";
import { shallowEqual } from "react-redux";
import { api, type Connection, change, type Knowledge } from "../server/api.ts";
import { type Failure, problemOf } from "../server/client.ts";
import type { State, Thunk } from "./state.ts";

const NO_CONNECTIONS: readonly Connection[] = [];
const selectList = api.endpoints.connections.select(undefined);

export const selectConnections = (state: State): readonly Connection[] =>
  selectList(state).data ?? NO_CONNECTIONS;

/** The name of the connection that the drawer shows. */
export function selectSource(state: State): string | undefined {
  const all = selectConnections(state);
  return (
    all.find(({ name }) => name === state.screen.source) ??
    all.find(({ isDefault }) => isDefault) ??
    all[0]
  )?.name;
}

function keyOf(state: State, name: string): Pick<Connection, "name" | "identity"> | undefined {
  const connection = selectConnections(state).find((one) => one.name === name);
  return connection && { name, identity: connection.identity };
}

function entryOf(state: State, name: string) {
  const key = keyOf(state, name);
  return key && api.endpoints.knowledge.select(key)(state);
}

export const selectKnowledge = (state: State, name: string): Knowledge | undefined =>
  entryOf(state, name)?.data;
export const selectSourceProblem = (state: State, name: string): Failure | undefined =>
  entryOf(state, name)?.error as Failure | undefined;

/** One part of what is known of each source. It stays the same object until one of those parts changes. */
const ofEachSource = <Part extends keyof Knowledge>(part: Part) =>
  createSelector(
    [(state: State) => state.server],
    (server) => {
      const state = { server } as State;
      const parts = selectConnections(state).map(({ name }) => [name, selectKnowledge(state, name)?.[part]]);
      return Object.fromEntries(parts.filter(([, known]) => known)) as Record<string, Knowledge[Part]>;
    },
    { memoize: lruMemoize, argsMemoize: lruMemoize, memoizeOptions: { resultEqualityCheck: shallowEqual } },
  );

/** Each source's catalog, with the player's verdicts on its joins and then the view's own corrections. */
const selectCatalogs = createSelector(
  [
    ofEachSource("catalog"),
    ofEachSource("verdicts"),
    selectConnections,
    (state: State) => state.document.view.model,
  ],
  (catalogs, verdicts, connections, model): Readonly<Record<string, Catalog>> =>
    Object.fromEntries(
      Object.entries(catalogs).map(([name, found]) => {
        const said = own(verdicts, name) ?? [];
        const catalog = corrected(withVerdicts(found, said), name, model);
        const outward = said.flatMap((verdict) => leadingOut(verdict, name, connections));
        return [
          name,
          outward.length > 0 ? { ...catalog, relations: [...catalog.relations, ...outward] } : catalog,
        ];
      }),
    ),
  { memoize: lruMemoize, argsMemoize: lruMemoize },
);

export const selectCatalog = (state: State, name: string): Catalog | undefined =>
  own(selectCatalogs(state), name);

export const selectLookup = createSelector([selectCatalogs], (catalogs) => new CatalogLookup(catalogs), {
  memoize: lruMemoize,
  argsMemoize: lruMemoize,
});

/** A join to another source, which the server knows by its identity. */
function leadingOut(
  verdict: ModelRelation,
  fromSource: string,
  connections: readonly Connection[],
): Relation[] {
  const { from, fromFields, to, toFields } = verdict;
  const toSource = connections.find(({ identity }) => identity === verdict.toSource)?.name;
  const name = `${from}.${fromFields.join("+")}:${toSource}.${to}`;
  return toSource ? [{ name, from, fromSource, fromFields, to, toSource, toFields, origin: "manual" }] : [];
}

function corrected(catalog: Catalog, name: string, model: Model | undefined): Catalog {
  if (!model) return catalog;
  const isHere = (...sources: (string | undefined)[]) => sources.every((source) => (source ?? name) === name);
  try {
    return applyModel(catalog, {
      tables: model.tables?.filter(({ source }) => isHere(source)),
      relations: model.relations?.filter(({ fromSource, toSource }) => isHere(fromSource, toSource)),
    });
  } catch {
    // A correction of something that is gone is reported by the run, which also offers the repair.
    return catalog;
  }
}

export function listConnections(): Thunk<Promise<void>> {
  return async (dispatch) => {
    // One that is under way may have been answered before the change that this is to see.
    await dispatch(api.util.getRunningQueryThunk("connections", undefined));
    await dispatch(api.endpoints.connections.initiate(undefined, { forceRefetch: true })).unwrap();
  };
}

/** Reads a catalog, unless it is known, and those of the sources that its joins lead to. A failure shows in the drawer. */
export function readSource(name: string, { again = false } = {}): Thunk<Promise<void>> {
  return async (dispatch, getState) => {
    const key = keyOf(getState(), name);
    if (!key) return;
    if (again) await dispatch(api.util.getRunningQueryThunk("knowledge", key));
    const { data } = await dispatch(api.endpoints.knowledge.initiate(key, { forceRefetch: again }));
    for (const { name: other, identity } of selectConnections(getState()))
      if (data?.verdicts.some(({ toSource }) => toSource === identity) && !selectKnowledge(getState(), other))
        await dispatch(readSource(other));
  };
}

/** Has the server read the schema again and start a new profile. */
export function refreshSource(name: string): Thunk<Promise<Failure | undefined>> {
  return async (dispatch) => {
    const asked = dispatch(change("POST /api/connections/:name/profile", { params: { name } }));
    const problem = await asked.then(() => undefined, problemOf);
    await dispatch(readSource(name, { again: true }));
    return problem;
  };
}
