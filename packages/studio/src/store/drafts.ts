import { parseView, type View } from "@metamaps/core";
import type { Store } from "@reduxjs/toolkit";
import { recall, remember } from "../server/memory.ts";
import { warned } from "./screen.ts";
import { selectIsUnsaved } from "./selectors.ts";
import type { State } from "./store.ts";

/** Unsaved work, and the version that it started from. It holds no rows. */
export interface Draft {
  readonly view: View;
  readonly version?: number | undefined;
}

export const NEW_MAP = "new";

export function draftOf(id: string): Draft | undefined {
  const draft = recall<Draft>(`draft.${id}`);
  try {
    return draft && { ...draft, view: parseView(draft.view) };
  } catch {
    return undefined;
  }
}

export function forgetDraft(id: string): void {
  remember(`draft.${id}`, undefined);
}

/** Writes each change to the browser's storage, so that a reload loses nothing. */
export function keepDrafts(store: Store<State>): void {
  let last = store.getState().document;
  let hasWarned = false;
  function keep(): void {
    const state = store.getState();
    const { view, saved } = state.document;
    if (saved?.isOwn === false) return;
    const draft = selectIsUnsaved(state) ? { view, version: saved?.version } : undefined;
    if (remember(`draft.${saved?.id ?? NEW_MAP}`, draft) || !draft || hasWarned) return;
    hasWarned = true;
    const message = "This browser cannot keep your unsaved work.";
    store.dispatch(warned({ code: "write-failed", message, hint: "Save before you leave." }));
  }
  store.subscribe(() => {
    if (store.getState().document === last) return;
    last = store.getState().document;
    keep();
  });
  // Another tab may have written its own draft of the same map since.
  window.addEventListener("pagehide", () => selectIsUnsaved(store.getState()) && keep());
}
