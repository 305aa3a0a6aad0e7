import { randomUUID } from "node:crypto";
import type { Catalog, Problem, Progress } from "@metamaps/core";
import { type Database, fromJson, fromMoment, now, toJson } from "./tables.ts";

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

/** One catalog for each connection, with the state of the job that profiles it, where every server can see it. */
export class ProfileStore {
  readonly #db: Database;

  constructor(db: Database) {
    this.#db = db;
  }

  async of(connectionId: string): Promise<StoredProfile | undefined> {
    const row = await this.#row(connectionId)
      .select(["fingerprint", "state", "revision", "updated_at"])
      .executeTakeFirst();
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

  async catalogOf(connectionId: string): Promise<Catalog | undefined> {
    const row = await this.#row(connectionId).select("catalog").executeTakeFirst();
    return row && fromJson(row.catalog);
  }

  /** Returns the new job's id. An earlier job, on any server, can write no more. */
  async begin(
    connectionId: string,
    fingerprint: string,
    schema: Catalog,
    keepsCatalog: boolean,
  ): Promise<string> {
    const job = randomUUID();
    const running = { job, state: toJson({ status: "running" }), updated_at: now() };
    const anew = { ...running, fingerprint, catalog: toJson(schema, true), revision: fingerprint };
    await this.#db
      .insertInto("metamaps_profile")
      .values({ connection_id: connectionId, ...anew })
      .onConflict((conflict) => conflict.column("connection_id").doUpdateSet(keepsCatalog ? running : anew))
      .execute();
    return job;
  }

  /** False if the job has been replaced, or its connection removed. */
  async report(connectionId: string, job: string, state: ProfileState, catalog?: Catalog): Promise<boolean> {
    const { numUpdatedRows } = await this.#db
      .updateTable("metamaps_profile")
      .set({
        state: toJson(state, true),
        updated_at: now(),
        ...(catalog && { catalog: toJson(catalog, true), revision: randomUUID() }),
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
