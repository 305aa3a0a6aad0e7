import { ConnectionStore } from "./connections.ts";
import { openDatabase } from "./database.ts";
import { tieOldMaps } from "./identities.ts";
import { MapStore } from "./maps.ts";
import { PlayerStore } from "./players.ts";
import { ProfileStore } from "./profiles.ts";
import { Seal } from "./seal.ts";
import type { Database } from "./tables.ts";
import { TicketStore } from "./tickets.ts";
import { VerdictStore } from "./verdicts.ts";

export interface Store {
  readonly db: Database;
  /** Throws, with the cause, unless the store can be read and written. */
  checkHealth(): Promise<void>;
  readonly players: PlayerStore;
  readonly tickets: TicketStore;
  readonly connections: ConnectionStore;
  readonly profiles: ProfileStore;
  readonly verdicts: VerdictStore;
  readonly maps: MapStore;
}

export async function openStore(address: string, secret: string): Promise<Store> {
  const seal = new Seal(secret);
  const { db, isHost, health } = await openDatabase(address);
  const connections = new ConnectionStore(db, seal);
  try {
    await connections.identifyOldOnes(() => tieOldMaps(db, connections));
  } catch (error) {
    await db.destroy();
    throw error;
  }
  health.isWatching = true;
  return {
    db,
    checkHealth: () => health.check(db),
    players: new PlayerStore(db, isHost),
    tickets: new TicketStore(db),
    connections,
    profiles: new ProfileStore(db),
    verdicts: new VerdictStore(db),
    maps: new MapStore(db),
  };
}
