import type { ModelRelation } from "@metamaps/core";
import { joinKey } from "@metamaps/core/internal";
import { digest } from "../digest.ts";
import { type Database, fromJson, toJson } from "./tables.ts";

/** The joins that each player has confirmed, rejected or added in a source, which is known by its identity. */
export class VerdictStore {
  readonly #db: Database;

  constructor(db: Database) {
    this.#db = db;
  }

  async of(playerId: string, identity: string): Promise<ModelRelation[]> {
    const rows = await this.#db
      .selectFrom("metamaps_verdict")
      .select("verdict")
      .where("player_id", "=", playerId)
      .where("identity", "=", identity)
      .orderBy("join_key")
      .execute();
    return rows.map(({ verdict }) => fromJson(verdict));
  }

  async give(playerId: string, identity: string, join: ModelRelation): Promise<void> {
    const verdict = toJson(join);
    await this.#db
      .insertInto("metamaps_verdict")
      .values({ player_id: playerId, identity, join_key: digest(joinKey(join)), verdict })
      .onConflict((conflict) =>
        conflict.columns(["player_id", "identity", "join_key"]).doUpdateSet({ verdict }),
      )
      .execute();
  }

  async takeBack(playerId: string, identity: string, join: ModelRelation): Promise<void> {
    await this.#db
      .deleteFrom("metamaps_verdict")
      .where("player_id", "=", playerId)
      .where("identity", "=", identity)
      .where("join_key", "=", digest(joinKey(join)))
      .execute();
  }
}
