import { createHash, randomUUID } from "node:crypto";
import { chmod, mkdir, readdir, rename, rm, stat, utimes } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { Schema } from "@metamaps/core";
import { Database, quoteText } from "../duckdb/database.ts";

/** Raised when a file would be read differently, so that older copies are not reused. */
const VERSION = 1;
const MOST_BYTES = 2 ** 31;
const HOUR_MS = 3_600_000;
const LIFE_MS = { copy: 30 * 24 * HOUR_MS, draft: HOUR_MS };
const NOTES = '"metamaps copy".notes';

/** A source's tables as they were converted, in one DuckDB file of the cache. Trouble with it only costs time. */
export class KeptCopy {
  readonly #path: string;
  readonly #draft: string;
  readonly #stamp: string;

  /** `source` names the copy. `state` is all that it was made from: when that changes, the copy is dropped. */
  constructor(folder: string, source: unknown, state: unknown) {
    const digest = (what: unknown): string => createHash("sha256").update(JSON.stringify(what)).digest("hex");
    const name = join(folder, digest(source).slice(0, 32));
    this.#path = `${name}.duckdb`;
    this.#draft = `${name}-${randomUUID()}.draft`;
    this.#stamp = digest([VERSION, state]);
  }

  /** What a database must be allowed to open, to be saved here. */
  get draftPaths(): string[] {
    return ["", ".wal", ".wal.checkpoint", ".wal.recovery"].map((ending) => this.#draft + ending);
  }

  async open(readable: readonly string[]): Promise<{ database: Database; schema: Schema } | undefined> {
    let database: Database | undefined;
    try {
      await utimes(this.#path, new Date(), new Date());
      database = await Database.open(readable, this.#path);
      const [[schema] = []] = await database.all(`select schema from ${NOTES} where stamp = $1`, [
        this.#stamp,
      ]);
      if (typeof schema === "string") return { database, schema: JSON.parse(schema) };
    } catch {
      // It is missing or damaged.
    }
    database?.close();
    await rm(this.#path, { force: true }).catch(() => undefined);
    return undefined;
  }

  /** It never throws. */
  async save(database: Database, schema: Schema): Promise<void> {
    const folder = dirname(this.#path);
    database.hold();
    try {
      await mkdir(folder, { recursive: true, mode: 0o700 });
      await chmod(folder, 0o700);
      await database.all(`attach ${quoteText(this.#draft)} as "kept copy" (type duckdb)`);
      await database.all('copy from database memory to "kept copy"');
      await database.all('create schema "kept copy"."metamaps copy"');
      await database.all(`create table "kept copy".${NOTES} as select $1 as stamp, $2 as schema`, [
        this.#stamp,
        JSON.stringify(schema),
      ]);
      await database.all('checkpoint "kept copy"');
      await database.all('detach "kept copy"');
      await chmod(this.#draft, 0o600);
      await rename(this.#draft, this.#path);
      await evict(folder);
    } catch {
      for (const path of this.draftPaths) await rm(path, { force: true }).catch(() => undefined);
    } finally {
      database.close();
    }
  }
}

/** Keeps the copies that were used last, as far as they fit. */
async function evict(folder: string): Promise<void> {
  const paths = (await readdir(folder))
    .filter((name) => /^[\da-f]{32}(\.duckdb$|-.*\.draft)/.test(name))
    .map((name) => join(folder, name));
  const entries = await Promise.all(paths.map(async (path) => ({ path, ...(await stat(path)) })));
  let bytes = 0;
  for (const { path, size, mtimeMs } of entries.sort((a, b) => b.mtimeMs - a.mtimeMs)) {
    const isCopy = path.endsWith(".duckdb");
    const isOld = Date.now() - mtimeMs > (isCopy ? LIFE_MS.copy : LIFE_MS.draft);
    if (isOld || (isCopy && bytes + size > MOST_BYTES)) await rm(path, { force: true });
    else if (isCopy) bytes += size;
  }
}
