import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { Problem, Progress } from "@metamaps/core";
import { type Selectable, sql } from "kysely";
import { untilAborted } from "../waiting.ts";
import { compiledOnce } from "./compiled.ts";
import { type Database, fromJson, fromMoment, now, storable, type Tables, toJson } from "./tables.ts";

const SILENCE_MS = 30_000;
const POLL_MS = 50;

interface ProfileState {
  readonly status: "running" | "done" | "failed";
  readonly progress?: Progress | undefined;
  readonly error?: Problem | undefined;
}

export interface StoredProfile extends ProfileState {
  /** Stands for the connection's settings and the schema that was read with them. */
  readonly fingerprint: string;
  /** Changes whenever the catalog does. */
  readonly revision: string;
  /** Otherwise the catalog is only the bare schema. */
  readonly isProfiled: boolean;
  readonly updatedAt: string;
}

/** Whether the job's server stopped before the job did. */
export function isAbandoned({ status, error, updatedAt }: StoredProfile): boolean {
  return status === "running" ? Date.now() - Date.parse(updatedAt) > SILENCE_MS : error?.code === "cancelled";
}

/** One catalog for each connection, with the state of the job that profiles it, where every server can see it. */
export class ProfileStore {
  readonly #db: Database;
  readonly #states: (values: {
    id: string;
  }) => Promise<Omit<Selectable<Tables["metamaps_profile"]>, "connection_id" | "job" | "catalog">[]>;

  constructor(db: Database) {
    this.#db = db;
    this.#states = compiledOnce(db, ["id"], ({ id }) =>
      this.#row(id).select(["fingerprint", "state", "revision", "updated_at"]),
    );
  }

  async of(connectionId: string): Promise<StoredProfile | undefined> {
    const [row] = await this.#states({ id: connectionId });
    if (!row) return undefined;
    const { fingerprint, state, revision, updated_at } = row;
    return {
      ...fromJson<ProfileState>(state),
      fingerprint,
      revision,
      isProfiled: revision !== fingerprint,
      updatedAt: fromMoment(updated_at),
    };
  }

  /** The same, after waiting this long at most for a first profile, which any server may be making. */
  async awaited(connectionId: string, ms: number, signal: AbortSignal): Promise<StoredProfile | undefined> {
    const end = performance.now() + ms;
    for (;;) {
      const stored = await this.of(connectionId);
      const isComing = stored?.status === "running" && !stored.isProfiled && !isAbandoned(stored);
      if (!isComing || performance.now() >= end) return stored;
      await untilAborted(sleep(POLL_MS), signal);
    }
  }

  /** As JSON. A catalog may be large, so the server only passes it on. */
  async catalogOf(connectionId: string): Promise<string | undefined> {
    const text = sql<string>`cast("catalog" as text)`.as("text");
    return (await this.#row(connectionId).select(text).executeTakeFirst())?.text;
  }

  /** Returns the new job's id. An earlier job, on any server, can write no more. */
  async begin(
    connectionId: string,
    fingerprint: string,
    schema: string,
    keepsCatalog: boolean,
  ): Promise<string> {
    const job = randomUUID();
    const running = { job, state: toJson({ status: "running" }), updated_at: now() };
    const anew = { ...running, fingerprint, catalog: storable(schema, true), revision: fingerprint };
    await this.#db
      .insertInto("metamaps_profile")
      .values({ connection_id: connectionId, ...anew })
      .onConflict((conflict) => conflict.column("connection_id").doUpdateSet(keepsCatalog ? running : anew))
      .execute();
    return job;
  }

  /** False if the job has been replaced, or its connection removed. */
  async report(connectionId: string, job: string, state: ProfileState, catalog?: string): Promise<boolean> {
    const { numUpdatedRows } = await this.#db
      .updateTable("metamaps_profile")
      .set({
        state: toJson(state, true),
        updated_at: now(),
        ...(catalog && { catalog: storable(catalog, true), revision: randomUUID() }),
      })
      .where("connection_id", "=", connectionId)
      .where("job", "=", job)
      .executeTakeFirstOrThrow();
    return numUpdatedRows > 0;
  }

  #row(connectionId: string) {
    return this.#db.selectFrom("metamaps_profile").where("connection_id", "=", connectionId);
  }
}
