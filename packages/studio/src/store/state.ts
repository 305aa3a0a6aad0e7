import type { View } from "@metamaps/core";
import { combineReducers, type ThunkAction, type ThunkDispatch, type UnknownAction } from "@reduxjs/toolkit";
import { api } from "../server/api.ts";
import { documentReducer } from "./document.ts";
import { drawingReducer } from "./drawing.ts";
import { screenReducer } from "./screen.ts";

export const reducer = combineReducers({
  document: documentReducer,
  drawing: drawingReducer,
  server: api.reducer,
  screen: screenReducer,
});

export type State = ReturnType<typeof reducer>;

export type Dispatch = ThunkDispatch<State, undefined, UnknownAction>;

export type Thunk<Result = void> = ThunkAction<Result, State, undefined, UnknownAction>;

export type Change = (view: View) => View;
