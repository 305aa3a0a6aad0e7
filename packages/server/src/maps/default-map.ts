import { urlWithoutSecrets } from "@metamaps/core/internal";
import { digest, uuidOf } from "../digest.ts";
import type { Services } from "../services.ts";
import { defaultConnection } from "../sources/offer.ts";
import { BRIEF_PATIENCE_MS } from "../sources/sources.ts";
import { withIdentities } from "../store/identities.ts";
import type { StoredMap } from "../store/maps.ts";

interface DefaultMap {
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
  const id = uuidOf(digest(connection.id, urlWithoutSecrets(source?.settings.url ?? "")));
  return {
    id,
    async make(signal) {
      const made = await store.maps.find(id);
      if (made) return made;
      const options = { caller: playerId, signal, patience: BRIEF_PATIENCE_MS };
      const { view } = await sources.run([{ connection }], "starterView", { name, isToSave: true }, options);
      return store.maps.add(playerId, await withIdentities(store.connections, playerId, view), id);
    },
  };
}
