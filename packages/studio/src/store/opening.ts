import { type LaidOutMap, MetaMapsError, parseBackup, parseJson, parseView, type View } from "@metamaps/core";
import { isActive, quote, setFilters, sourcesOf } from "@metamaps/core/internal";
import { placesOf } from "@metamaps/renderer-svg/internal";
import { tiedTo, withoutAddresses, withSource } from "../edits/sources.ts";
import { call, EMBEDDED, problemOf, type Reply, setToken } from "../server/client.ts";
import { randomKey, TAB } from "../server/memory.ts";
import { EMPTY_VIEW, opened, type Saved } from "./document.ts";
import { type Draft, draftsOf, forgetDraft, NEW_MAP, wholeView } from "./drafts.ts";
import { backupTaken, drawn, layerChosen } from "./drawing.ts";
import { shown, told } from "./screen.ts";
import { basisOf } from "./selectors.ts";
import { listConnections, readSource, selectConnections, selectSource } from "./sources.ts";
import type { Thunk } from "./state.ts";

const DEFAULT_MAP = "default";

/** Counts the openings, so that a slow one gives way to any that began after it. */
let openings = 0;
/** The key of a map that was only looked at, and can be had again. It leaves no draft behind. */
let glimpse: string | undefined;

/** Signs in with the link's token, and opens the map that the address names. */
export function start(): Thunk<Promise<void>> {
  return async (dispatch, getState) => {
    // Signing in is a first opening too, which keeps a dialog that was opened meanwhile.
    if (!getState().screen.session?.player) dispatch(shown({ isOpening: true }));
    const address = new URL(location.href);
    const token = address.searchParams.get("token");
    if (token) {
      setToken(token);
      address.searchParams.delete("token");
      history.replaceState(history.state, "", address);
    }
    const opening = ++openings;
    try {
      const session = await call("GET /api/session").catch((error) => {
        if (problemOf(error).code !== "not-signed-in") throw error;
        setToken(undefined);
        return call("GET /api/session");
      });
      dispatch(shown({ session }));
      const id = EMBEDDED ?? address.searchParams.get("map") ?? DEFAULT_MAP;
      if (!session.player && (id === NEW_MAP || (id === DEFAULT_MAP && !session.isShared)))
        throw new MetaMapsError("not-signed-in", "You are not signed in.");
      if (session.player) await dispatch(listConnections());
      if (opening === openings) await dispatch(openMap(id, { draft: history.state?.draft, address }));
    } catch (error) {
      dispatch(shown({ refusal: problemOf(error), isOpening: false }));
    }
  };
}

interface Opening {
  /** The key of the draft to go on with. By default that is this tab's own, and with `false` none. */
  readonly draft?: string | false | undefined;
  /** Where the browser is already, with any values for filters. */
  readonly address?: URL;
}

export function openMap(id: string, { draft: key, address }: Opening = {}): Thunk<Promise<void>> {
  return async (dispatch, getState) => {
    const opening = ++openings;
    const player = getState().screen.session?.player;
    const all = player ? draftsOf(player.id) : [];
    const asked = all.find((one) => one.key === key);
    const map = await savedMapOf(id, asked !== undefined || (id === DEFAULT_MAP && Boolean(player)));
    const rows = map?.isOwn ? await call("GET /api/maps/:id/backup", { params: { id: map.id } }) : null;
    if (opening !== openings) return;
    const isThisTabs = ({ map: of, tab = TAB }: Draft): boolean =>
      map !== undefined && of === map.id && tab === TAB;
    const draft = map?.isOwn === false ? undefined : key === undefined ? all.find(isThisTabs) : asked;
    const kept = map && tiedTo(map.view, map.isOwn ? selectConnections(getState()) : []);
    const saved = map && kept && savedOf(map, kept, draft?.version);
    const view = draft ? wholeView(draft) : withAddressed(kept ?? EMPTY_VIEW, map, address);
    if (!address) goTo(map?.id ?? NEW_MAP);
    dispatch(openView(view, saved, draft?.key, { keepsPopup: address !== undefined }));
    if (EMBEDDED) dispatch(shown({ tab: map?.openFilters.length ? "Filters" : undefined }));
    if (rows) dispatch(backupTaken({ rows }));
    const z = Number.parseInt(address?.searchParams.get("z") ?? "", 10);
    if (!Number.isNaN(z)) dispatch(layerChosen(z));

    const others = all.filter((one) =>
      map && id !== DEFAULT_MAP ? one.map === map.id : address !== undefined,
    );
    if (draft?.map && !map)
      dispatch(told("That map has been removed.", "Your changes are here, as a new map."));
    else if (draft) dispatch(told("Your unsaved changes are back."));
    else if (others.length > 0) dispatch(told("You have unsaved work.", "It is under Maps."));
    const asks = view.filters?.some(
      (filter) =>
        filter.required &&
        (!EMBEDDED || !isActive(filter)) &&
        (map?.isOwn || map?.openFilters.includes(filter.id ?? "")),
    );
    if (asks && !draft) dispatch(shown({ popup: { kind: "required" } }));
  };
}

