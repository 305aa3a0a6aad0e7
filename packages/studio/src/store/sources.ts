import type { Catalog, Problem } from "@metamaps/core";
import { createSlice, type PayloadAction } from "@reduxjs/toolkit";
import { call, problemOf, type Reply } from "../server/client.ts";
import type { Thunk } from "./store.ts";

const POLL_MS = 500;

export type Connection = Reply<"GET /api/connections">[number];
export type Profile = Reply<"GET /api/connections/:name/profile">;

/** What is known of one connection's source. */
export interface Reading {
  catalog?: Catalog;
  profile?: Profile;
  problem?: Problem | undefined;
}

export interface SourcesState {
  connections: Connection[];
  readings: Record<string, Reading>;
  /** The connection that the drawer shows. */
  current?: string | undefined;
}

const slice = createSlice({
  name: "sources",
  initialState: { connections: [], readings: {} } as SourcesState,
  reducers: {
    listed(state, { payload }: PayloadAction<Connection[]>) {
      state.connections = payload;
      if (!payload.some(({ name }) => name === state.current))
        state.current = (payload.find(({ isDefault }) => isDefault) ?? payload[0])?.name;
    },
    sourceChosen(state, { payload }: PayloadAction<string>) {
      state.current = payload;
    },
    learned(state, { payload: { name, ...reading } }: PayloadAction<Reading & { name: string }>) {
      state.readings = { ...state.readings, [name]: Object.assign({}, state.readings[name], reading) };
    },
  },
});

export const { sourceChosen } = slice.actions;
export const sourcesReducer = slice.reducer;
const { listed, learned } = slice.actions;

export const listConnections = (): Thunk<Promise<void>> => async (dispatch) =>
  void dispatch(listed(await call("GET /api/connections")));

/** The newest watch of each connection. An older one stops when it finds itself replaced. */
const watches = new Map<string, object>();

/** Reads a catalog, and follows its profile until that is done. */
export function watchSource(name: string, { refresh = false } = {}): Thunk<Promise<void>> {
  return async (dispatch) => {
    const watch = {};
    const params = { name };
    watches.set(name, watch);
    dispatch(learned({ name, problem: undefined }));
    try {
      if (refresh) await call("POST /api/connections/:name/profile", { params });
      for (let known: Profile | undefined; watches.get(name) === watch; ) {
        const profile = known && (await call("GET /api/connections/:name/profile", { params }));
        const isSame = profile?.status === "running" && profile.revision === known?.revision;
        const reading = isSame ? { profile } : await call("GET /api/connections/:name/catalog", { params });
        dispatch(learned({ name, ...reading }));
        known = reading.profile;
        if (known.status !== "running") return;
        await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      }
    } catch (error) {
      dispatch(learned({ name, problem: problemOf(error) }));
    }
  };
}
