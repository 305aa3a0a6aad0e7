import { urlWithoutSecrets } from "@metamaps/core/internal";
import { digest } from "../digest.ts";
import type { Services } from "../services.ts";
import { defaultConnection } from "../sources/offer.ts";
import type { StoredMap } from "../store/maps.ts";
import { withSource } from "./views.ts";

export interface DefaultMap {
  readonly id: string;
  /** The map, made from the starter view if it is not there yet. */
  make(signal: AbortSignal): Promise<StoredMap>;
}

/** The operator's map of the default connection. Its id follows from the source, so all servers agree on it. */
export async function defaultMap(services: Services): Promise<DefaultMap | undefined> {
  const { store, sources } = services;
  const connection = await defaultConnection(services);
  if (!connection) return undefined;
  const { name, playerId, source } = connection;
  const hex = digest(connection.id, urlWithoutSecrets(source?.settings.url ?? ""));
  const id = hex.replace(/^(.{8})(.{4}).(.{3}).(.{3})/, "$1-$2-8$3-8$4-");
  return {
    id,
    async make(signal) {
      const made = await store.maps.find(id);
      if (made) return made;
      const view = await sources.use([{ connection }], { signal }, async (opened) =>
        opened.spellOut(withSource({ title: name, ...(await opened.starterView({ signal })) }, name)),
      );
      return store.maps.add(playerId, view, id);
    },
  };
}
