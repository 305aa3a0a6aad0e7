import { configureStore } from "@reduxjs/toolkit";
import { setupListeners } from "@reduxjs/toolkit/query";
import { api } from "../server/api.ts";
import { keepDrafts } from "./drafts.ts";
import { lateJoins } from "./late-joins.ts";
import { redrawing } from "./redrawing.ts";
import { reducer } from "./state.ts";

export function createStore() {
  const store = configureStore({
    reducer,
    middleware: (usual) => usual().prepend(redrawing(), lateJoins()).concat(api.middleware),
  });
  setupListeners(store.dispatch);
  keepDrafts(store);
  return store;
}
