import type { LaidOutMap, Problem, View } from "@metamaps/core";
import { createAction, createReducer, original } from "@reduxjs/toolkit";
import { opened } from "./document.ts";

export interface DrawingState {
  /** The last map that was laid out. It stays on screen while the next is made, or if that fails. */
  readonly map?: LaidOutMap | undefined;
  /** The query and the arrangement that `map` answers. */
  readonly basis?: Basis | undefined;
  readonly work?: "querying" | "placing" | undefined;
  readonly problem?: Problem | undefined;
  /** The rows that stand in for the sources, with the name of their file until they are saved. */
  readonly backup?: { readonly rows: LaidOutMap; readonly name?: string } | undefined;
  /** The places that `map` gave the view. */
  readonly places?: View["places"];
  readonly z?: number | undefined;
  readonly selected?: string | undefined;
}

export interface Basis {
  readonly query: string;
  readonly arrangement: string;
}

export const workBegan = createAction<DrawingState["work"]>("drawing/workBegan");
export const drawn = createAction<Pick<DrawingState, "map" | "basis" | "places">>("drawing/drawn");
export const backupTaken = createAction<DrawingState["backup"]>("drawing/backupTaken");
export const failed = createAction<Problem>("drawing/failed");
export const layerChosen = createAction<number | undefined>("drawing/layerChosen");
export const selected = createAction<string | undefined>("drawing/selected");
/** Asks for the rows again, though the view is the same. */
export const redrawAsked = createAction("drawing/redrawAsked");

// Immer would walk every row of a map to draft or freeze it, so these reducers go round it.
const merged = (draft: unknown, changes: DrawingState): DrawingState =>
  Object.freeze({ ...(original(draft) as DrawingState), ...changes });

export const drawingReducer = createReducer<DrawingState>({}, (builder) =>
  builder
    .addCase(opened, () => ({}))
    .addCase(workBegan, (draft, { payload }) => merged(draft, { work: payload, problem: undefined }))
    .addCase(drawn, (draft, { payload }) =>
      merged(draft, { ...payload, work: undefined, problem: undefined }),
    )
    .addCase(backupTaken, (draft, { payload }) => merged(draft, { backup: payload }))
    .addCase(failed, (draft, { payload }) => merged(draft, { work: undefined, problem: payload }))
    .addCase(layerChosen, (draft, { payload }) => merged(draft, { z: payload }))
    .addCase(selected, (draft, { payload }) => merged(draft, { selected: payload })),
);
