import { MetaMapsError } from "@metamaps/core";
import { unusedName } from "@metamaps/core/internal";
import { call, problemOf } from "../server/client.ts";
import { newMap, openBackup, openViewFile } from "./opening.ts";
import { shown, told, warned } from "./screen.ts";
import { listConnections, sourceChosen, watchSource } from "./sources.ts";
import type { Thunk } from "./store.ts";

/** Files travel as base64, and this many bytes fit in the largest body that the server takes by default. */
const MOST_BYTES = 45 * 1024 * 1024;

/** A backup or a view opens as a map. Any other files become one source. */
export function takeFiles(files: readonly File[]): Thunk<Promise<void>> {
  return async (dispatch, getState) => {
    const [first] = files;
    if (!first) return;
    try {
      const text = files.length === 1 && /\.json$/i.test(first.name) ? await first.text() : "";
      const kind = kindOf(text);
      if (kind === "backup") return dispatch(openBackup(first.name, text));
      if (kind === "view") return dispatch(openViewFile(first.name, text));
      if (files.reduce((sum, { size }) => sum + size, 0) > MOST_BYTES) {
        const hint = "Connect their folder by its path instead, which has no limit.";
        throw new MetaMapsError("too-large", "These files are larger than 45 MB.", { hint });
      }
      dispatch(told("Reading your files…"));
      const taken = new Set(getState().sources.connections.map(({ name }) => name));
      const name = unusedName(files.length === 1 ? connectionName(first.name) : "files", taken);
      const contents = await Promise.all(
        files.map(async (file) => ({ name: file.name, base64: await base64Of(file) })),
      );
      await call("POST /api/uploads", { body: { name, files: contents } });
      await dispatch(connected(name));
    } catch (error) {
      dispatch(shown({ popup: undefined }));
      dispatch(warned(problemOf(error)));
    }
  };
}

/** Shows a new source's tables beside an empty map, or beside one that has never been saved. */
export function connected(name: string): Thunk<Promise<void>> {
  return async (dispatch, getState) => {
    await dispatch(listConnections());
    if (getState().document.saved) dispatch(newMap());
    dispatch(shown({ popup: undefined, isDrawerOpen: true }));
    dispatch(sourceChosen(name));
    dispatch(watchSource(name));
    dispatch(told(`Connected to ${name}.`));
  };
}

/** A name for a connection, from the last part of its address. */
export function connectionName(address: string): string {
  const path = address.replace(/^[^/]*\/\/([^/]*@)?/, "").replace(/[?#].*/, "");
  const last = path.split(/[/\\]/).filter(Boolean).at(-1) ?? "";
  return (
    last
      .replace(/^\w+:(?=\D)/, "")
      .replace(/\.\w+$/, "")
      .replace(/[^\p{L}\p{N}_-]+/gu, "-")
      .slice(0, 56) || "source"
  );
}

function kindOf(text: string): "backup" | "view" | "data" {
  try {
    const { view, nodes, layers, version, sources, filters } = JSON.parse(text);
    if (view && nodes && layers) return "backup";
    // As on the command line: a broken view should get a view's errors, so two of its keys are enough.
    return [version, nodes, sources].filter(Boolean).length >= 2 || (nodes && filters) ? "view" : "data";
  } catch {
    return "data";
  }
}

export function base64Of(file: File): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(",")[1] ?? "");
    reader.onerror = () =>
      reject(
        new MetaMapsError("missing-file", `${file.name} cannot be read.`, {
          hint: "Drop a folder's files, not the folder.",
        }),
      );
    reader.readAsDataURL(file);
  });
}
