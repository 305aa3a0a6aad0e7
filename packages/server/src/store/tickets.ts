import { createHash, randomBytes } from "node:crypto";
import { type Database, now } from "./tables.ts";

/** Random texts that expire: a sign-in's nonce, or with a player, a session. Only their hashes are kept. */
export class TicketStore {
  readonly #db: Database;

  constructor(db: Database) {
    this.#db = db;
  }

  async issue(playerId: string | null, seconds: number): Promise<{ ticket: string; expiresAt: string }> {
    const ticket = randomBytes(24).toString("hex");
    const expiresAt = now(seconds);
    await this.#db.deleteFrom("metamaps_ticket").where("expires_at", "<", now()).execute();
    await this.#db
      .insertInto("metamaps_ticket")
      .values({ hash: hashOf(ticket), player_id: playerId, expires_at: expiresAt })
      .execute();
    return { ticket, expiresAt };
  }

  async holderOf(ticket: string): Promise<string | undefined> {
    const row = await this.#db
      .selectFrom("metamaps_ticket")
      .select("player_id")
      .where("hash", "=", hashOf(ticket))
      .where("expires_at", ">", now())
      .executeTakeFirst();
    return row?.player_id ?? undefined;
  }

  /** Whether the ticket was good. Of several callers at once, only one hears that it was. */
  async spend(ticket: string): Promise<boolean> {
    const { numDeletedRows } = await this.#db
      .deleteFrom("metamaps_ticket")
      .where("hash", "=", hashOf(ticket))
      .where("expires_at", ">", now())
      .executeTakeFirstOrThrow();
    return numDeletedRows > 0;
  }
}

function hashOf(ticket: string): string {
  return createHash("sha256").update(ticket).digest("hex");
}
