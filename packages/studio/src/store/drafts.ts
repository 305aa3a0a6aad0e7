import { parseView, type View } from "@metamaps/core";
import type { Store } from "@reduxjs/toolkit";
import { isOnlyAnswered } from "../edits/compare.ts";
import { namesUnder, randomKey, recall, remember, TAB } from "../server/memory.ts";
import { rekeyed } from "./document.ts";
import { warned } from "./screen.ts";
import { selectIsReader, selectIsUnsaved } from "./selectors.ts";
import type { State } from "./state.ts";

/** Unsaved work on one map in one tab. It holds no rows. */
export interface Draft {
  readonly key: string;
  readonly view: View;
  /** The saved map, and its version, that the work started from. */
  readonly map?: string | undefined;
  readonly version?: number | undefined;
  readonly player?: string | undefined;
  readonly tab?: string | undefined;
  readonly at?: string | undefined;
  /** Differs with each writing, so that a tab can tell its own from another's. */
  readonly stamp?: string | undefined;
}

export const NEW_MAP = "new";

const stampOf = (key: string): string | undefined => recall<Draft>(`draft.${key}`)?.stamp;

function read(key: string): Draft[] {
  const draft = recall<Draft>(`draft.${key}`);
  try {
    // Release 1.0 kept one draft for each map, under its id.
    const map = draft?.stamp === undefined && key !== NEW_MAP ? key : draft?.map;
    return draft ? [{ ...draft, key, map, view: parseView(draft.view) }] : [];
  } catch {
    return [];
  }
}

/** A player's drafts, newest first, without their places. */
export function draftsOf(player: string | undefined): Draft[] {
  return namesUnder("draft.")
    .flatMap(read)
    .filter((draft) => (draft.player ?? player) === player)
    .sort((a, b) => (b.at ?? "").localeCompare(a.at ?? ""));
}

export function wholeView({ key, view }: Draft): View {
  const places = recall<View["places"]>(`places.${key}`);
  return places ? { ...view, places } : view;
}

export function forgetDraft(key: string): void {
  remember(`draft.${key}`, undefined);
  remember(`places.${key}`, undefined);
}

function hasWork(state: State): boolean {
  const { view, saved } = state.document;
  return !selectIsReader(state) && selectIsUnsaved(state) && !(saved && isOnlyAnswered(view, saved.view));
}

/** Writes each change to the browser's storage. A draft that another tab has touched is left to it, and ours takes a new key. */
export function keepDrafts(store: Store<State>): void {
  let last = store.getState().document;
  let held: { key: string; stamp: string | undefined; places?: View["places"] } = {
    key: "",
    stamp: undefined,
  };
  let hasWarned = false;

  function keep(): void {
    const state = store.getState();
    const { key, view, saved } = state.document;
    // A reload finds its way back by this.
    if (key !== held.key) history.replaceState({ draft: key }, "");
    if (key !== held.key) held = { key, stamp: stampOf(key) };
    if (stampOf(key) !== held.stamp) return void store.dispatch(rekeyed(randomKey()));
    if (!hasWork(state)) {
      held = { key, stamp: undefined };
      forgetDraft(key);
      return;
    }
    const { places, ...rest } = view;
    const player = state.screen.session?.player?.id;
    const stamp = randomKey();
    const draft = {
      view: rest,
      map: saved?.id,
      version: saved?.version,
      player,
      tab: TAB,
      at: new Date(),
      stamp,
    };
    const isKept = remember(`draft.${key}`, draft) || (dropAllPlaces() && remember(`draft.${key}`, draft));
    // Places are many and seldom change, so they lie apart. Without them the work is still whole.
    if (places !== held.places && !remember(`places.${key}`, places)) remember(`places.${key}`, undefined);
    if (isKept) held = { key, stamp, places };
    else if (!hasWarned) {
      hasWarned = true;
      const message = "This browser cannot keep your unsaved work.";
      store.dispatch(warned({ code: "write-failed", message, hint: "Save before you leave." }));
    }
  }

  store.subscribe(() => {
    if (store.getState().document === last) return;
    last = store.getState().document;
    keep();
  });
  window.addEventListener("storage", ({ key }) => {
    if (key?.endsWith(`draft.${held.key}`) && stampOf(held.key) !== held.stamp) keep();
  });
}

function dropAllPlaces(): boolean {
  return namesUnder("places.").every((key) => remember(`places.${key}`, undefined));
}
