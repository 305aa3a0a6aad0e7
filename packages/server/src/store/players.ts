import { randomUUID } from "node:crypto";
import { type Database, isUuid } from "./tables.ts";

export interface Player {
  readonly id: string;
  /** An Ethereum address, in lower case. */
  readonly address: string | null;
}

/** Our own store takes in whoever signs in. A Hasura host's players are only ever looked up. */
export class PlayerStore {
  readonly isHost: boolean;
  readonly #db: Database;

  constructor(db: Database, isHost: boolean) {
    this.#db = db;
    this.isHost = isHost;
  }

  async byId(id: string): Promise<Player | undefined> {
    if (this.isHost ? !isUuid(id.toLowerCase()) : id.includes("\0")) return undefined;
    return this.#players().where("id", "=", id).executeTakeFirst();
  }

  byAddress(address: string): Promise<Player | undefined> {
    return this.#players().where("ethereum_address", "=", address.toLowerCase()).executeTakeFirst();
  }

  async admitId(id: string): Promise<Player | undefined> {
    const known = await this.byId(id);
    if (known || this.isHost) return known;
    await this.#add(id, null);
    return this.byId(id);
  }

  async admitAddress(address: string): Promise<Player | undefined> {
    const known = await this.byAddress(address);
    if (known || this.isHost) return known;
    await this.#add(randomUUID(), address.toLowerCase());
    return this.byAddress(address);
  }

  async #add(id: string, address: string | null): Promise<void> {
    await this.#db
      .insertInto("metamaps_player")
      .values({ id, ethereum_address: address })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }

  #players() {
    const table = (this.isHost ? "player" : "metamaps_player") as "metamaps_player";
    return this.#db.selectFrom(table).select(["id", "ethereum_address as address"]);
  }
}
