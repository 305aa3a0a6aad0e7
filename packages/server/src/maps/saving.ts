import { MetaMapsError, type View } from "@metamaps/core";
import type * as z from "zod";
import { digest, uuidOf } from "../digest.ts";
import { answeredWith } from "../http/errors.ts";
import type { Call } from "../http/route.ts";
import type { savedMap as savedMapSchema } from "../routes/schemas.ts";
import type { StoredMap } from "../store/maps.ts";
import { ownMap, viewFor } from "./access.ts";
import { isSame, widenings } from "./widening.ts";

export type SavedMap = z.infer<typeof savedMapSchema>;

interface Saving {
  readonly version: number;
  readonly mayWiden?: boolean | undefined;
}

export function savedMap(map: StoredMap, isOwn: boolean): SavedMap {
  const { sharingVersion: _version, ...entry } = map;
  return { ...entry, isOwn, view: viewFor({ map, isOwner: isOwn }) };
}

/** With a key, a save that is sent again because its answer was lost makes no second map. */
export async function addMap(call: Call<"player">, view: View, key?: string): Promise<SavedMap> {
  const { services, player } = call;
  const id = key === undefined ? undefined : uuidOf(digest("first save", player.id, key));
  const map = await services.store.maps.add(player.id, view, id);
  if (key === undefined) return savedMap(map, true);
  const isUntouched = map.version === 1 && map.visibility === "private";
  return isUntouched ? saveMap(call, map.id, view, { version: 1 }) : addMap(call, view);
}

/** A view that is the newest already adds no version, wherever it started from. */
export async function saveMap(
  call: Call<"player">,
  id: string,
  view: View,
  { version, mayWiden }: Saving,
): Promise<SavedMap> {
  // It starts again if the map or its sharing changes between the checks and the save.
  for (;;) {
    const current = await ownMap(call, id);
    if (isSame(current.view, view)) return savedMap(current, true);
    if (current.version !== version) throw staleSave(current, version);
    const ways =
      mayWiden === false && current.visibility !== "private"
        ? widenings(current.view, view, current.openFilters)
        : [];
    if (ways.length > 0) throw wouldWiden(ways);
    const saved = await call.services.store.maps.save(current, view);
    if (saved) return savedMap(saved, true);
  }
}

function staleSave(current: StoredMap, version: number): MetaMapsError {
  const message = `The map is at version ${current.version}, and this save starts from ${version}.`;
  const hint = "Nothing was changed. Save yours as a new map, or save again from the newest version.";
  const error = new MetaMapsError("conflict", message, { path: ["version"], hint });
  return answeredWith(error, { current: savedMap(current, true) });
}

function wouldWiden(ways: readonly string[]): MetaMapsError {
  const error = new MetaMapsError("conflict", "The map's readers might see more than they do now.", {
    path: ["mayWiden"],
    hint: `${ways.join(" ")} Nothing was changed. Make the map private first, or set mayWiden.`,
  });
  return answeredWith(error, { widenings: ways });
}
