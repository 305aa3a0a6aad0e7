import type { View } from "@metamaps/core";
import {
  combineReducers,
  configureStore,
  type ThunkAction,
  type ThunkDispatch,
  type UnknownAction,
} from "@reduxjs/toolkit";
import { setupListeners } from "@reduxjs/toolkit/query";
import { api } from "../server/api.ts";
import { documentReducer } from "./document.ts";
import { keepDrafts } from "./drafts.ts";
import { drawingReducer } from "./drawing.ts";
import { lateJoins } from "./late-joins.ts";
import { redrawing } from "./redrawing.ts";
import { screenReducer } from "./screen.ts";

const reducer = combineReducers({
  document: documentReducer,
  drawing: drawingReducer,
  server: api.reducer,
  screen: screenReducer,
});

export type State = ReturnType<typeof reducer>;
export type Dispatch = ThunkDispatch<State, undefined, UnknownAction>;
export type Thunk<Result = void> = ThunkAction<Result, State, undefined, UnknownAction>;
export type Change = (view: View) => View;

export function createStore() {
  const store = configureStore({
    reducer,
    middleware: (usual) => usual().prepend(redrawing(), lateJoins()).concat(api.middleware),
  });
  setupListeners(store.dispatch);
  keepDrafts(store);
  return store;
}
