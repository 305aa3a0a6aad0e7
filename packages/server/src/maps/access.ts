import { type FilterValues, type Graph, MetaMapsError, type View } from "@metamaps/core";
import { quote, suggest } from "@metamaps/core/internal";
import type { Reading } from "../jobs/job.ts";
import type { Services } from "../services.ts";
import type { StoredMap } from "../store/maps.ts";
import type { Player } from "../store/players.ts";
import { defaultMap } from "./default-map.ts";
import { useView } from "./views.ts";

/** The parts of a view that speak of tables and fields beyond those on the map. */
const OWNERS_KNOWLEDGE = ["schema", "model"];

export interface OpenedMap {
  readonly map: StoredMap;
  readonly isOwner: boolean;
}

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

export function viewFor(isOwner: boolean, view: View): View {
  if (isOwner) return view;
  const shown = Object.entries(view).filter(([part]) => !OWNERS_KNOWLEDGE.includes(part));
  const sources = Object.keys(view.sources ?? {}).map((name) => [name, {}]);
  return { ...(Object.fromEntries(shown) as View), sources: Object.fromEntries(sources) };
}

export function requireOpenFilters({ map, isOwner }: OpenedMap, ids: readonly string[]): void {
  const closed = isOwner ? undefined : ids.find((id) => !map.openFilters.includes(id));
  if (closed === undefined) return;
  throw new MetaMapsError("forbidden", `Readers may not set the filter ${quote(closed)}.`, {
    path: ["set", closed],
    hint: suggest(closed, map.openFilters),
  });
}

/** Runs a saved map on its owner's connections. `view` stands in for its own, and never comes from a reader. */
export async function runMap(
  services: Reading,
  opened: OpenedMap,
  set: FilterValues,
  signal: AbortSignal,
  view: View = opened.map.view,
): Promise<Graph> {
  const { map, isOwner } = opened;
  requireOpenFilters(opened, Object.keys(set));
  try {
    const graph = await useView(
      services,
      map.playerId,
      view,
      { signal },
      ({ connection, profile }, admitted) => connection.run(admitted, { set, profile, signal }),
    );
    return { ...graph, view: viewFor(isOwner, graph.view) };
  } catch (error) {
    throw isOwner || !(error instanceof MetaMapsError) ? error : toldToReader(error);
  }
}

/** An error may name the owner's hosts, tables and fields. A reader hears only what they can put right. */
function toldToReader(error: MetaMapsError): MetaMapsError {
  const isTheirs = error.problems.every(({ code }) => code === "invalid-value" || code === "filter-required");
  if (isTheirs) return error;
  return new MetaMapsError(error.code, "The map cannot be drawn just now.", {
    hint: "Try again later. Its owner can see why.",
  });
}
