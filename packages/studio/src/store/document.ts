import type { View } from "@metamaps/core";
import { createSlice, original, type PayloadAction } from "@reduxjs/toolkit";

const MOST_UNDONE = 200;
/** Changes of one control that follow each other this closely are undone together. */
const GESTURE_MS = 1000;

/** The version on the server that the work starts from. */
export interface Saved {
  readonly id: string;
  readonly version: number;
  readonly isOwn: boolean;
  readonly openFilters: readonly string[];
  readonly view: View;
}

export interface DocumentState {
  /** Names this piece of work: its draft, and its first save. */
  readonly key: string;
  readonly view: View;
  readonly past: readonly View[];
  readonly future: readonly View[];
  readonly saved?: Saved | undefined;
  readonly gesture?: Gesture | undefined;
}

interface Gesture {
  readonly control: string;
  readonly at: number;
}

export const EMPTY_VIEW: View = { version: 1, title: "Untitled map", nodes: [] };
const initialState: DocumentState = { key: "", view: EMPTY_VIEW, past: [], future: [] };

/** Views are replaced whole, so the reducers work on the state itself and not on Immer's draft of it. */
const plain = (draft: unknown): DocumentState => original(draft) as DocumentState;

const slice = createSlice({
  name: "document",
  initialState,
  reducers: {
    opened: (
      _,
      { payload }: PayloadAction<Pick<DocumentState, "key" | "view" | "saved">>,
    ): DocumentState => ({
      ...initialState,
      ...payload,
    }),
    edited(draft, { payload }: PayloadAction<{ view: View; gesture?: Gesture | undefined }>): DocumentState {
      const { key, view, past, saved, gesture: last } = plain(draft);
      const { gesture } = payload;
      const goesOn = gesture && gesture.control === last?.control && gesture.at - last.at < GESTURE_MS;
      return {
        ...payload,
        key,
        saved,
        past: goesOn ? past : [...past, view].slice(-MOST_UNDONE),
        future: [],
      };
    },
    undone(draft): DocumentState {
      const { key, view, past, future, saved } = plain(draft);
      const earlier = past.at(-1);
      return earlier
        ? { key, view: earlier, past: past.slice(0, -1), future: [view, ...future], saved }
        : plain(draft);
    },
    redone(draft): DocumentState {
      const { key, view, past, future, saved } = plain(draft);
      const [later, ...rest] = future;
      return later ? { key, view: later, past: [...past, view], future: rest, saved } : plain(draft);
    },
    /** What follows from the view and is no step of its own, such as the places that its layout gave. */
    amended(
      draft,
      { payload }: PayloadAction<{ changes: Partial<View>; isSavedToo: boolean }>,
    ): DocumentState {
      const state = plain(draft);
      const view = { ...state.view, ...payload.changes };
      return {
        ...state,
        view,
        saved:
          payload.isSavedToo && state.saved?.view === state.view ? { ...state.saved, view } : state.saved,
      };
    },
    rekeyed: (draft, { payload }: PayloadAction<string>): DocumentState => ({
      ...plain(draft),
      key: payload,
    }),
    stored: (draft, { payload }: PayloadAction<Saved | undefined>): DocumentState => ({
      ...plain(draft),
      saved: payload,
    }),
  },
});

export const { opened, edited, undone, redone, amended, rekeyed, stored } = slice.actions;
export const documentReducer = slice.reducer;
