import type { LaidOutMap } from "@metamaps/core";
import { rowsAsCsv } from "../map/csv.ts";
import { call, problemOf, send } from "../server/client.ts";
import { stored } from "./document.ts";
import { forgetDraft, NEW_MAP } from "./drafts.ts";
import { edit } from "./editing.ts";
import { goTo, savedOf } from "./opening.ts";
import { popupOpened, shown, told, warned } from "./screen.ts";
import { selectMap } from "./selectors.ts";
import type { Thunk } from "./store.ts";

let isSaving = false;

/** `as-new` leaves the saved map as it is. `on-top` follows whatever was saved since, which stays a version. */
export function save(how?: "as-new" | "on-top"): Thunk<Promise<boolean>> {
  return async (dispatch, getState) => {
    // A second save under way would start from the same version, and conflict with the first.
    if (isSaving) return false;
    isSaving = true;
    const { view, saved } = getState().document;
    try {
      const params = { id: saved?.id ?? NEW_MAP };
      const basis = how === "on-top" ? await call("GET /api/maps/:id", { params }) : saved;
      const map =
        basis?.isOwn && how !== "as-new"
          ? await call("PUT /api/maps/:id", { params, body: { version: basis.version, view } })
          : await call("POST /api/maps", { body: { view } });
      forgetDraft(params.id);
      if (getState().document.saved === saved) {
        dispatch(stored(savedOf(map, view)));
        goTo(map.id, "replaceState");
      }
      dispatch(told(`Saved as version ${map.version}.`));
      if (how) dispatch(shown({ popup: undefined }));
      return true;
    } catch (error) {
      const problem = problemOf(error);
      const isOvertaken = problem.code === "conflict" || problem.code === "not-found";
      dispatch(isOvertaken && !how ? popupOpened({ kind: "conflict" }) : warned(problem));
      return false;
    } finally {
      isSaving = false;
    }
  };
}

/** Saves only the title, so that unsaved work on the open map stays unsaved. */
export function renameMap(id: string, title: string): Thunk<Promise<void>> {
  return async (dispatch, getState) => {
    const params = { id };
    const { version, view } = await call("GET /api/maps/:id", { params });
    const map = await call("PUT /api/maps/:id", { params, body: { version, view: { ...view, title } } });
    const { saved } = getState().document;
    if (saved?.id !== id || saved.version !== version) return;
    dispatch(stored(savedOf(map, { ...saved.view, title })));
    dispatch(edit((open) => ({ ...open, title })));
  };
}

/** If it is the open map, that stays on screen as unsaved work. */
export function removeMap(id: string): Thunk<Promise<void>> {
  return async (dispatch, getState) => {
    await call("DELETE /api/maps/:id", { params: { id } });
    forgetDraft(id);
    if (getState().document.saved?.id !== id) return;
    dispatch(stored(undefined));
    goTo(NEW_MAP, "replaceState");
  };
}

export type Format = "svg" | "png" | "html" | "json";

/** The map as it is on screen, drawn by the same code as on the command line. */
export function exportMap(format: Format, { redact = false } = {}): Thunk<Promise<void>> {
  return async (_dispatch, getState) => {
    const state = getState();
    const shownMap = selectMap(state);
    if (!shownMap) return;
    const { title, description } = state.document.view;
    const map: LaidOutMap = { ...shownMap, view: { ...shownMap.view, title, description } };
    const z = format === "json" ? undefined : state.drawing.z;
    // A backup must not depend on a server that may be gone.
    const file =
      format === "json" && !redact
        ? new Blob([JSON.stringify(map)], { type: "application/json" })
        : await (await send("POST /api/export", { query: { format, z, redact }, body: map })).blob();
    download(`${redact ? "map" : title || "map"}.${format}`, file);
  };
}

export function exportRows(type: string): Thunk {
  return (_dispatch, getState) => {
    const nodes = getState().drawing.map?.nodes.filter((node) => node.type === type) ?? [];
    download(`${type}.csv`, new Blob([rowsAsCsv(nodes.map(({ data }) => data))], { type: "text/csv" }));
  };
}

function download(name: string, file: Blob): void {
  const href = URL.createObjectURL(file);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
