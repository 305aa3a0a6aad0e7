import { MetaMapsError, type View } from "@metamaps/core";
import { discloseView, quote, suggest } from "@metamaps/core/internal";
import type { Services } from "../services.ts";
import type { StoredMap } from "../store/maps.ts";
import type { Player } from "../store/players.ts";
import { defaultMap } from "./default-map.ts";
import type { OpenedMap } from "./running.ts";

interface Visit {
  readonly services: Services;
  readonly player: Player | undefined;
  readonly signal: AbortSignal;
}

/** A map that the caller may not read answers just as one that does not exist. */
export async function readableMap({ services, player, signal }: Visit, id: string): Promise<OpenedMap> {
  const { maps } = services.store;
  const fallback = await defaultMap(services);
  const isDefault = id === "default" || id === fallback?.id;
  // Making the default map reads its source, which nobody may cause without signing in.
  const map = isDefault
    ? await (player ? fallback?.make(signal) : maps.find(fallback?.id ?? ""))
    : await maps.find(id);
  if (map) {
    const isOwner = map.playerId === player?.id;
    if (isOwner || map.visibility === "public" || (player && isDefault)) return { map, isOwner };
    if (player && map.visibility === "shared" && (await maps.readersOf(map.id)).includes(player.id))
      return { map, isOwner };
  }
  if (!player)
    throw new MetaMapsError("not-signed-in", "There is no such public map.", { hint: "Sign in first." });
  throw new MetaMapsError("not-found", "There is no such map.", {
    hint: "Ask its owner to share it with you.",
  });
}

export async function ownMap(visit: Visit, id: string): Promise<StoredMap> {
  const { map, isOwner } = await readableMap(visit, id);
  if (isOwner) return map;
  throw new MetaMapsError("forbidden", "Only the map's owner may do this.", {
    hint: "Duplicate the map, and work on your copy.",
  });
}

export function viewFor({ map: { view, openFilters }, isOwner }: OpenedMap): View {
  return isOwner ? view : discloseView(view, { audience: "reader", openFilters });
}

export function requireOpenFilters({ map, isOwner }: OpenedMap, ids: readonly string[]): void {
  const closed = isOwner ? undefined : ids.find((id) => !map.openFilters.includes(id));
  if (closed === undefined) return;
  throw new MetaMapsError("forbidden", `Readers may not set the filter ${quote(closed)}.`, {
    path: ["set", closed],
    hint: suggest(closed, map.openFilters),
  });
}
