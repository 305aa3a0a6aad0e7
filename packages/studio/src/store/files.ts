import { MetaMapsError } from "@metamaps/core";
import { change } from "../server/api.ts";
import { problemOf } from "../server/client.ts";
import { redrawAsked } from "./drawing.ts";
import { edit } from "./editing.ts";
import { newMap, openBackup, openViewFile } from "./opening.ts";
import { popupOpened, shown, told, warned } from "./screen.ts";
import { selectIsUnsaved } from "./selectors.ts";
import { listConnections, readSource, selectConnections } from "./sources.ts";
import type { Thunk } from "./state.ts";

/** Files travel as base64, and this many bytes fit in the largest body that the server takes by default. */
const MOST_BYTES = 45 * 1024 * 1024;
/** What an operating system leaves in folders. */
const LITTER = /^(\.|~\$|thumbs\.db$|desktop\.ini$)/i;
/** These are read together, as the tables of one source. Any other file is a source by itself. */
const TABLE_FILE = /\.(csv|tsv|jsonl?|ndjson|parquet|xlsx)(\.gz)?$/i;

export interface Upload {
  readonly name?: string | undefined;
  /** How the files are to be read. */
  readonly settings?: Readonly<Record<string, unknown>>;
}

/** The files that wait for an answer on how to read them. A store holds only plain data. */
let waiting: { files: readonly File[]; upload: Upload } | undefined;

/** A backup or a view opens as a map. Any other files become a source. */
export function takeFiles(given: readonly File[], upload: Upload = {}): Thunk<Promise<void>> {
  return async (dispatch) => {
    const files = given.filter(({ name }) => !LITTER.test(name));
    const [first] = files;
    if (!first) return;
    try {
      const text = files.length === 1 && /\.json$/i.test(first.name) ? await first.text() : "";
      const kind = kindOf(text);
      if (kind === "backup") return dispatch(openBackup(first.name, text));
      if (kind === "view") return dispatch(openViewFile(first.name, text));
    } catch (error) {
      dispatch(shown({ popup: undefined }));
      return void dispatch(warned(problemOf(error)));
    }
    // A folder of nothing but .txt files is how timetables come.
    const isTable = ({ name }: File): boolean =>
      TABLE_FILE.test(name) || files.every((file) => /\.txt$/i.test(file.name));
    const tables = files.filter(isTable);
    const outcomes: string[] = [];
    for (const file of files.filter((one) => !isTable(one))) {
      if (files.length === 1) return dispatch(connectFiles([file], upload));
      const outcome = dispatch(sendFiles([file], {})).then(
        (name) => `${file.name} is a source of its own, ${name}.`,
        (error) => `${file.name} was left out: ${problemOf(error).message}`,
      );
      outcomes.push(await outcome);
    }
    if (tables.length > 0) await dispatch(connectFiles(tables, upload, outcomes.join(" ")));
    else dispatch(told(outcomes.join(" ")));
  };
}

function connectFiles(files: readonly File[], upload: Upload, remark?: string): Thunk<Promise<void>> {
  return async (dispatch) => {
    try {
      dispatch(told("Reading your files…"));
      await dispatch(connected(await dispatch(sendFiles(files, upload)), remark));
    } catch (error) {
      const problem = problemOf(error);
      waiting = { files, upload };
      dispatch(shown({ popup: undefined, toast: undefined }));
      dispatch(problem.choices?.length ? popupOpened({ kind: "reading-files", problem }) : warned(problem));
    }
  };
}

/** Tries the waiting files again, with one more setting. */
export function readFilesAs(setting: string, value: unknown): Thunk<Promise<void>> {
  return async (dispatch) => {
    const { files = [], upload = {} } = waiting ?? {};
    await dispatch(connectFiles(files, { ...upload, settings: { ...upload.settings, [setting]: value } }));
  };
}

function sendFiles(files: readonly File[], { name, settings }: Upload): Thunk<Promise<string>> {
  return async (dispatch) => {
    if (files.reduce((sum, { size }) => sum + size, 0) > MOST_BYTES) {
      const hint = "Connect their folder by its path instead, which has no limit.";
      throw new MetaMapsError("too-large", "These files are larger than 45 MB.", { hint });
    }
    const contents = await Promise.all(
      files.map(async (file) => ({ name: file.name, base64: await base64Of(file) })),
    );
    const usual = files.length === 1 ? connectionName(files[0]?.name ?? "") : "files";
    const body = { name: name || usual, mayRename: true, settings, files: contents };
    return (await dispatch(change("POST /api/uploads", { body }))).name;
  };
}

/** Opens a new source on its suggested maps. Work in hand stays on screen, since the source may be meant for it. */
export function connected(name: string, remark?: string): Thunk<Promise<void>> {
  return async (dispatch, getState) => {
    await dispatch(listConnections());
    // The open map may have been waiting for this very source.
    if (getState().drawing.problem?.code === "unknown-source") {
      const identity = selectConnections(getState()).find((one) => one.name === name)?.identity;
      if (
        Object.values(getState().document.view.sources ?? {}).some((source) => source.identity === identity)
      ) {
        dispatch(edit((view) => view));
        dispatch(shown({ popup: undefined, source: name, toast: undefined }));
        dispatch(readSource(name));
        return void dispatch(redrawAsked());
      }
    }
    const isBusy = selectIsUnsaved(getState()) && getState().document.view.nodes.length > 0;
    if (!isBusy) dispatch(newMap());
    dispatch(
      shown({ popup: isBusy ? { kind: "suggestions" } : undefined, isDrawerOpen: true, source: name }),
    );
    dispatch(readSource(name, { again: true }));
    dispatch(told(`Connected to ${name}.`, remark));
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
