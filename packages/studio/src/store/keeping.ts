import type { View } from "@metamaps/core";
import { differences } from "../edits/compare.ts";
import { change } from "../server/api.ts";
import { call, problemOf, type Reply } from "../server/client.ts";
import { randomKey } from "../server/memory.ts";
import { amended, rekeyed, type Saved, stored } from "./document.ts";
import { forgetDraft, NEW_MAP } from "./drafts.ts";
import { backupTaken } from "./drawing.ts";
import { edit } from "./editing.ts";
import { goTo, savedOf } from "./opening.ts";
import { popupOpened, shown, told, warned } from "./screen.ts";
import type { State, Thunk } from "./state.ts";

/** A save waits this long for the picture that it is to keep. */
const DRAWING_MS = 10_000;

type SavedMap = Reply<"GET /api/maps/:id">;

interface Saving {
  /** Leaves the saved map as it is. */
  readonly isNew?: boolean;
  /** Follows whatever was saved since, which stays a version. */
  readonly isOnTop?: boolean;
  readonly mayWiden?: boolean;
}

/** A second save under way would start from the same version, and conflict with the first. */
let lastSave: Promise<unknown> = Promise.resolve();

export function save(how: Saving = {}): Thunk<Promise<boolean>> {
  return (dispatch, getState) => {
    const { key } = getState().document;
    const saving = lastSave.then(async () => {
      await drawingDone(getState);
      // Work that has been left meanwhile is kept as its draft.
      return getState().document.key === key && dispatch(saveNow(how));
    });
    lastSave = saving;
    return saving;
  };
}

async function drawingDone(getState: () => State): Promise<void> {
  const end = Date.now() + DRAWING_MS;
  do await new Promise((resolve) => setTimeout(resolve, 20));
  while (getState().drawing.work && Date.now() < end);
}

function saveNow(how: Saving): Thunk<Promise<boolean>> {
  return async (dispatch, getState) => {
    const { document, drawing } = getState();
    const { key, view, saved } = document;
    try {
      const { map, remark } = await dispatch(
        write(view, how.isNew || !saved?.isOwn ? undefined : saved, key, how),
      );
      const [params, { backup }] = [{ id: map.id }, drawing];
      const isNew = map.id !== saved?.id;
      if (backup && (backup.name || isNew))
        await call("PUT /api/maps/:id/backup", { params, body: backup.rows });
      else if (!backup && !isNew) await call("DELETE /api/maps/:id/backup", { params });
      if (getState().document.key === key) {
        dispatch(stored(savedOf(map, view)));
        // With the server's record of the schema, a later change of it can be told and repaired.
        dispatch(
          amended({
            changes: {
              schema: map.view.schema,
              ...(map.view.title !== view.title && { title: map.view.title }),
            },
            isSavedToo: true,
          }),
        );
        if (backup) dispatch(backupTaken({ rows: backup.rows }));
        goTo(map.id, "replaceState");
        if (isNew) dispatch(rekeyed(randomKey()));
      }
      if (getState().document.key !== key) forgetDraft(key);
      const closed = isNew ? [] : (saved?.openFilters ?? []).filter((id) => !map.openFilters.includes(id));
      dispatch(
        told(
          `Saved as version ${map.version}.`,
          remark ?? (closed.length > 0 ? `Readers can no longer set ${closed.join(", ")}.` : undefined),
        ),
      );
      if (["conflict", "widening"].includes(getState().screen.popup?.kind ?? ""))
        dispatch(shown({ popup: undefined }));
      return true;
    } catch (error) {
      const { current, widenings: ways, ...problem } = problemOf(error);
      if (ways) dispatch(popupOpened({ kind: "widening", ways, isOnTop: how.isOnTop ?? false }));
      else dispatch(current ? popupOpened({ kind: "conflict" }) : warned(problem));
      return false;
    }
  };
}

/** Gets past what need not stop a save: a map that was removed or only renamed, and more places than a request holds. */
function write(
  view: View,
  saved: Saved | undefined,
  key: string,
  how: Saving,
): Thunk<Promise<{ map: SavedMap; remark?: string | undefined }>> {
  return async (dispatch) => {
    const params = { id: saved?.id ?? "" };
    try {
      const body = { version: saved?.version ?? 1, view, mayWiden: how.mayWiden ?? false };
      const asked = saved
        ? change("PUT /api/maps/:id", { params, body })
        : change("POST /api/maps", { body: { view, key: key === NEW_MAP ? undefined : key } });
      return { map: await dispatch(asked) };
    } catch (error) {
      const { code, current } = problemOf(error);
      if (code === "too-large" && view.places) {
        const written = await dispatch(write({ ...view, places: undefined }, saved, key, how));
        return {
          ...written,
          remark: "It has too many nodes to keep their places, and is laid out anew when it opens.",
        };
      }
      if (code === "not-found" && saved)
        return {
          ...(await dispatch(write(view, undefined, key, how))),
          remark: "The map had been removed, so this is a new one.",
        };
      if (!current || !saved) throw error;
      const base = await call("GET /api/maps/:id/versions/:version", {
        params: { ...params, version: saved.version },
      });
      if (!how.isOnTop && differences(base, current.view).some((part) => part !== "title")) throw error;
      const areBothRenamed =
        view.title !== base.title && current.view.title !== base.title && view.title !== current.view.title;
      if (!how.isOnTop && areBothRenamed) throw error;
      const title = view.title === base.title ? current.view.title : view.title;
      return dispatch(
        write({ ...view, title }, { ...saved, version: current.version }, key, { ...how, isOnTop: false }),
      );
    }
  };
}

/** Saves only the title, so that unsaved work on the open map stays unsaved. */
export function renameMap(id: string, title: string): Thunk<Promise<void>> {
  return async (dispatch, getState) => {
    const params = { id };
    const { version, view } = await call("GET /api/maps/:id", { params });
    const map = await dispatch(
      change("PUT /api/maps/:id", { params, body: { version, view: { ...view, title } } }),
    );
    const { saved } = getState().document;
    if (saved?.id !== id || saved.version !== version) return;
    dispatch(stored(savedOf(map, { ...saved.view, title })));
    dispatch(edit((open) => ({ ...open, title })));
  };
}

/** If it is the open map, that stays on screen as unsaved work. */
export function removeMap(id: string): Thunk<Promise<void>> {
  return async (dispatch, getState) => {
    await dispatch(change("DELETE /api/maps/:id", { params: { id } }));
    if (getState().document.saved?.id !== id) return;
    dispatch(stored(undefined));
    goTo(NEW_MAP, "replaceState");
  };
}
