import { randomBytes } from "node:crypto";
import { statfs } from "node:fs/promises";
import { dirname } from "node:path";
import { MetaMapsError } from "@metamaps/core";
import { sql } from "kysely";
import { untilAborted } from "../waiting.ts";
import { engineOf } from "./engine.ts";
import { type Database, now } from "./tables.ts";

const CHECK_MS = 3000;
const PROBE_ROW_BYTES = 1024;
const MOST_PROBE_ROWS = 2048;

/** In our own words, since an engine's may quote a row or name the store's address. */
const TROUBLES = {
  full: ["is full", "Its operator must free some space."],
  "read-only": ["may not be written to", "Its operator must make it writable."],
  unwritable: ["cannot be written to: its disk fails, or is full", "Its operator must check the disk."],
  damaged: ["is damaged", "Its operator must restore it from a backup."],
  forbidden: ["refuses the server's user", "Its operator must check the password and the grants."],
  locked: ["is locked by another program", "Try again soon."],
  overloaded: ["is out of connections or of memory", "Try again soon."],
  unreachable: ["does not answer", "Try again soon. Its database may have stopped."],
} as const;

export type Trouble = keyof typeof TROUBLES;

/** With these a store may still be read, so only a write shows that they are over. */
const HIDDEN_FROM_READS: readonly Trouble[] = ["full", "read-only", "unwritable", "damaged", "forbidden"];

/** Turns the store's failures into refusals that name the cause, and remembers them for `/health`. */
export class StoreHealth {
  /** While the store is being opened, its operator gets the engine's own words. */
  isWatching = false;
  readonly #address: string;
  /** The size of the largest write that has failed since all was well. */
  #failedBytes: number | undefined;
  #checking: Promise<void> | undefined;

  constructor(address: string) {
    this.#address = address;
  }

  refusal(thrown: unknown, trouble: Trouble | undefined, values: readonly unknown[]): unknown {
    if (!trouble || !this.isWatching) return thrown;
    if (HIDDEN_FROM_READS.includes(trouble)) {
      const bytes = values.reduce<number>((sum, value) => sum + String(value).length, 0);
      this.#failedBytes = Math.max(this.#failedBytes ?? 0, bytes);
    }
    return refusalFor(trouble);
  }

  /** Throws unless the store can be read and, as far as is known, written. */
  async check(db: Database): Promise<void> {
    this.#checking ??= this.#check(db).finally(() => (this.#checking = undefined));
    const signal = AbortSignal.timeout(CHECK_MS);
    await untilAborted(this.#checking, signal).catch((thrown) => {
      throw signal.aborted ? refusalFor("unreachable") : thrown;
    });
  }

  async #check(db: Database): Promise<void> {
    if (engineOf(this.#address) === "sqlite") {
      await db.selectFrom("metamaps_migration").select("name").limit(1).execute();
      const disk = await statfs(dirname(this.#address)).catch(() => undefined);
      const free = process.getuid?.() === 0 ? disk?.bfree : disk?.bavail;
      if (disk?.blocks && free === 0) throw refusalFor("full");
    } else {
      const { rows } = await sql`select where current_setting('transaction_read_only') = 'on'`.execute(db);
      if (rows.length > 0) throw refusalFor("read-only");
    }
    if (this.#failedBytes === undefined) return;
    await writeAndRemove(db, this.#failedBytes);
    this.#failedBytes = undefined;
  }
}

/** A small write may fit where a save did not. Tickets that have expired already mean nothing to anyone. */
async function writeAndRemove(db: Database, bytes: number): Promise<void> {
  const length = Math.min(MOST_PROBE_ROWS, Math.ceil((bytes + 1) / PROBE_ROW_BYTES));
  const rows = Array.from({ length }, () => ({
    hash: randomBytes(PROBE_ROW_BYTES / 2).toString("hex"),
    player_id: null,
    expires_at: now(-1),
  }));
  await db.insertInto("metamaps_ticket").values(rows).execute();
  await db.deleteFrom("metamaps_ticket").where("expires_at", "<", now()).execute();
}

function refusalFor(trouble: Trouble): MetaMapsError {
  const [cause, hint] = TROUBLES[trouble];
  return new MetaMapsError("busy", `The store ${cause}.`, { hint });
}
