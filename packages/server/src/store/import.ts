import { MetaMapsError, parseJson, parseView, type View } from "@metamaps/core";
import { quote } from "@metamaps/core/internal";
import { sql } from "kysely";
import { digest, uuidOf } from "../digest.ts";
import { onConnections } from "../maps/view-sources.ts";
import { openDatabase } from "./database.ts";
import { MapStore } from "./maps.ts";
import { PlayerStore } from "./players.ts";
import { type Database, isUuid } from "./tables.ts";

export interface ImportOptions {
  /** The server's store, in which the old table lies too. */
  readonly store: string;
  /** A name, or `schema.name`. It has the fields `id`, `author_address`, `name` and `data`. */
  readonly table: string;
}

export interface ImportReport {
  readonly imported: number;
  /** Maps that an earlier import brought in. They are left as they are now. */
  readonly known: number;
  readonly skipped: readonly { readonly id: string; readonly reason: string }[];
}

type OldMap = Record<"id" | "author_address" | "name" | "data", string | null>;

/** Copies maps that are keyed by address, with their view as text, under their players' ids. The old table stays. */
export async function importMaps({ store, table }: ImportOptions): Promise<ImportReport> {
  const { db, isHost } = await openDatabase(store);
  const [players, maps] = [new PlayerStore(db, isHost), new MapStore(db)];
  const skipped: { id: string; reason: string }[] = [];
  let [imported, known] = [0, 0];
  try {
    for (const old of await oldMaps(db, table)) {
      const oldId = old.id ?? "";
      // A uuid is kept, so that links to the map stay good.
      const id = isUuid(oldId) ? oldId : uuidOf(digest(table, oldId));
      if (await maps.find(id)) {
        known++;
        continue;
      }
      try {
        const view = viewIn(old);
        const address = old.author_address?.trim() ?? "";
        const player = /^0x[0-9a-f]{40}$/i.test(address) ? await players.admitAddress(address) : undefined;
        if (!player) throw new MetaMapsError("not-found", `No player has the address ${quote(address)}.`);
        await maps.add(player.id, view, id);
        imported++;
      } catch (error) {
        if (!(error instanceof MetaMapsError)) throw error;
        skipped.push({ id: oldId, reason: error.describe().split("\n")[0] ?? "" });
      }
    }
    return { imported, known, skipped };
  } finally {
    await db.destroy();
  }
}

async function oldMaps(db: Database, table: string): Promise<OldMap[]> {
  const fields = ["id", "author_address", "name", "data"].map(
    (name) => sql`cast(${sql.id(name)} as text) as ${sql.id(name)}`,
  );
  try {
    return (
      await sql<OldMap>`select ${sql.join(fields)} from ${sql.id(...table.split("."))} order by 1`.execute(db)
    ).rows;
  } catch (error) {
    throw new MetaMapsError("unknown-table", `${quote(table)} cannot be read: ${(error as Error).message}`, {
      hint: "It needs the fields id, author_address, name and data. Its name is taken as typed, capitals and all.",
    });
  }
}

/** Of a backup, only the view is kept. Of a source, only the name. */
function viewIn({ name, data }: OldMap): View {
  const content = parseJson(data ?? "", "Its data") as { view?: unknown } | null;
  const view = onConnections(parseView(content?.view ?? content), undefined);
  return name ? { ...view, title: name } : view;
}
