import { MetaMapsError } from "@metamaps/core";
import type { ColumnType, Generated, Kysely } from "kysely";

/** Written as text. PostgreSQL's driver reads it back parsed, and SQLite's as text. */
type Json = ColumnType<unknown, string, string>;
type Moment = ColumnType<Date | string, string, string>;

export type Visibility = "private" | "shared" | "public";

/** `offered` and `default` connections are the operator's, and every player may read them. */
export type ConnectionRole = "own" | "offered" | "default";

export interface Tables {
  metamaps_migration: { name: string };
  /** In a Hasura host's database, its own `player` stands in for this. */
  metamaps_player: { id: string; ethereum_address: string | null };
  metamaps_ticket: { hash: string; player_id: string | null; expires_at: Moment };
  metamaps_connection: {
    id: string;
    player_id: string;
    name: string;
    role: ConnectionRole;
    sealed: string;
    /** Null only in a row of release 1.0, until the store is next opened. */
    identity: string | null;
    updated_at: Moment;
  };
  metamaps_profile: {
    connection_id: string;
    job: string;
    fingerprint: string;
    catalog: Json;
    state: Json;
    revision: string;
    updated_at: Moment;
  };
  metamaps_map: {
    id: string;
    player_id: string;
    view: Json;
    version: number;
    visibility: Visibility;
    open_filters: Json;
    /** Filters that were open when a save took them out. */
    absent_filters: ColumnType<unknown, undefined, string>;
    sharing_version: Generated<number>;
    updated_at: Moment;
  };
  metamaps_map_version: { map_id: string; version: number; view: Json; saved_at: Moment };
  metamaps_map_backup: { map_id: string; backup: string };
  metamaps_verdict: { player_id: string; identity: string; join_key: string; verdict: Json };
  metamaps_map_reader: { map_id: string; player_id: string };
}

export type Database = Kysely<Tables>;

export function fromJson<T>(stored: unknown): T {
  return (typeof stored === "string" ? JSON.parse(stored) : stored) as T;
}

export function toJson(value: unknown, mend = false): string {
  return storable(JSON.stringify(value), mend);
}

/** PostgreSQL's jsonb cannot hold U+0000 or half a surrogate pair, and every store must take the same views. */
export function storable(json: string, mend: boolean): string {
  return json.replace(/\\(?:u0000|ud[89a-f]..|\\)/g, (sequence) => {
    if (sequence === "\\\\") return sequence;
    if (mend) return "\ufffd";
    throw new MetaMapsError("invalid-value", `The character ${sequence} cannot be stored.`, {
      hint: "Take it out of the text.",
    });
  });
}

export function now(laterBySeconds = 0): string {
  return new Date(Date.now() + 1000 * laterBySeconds).toISOString();
}

export function fromMoment(stored: Date | string): string {
  return new Date(stored).toISOString();
}

/** PostgreSQL fails on any other text where it expects a uuid. */
export function isUuid(text: string): boolean {
  return /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/.test(text);
}