async function savedMapOf(id: string, mayBeGone: boolean): Promise<Reply<"GET /api/maps/:id"> | undefined> {
  if (id === NEW_MAP) return undefined;
  return call("GET /api/maps/:id", { params: { id } }).catch((error) => {
    if (mayBeGone && problemOf(error).code === "not-found") return undefined;
    throw error;
  });
}

/** A link may set a reader's filters, as `set.ID=VALUE`, and the look. */
function withAddressed(view: View, map: Omit<Saved, "view"> | undefined, address: URL | undefined): View {
  if (!address || map?.isOwn !== false) return view;
  const given = [...address.searchParams].flatMap(([name, value]) =>
    name.startsWith("set.") ? [[name.slice(4), value]] : [],
  );
  const { theme, stacked } = Object.fromEntries(address.searchParams);
  return {
    ...setFilters(view, Object.fromEntries(given)),
    ...((theme === "light" || theme === "metagame") && { theme }),
    ...(stacked && { stacked: stacked === "true" }),
  };
}

export function savedOf(
  { id, version, isOwn, openFilters }: Omit<Saved, "view">,
  view: View,
  basis = version,
): Saved {
  return { id, version: basis, isOwn, openFilters, view };
}

/** Starts a map that is not saved yet. Earlier work stays behind as its own draft. */
export function newMap(view: View = EMPTY_VIEW, { isGlimpse = false } = {}): Thunk {
  return (dispatch, getState) => {
    openings++;
    goTo(NEW_MAP);
    dispatch(openView(view, undefined));
    if (isGlimpse) glimpse = getState().document.key;
  };
}

function openView(
  given: View,
  saved: Saved | undefined,
  key = randomKey(),
  { keepsPopup = false } = {},
): Thunk {
  return (dispatch, getState) => {
    const { document: left, screen } = getState();
    const connections = selectConnections(getState());
    const view = saved?.isOwn === false ? given : tiedTo(given, connections);
    dispatch(opened({ key, view, saved }));
    if (left.key === glimpse && left.key !== key && left.past.length === 0) forgetDraft(left.key);
    dispatch(
      shown({
        isOpening: false,
        refusal: undefined,
        popup: keepsPopup && screen.isOpening ? screen.popup : undefined,
        unfolded: undefined,
        unjoined: undefined,
        tool: undefined,
        toast: undefined,
      }),
    );
    if (view.nodes.length === 0) dispatch(shown({ isDrawerOpen: true }));
    const used =
      saved?.isOwn === false ? [] : connections.filter(({ name }) => Object.hasOwn(view.sources ?? {}, name));
    if (used[0] && !(keepsPopup && screen.source)) dispatch(shown({ source: used[0].name }));
    for (const { name } of used) dispatch(readSource(name));
  };
}

/** Shows a backup's own rows, which needs no source. */
export function openBackup(name: string, text: string): Thunk {
  return (dispatch, getState) => {
    const backup = parseBackup(parseJson(text, name));
    const rows: LaidOutMap = { ...backup, view: withoutAddresses(backup.view) };
    const places = placesOf(rows);
    dispatch(newMap({ ...rows.view, places }));
    dispatch(backupTaken({ rows, name }));
    dispatch(drawn({ map: rows, basis: basisOf(getState().document.view), places }));
  };
}

/** Opens a view's file on the connections that are named as its sources, or a lone source on the current one. */
export function openViewFile(name: string, text: string): Thunk {
  return (dispatch, getState) => {
    const connections = selectConnections(getState());
    const view = tiedTo(withoutAddresses(viewIn(name, text)), connections);
    const names = sourcesOf(view);
    const missing = names.filter((source) => !connections.some((connection) => connection.name === source));
    const current = connections.find((connection) => connection.name === selectSource(getState()));
    const standIn = names.length <= 1 && missing.length === names.length ? current : undefined;
    dispatch(newMap(standIn ? withSource(view, names[0], standIn) : view));
    const list = (some: string[]): string => new Intl.ListFormat("en").format(some.map(quote));
    if (!standIn && missing.length > 0)
      dispatch(told(`Connect ${list(missing)} to draw ${name}.`, "Each connection is named as its source."));
    else
      dispatch(
        told(`Opened ${name}.`, `It reads ${list(standIn ? [standIn.name] : names) || "no source yet"}.`),
      );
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
  history[how](how === "pushState" ? null : history.state, "", `/?${new URLSearchParams({ map: id })}`);
}
