import type { Annotation, Problem, Scalar } from "@metamaps/core";
import { createSlice, type PayloadAction } from "@reduxjs/toolkit";
import type { Failure, Reply } from "../server/client.ts";

/** One row of a source. */
export interface RowChoice {
  readonly source: string;
  readonly table: string;
  readonly key: readonly Scalar[];
  readonly label: string;
}

export type Popup =
  | { kind: "connect"; replaces?: string; missing?: string[] }
  | { kind: "table" | "route" | "as-edges"; source: string; table: string }
  | { kind: "relations"; source: string; names: string[] }
  | { kind: "data"; tab: "Rows" | "Queries" | "View"; type?: string }
  | { kind: "condition" | "measure" | "sharers"; type: string }
  | { kind: "path"; from?: RowChoice | undefined; to?: RowChoice | undefined }
  | { kind: "reading-files"; problem: Failure }
  | { kind: "widening"; ways: string[]; isOnTop: boolean }
  | {
      kind:
        | "maps"
        | "versions"
        | "share"
        | "export"
        | "conflict"
        | "required"
        | "repair"
        | "find-row"
        | "suggestions";
    };

export type Tab = "Types" | "Filters" | "Notes" | "Map";
export type Tool = Annotation["kind"];

export interface ScreenState {
  session?: Reply<"GET /api/session">;
  /** Why no map could be opened. */
  refusal?: Problem | undefined;
  isOpening: boolean;
  isDrawerOpen: boolean;
  /** The connection that was last chosen in the drawer. */
  source?: string | undefined;
  /** Types that came onto the map with no join, while a profile was still looking for one. */
  unjoined?: string[] | undefined;
  tab?: Tab | undefined;
  /** The type, or the index of the note, that the panel has unfolded. */
  unfolded?: string | number | undefined;
  popup?: Popup | undefined;
  tool?: Tool | undefined;
  toast?: { message: string; hint?: string | undefined; isFailure?: boolean } | undefined;
}

export const isNarrow = (): boolean => matchMedia("(max-width: 860px)").matches;

const slice = createSlice({
  name: "screen",
  initialState: (): ScreenState => ({
    isOpening: true,
    isDrawerOpen: false,
    tab: isNarrow() ? undefined : "Types",
  }),
  reducers: {
    /** Any part of the screen's state, which has no rules between its parts. */
    shown: (state, { payload }: PayloadAction<Partial<ScreenState>>) => void Object.assign(state, payload),
  },
});

export const { shown } = slice.actions;
export const screenReducer = slice.reducer;

export const popupOpened = (popup: Popup) => shown({ popup });
export const popupClosed = () => shown({ popup: undefined });
export const told = (message: string, hint?: string) => shown({ toast: { message, hint } });
export const warned = ({ message, hint }: Problem) => shown({ toast: { message, hint, isFailure: true } });
