import { MetaMapsError, parseBackup, parseJson, parseView, type View } from "@metamaps/core";
import { quote } from "@metamaps/core/internal";
import { sourcesOf, withoutAddresses, withSourceNamed } from "../edits/sources.ts";
import { call, problemOf, setToken } from "../server/client.ts";
import { EMPTY_VIEW, opened, type Saved } from "./document.ts";
import { draftOf, NEW_MAP } from "./drafts.ts";
import { drawn } from "./drawing.ts";
import { shown, told } from "./screen.ts";
import { basisOf } from "./selectors.ts";
import { listConnections, sourceChosen, watchSource } from "./sources.ts";
import type { Thunk } from "./store.ts";

const DEFAULT_MAP = "default";

/** Signs in with the link's token, and opens the map that the address names. */
export function start(): Thunk<Promise<void>> {
  return async (dispatch) => {
    const address = new URL(location.href);
    const token = address.searchParams.get("token");
    if (token) {
      setToken(token);
      address.searchParams.delete("token");
      history.replaceState(null, "", address);
    }
    try {
      const session = await call("GET /api/session").catch((error) => {
        if (problemOf(error).code !== "not-signed-in") throw error;
        setToken(undefined);
        return call("GET /api/session");
      });
      dispatch(shown({ session }));
      if (!session.player && !session.isShared)
        throw new MetaMapsError("not-signed-in", "You are not signed in.");
      if (session.player) await dispatch(listConnections());
      await dispatch(openMap(address.searchParams.get("map") ?? DEFAULT_MAP, { isAddressed: true }));
    } catch (error) {
      dispatch(shown({ refusal: problemOf(error), isOpening: false }));
    }
  };
}

export function openMap(id: string, { isAddressed = false } = {}): Thunk<Promise<void>> {
  return async (dispatch) => {
    const map = id === NEW_MAP ? undefined : await call("GET /api/maps/:id", { params: { id } });
    const draft = map?.isOwn === false ? undefined : draftOf(map?.id ?? NEW_MAP);
    const view = draft?.view ?? map?.view ?? EMPTY_VIEW;
    const saved = map && savedOf(map, map.view, draft?.version);
    if (!isAddressed) goTo(id);
    dispatch(openView(view, saved));
    if (draft) dispatch(told("Your unsaved changes are back."));
    const asks = view.filters?.some(
      ({ id = "", required }) => required && (map?.isOwn || map?.openFilters.includes(id)),
    );
    if (asks && !draft) dispatch(shown({ popup: { kind: "required" } }));
  };
}

export function savedOf(
  { id, version, isOwn, openFilters }: Omit<Saved, "view">,
  view: View,
  basis = version,
): Saved {
  return { id, version: basis, isOwn, openFilters, view };
}

/** Starts a map that is not saved yet. Earlier work that had no map of its own is one undo away. */
export function newMap(view: View = EMPTY_VIEW): Thunk {
  return (dispatch) => {
    const earlier = draftOf(NEW_MAP)?.view;
    goTo(NEW_MAP);
    dispatch(openView(view, undefined, earlier));
  };
}

function openView(view: View, saved: Saved | undefined, earlier?: View): Thunk {
  return (dispatch, getState) => {
    dispatch(opened({ view, saved, past: earlier ? [earlier] : [] }));
    dispatch(
      shown({
        isOpening: false,
        refusal: undefined,
        popup: undefined,
        unfolded: undefined,
        tool: undefined,
        toast: undefined,
      }),
    );
    if (view.nodes.length === 0) dispatch(shown({ isDrawerOpen: true }));
    const { connections, readings } = getState().sources;
    const used = connections.filter(({ name }) => Object.hasOwn(view.sources ?? {}, name));
    if (used[0]) dispatch(sourceChosen(used[0].name));
    for (const { name } of used) if (!Object.hasOwn(readings, name)) dispatch(watchSource(name));
  };
}

/** Shows a backup's own rows, which needs no source. */
export function openBackup(name: string, text: string): Thunk {
  return (dispatch) => {
    const backup = parseBackup(parseJson(text, name));
    const view = withoutAddresses(backup.view);
    dispatch(newMap(view));
    dispatch(drawn({ map: { ...backup, view }, basis: basisOf(view), backup: name }));
  };
}

/** Opens a view's file on the connections that are named as its sources, or a lone source on the current one. */
export function openViewFile(name: string, text: string): Thunk {
  return (dispatch, getState) => {
    const view = withoutAddresses(viewIn(name, text));
    const { connections, current } = getState().sources;
    const names = sourcesOf(view);
    const missing = names.filter((source) => !connections.some((connection) => connection.name === source));
    const standIn = names.length <= 1 && missing.length === names.length ? current : undefined;
    dispatch(newMap(standIn === undefined ? view : withSourceNamed(view, standIn)));
    const list = (some: string[]): string => new Intl.ListFormat("en").format(some.map(quote));
    if (standIn === undefined && missing.length > 0)
      dispatch(told(`Connect ${list(missing)} to draw ${name}.`, "Each connection is named as its source."));
    else
      dispatch(told(`Opened ${name}.`, `It reads ${list(standIn ? [standIn] : names) || "no source yet"}.`));
  };
}

function viewIn(name: string, text: string): View {
  try {
    return parseView(parseJson(text, name));
  } catch (error) {
    if (!(error instanceof MetaMapsError)) throw error;
    throw new MetaMapsError(error.code, `The view ${name} cannot be opened.`, { hint: error.describe() });
  }
}

export function goTo(id: string, how: "pushState" | "replaceState" = "pushState"): void {
  const address = `/?${new URLSearchParams({ map: id })}`;
  if (location.pathname + location.search !== address) history[how](null, "", address);
}
