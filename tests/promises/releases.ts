import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { JWT } from "../server/harness.ts";
import { PLAYERS } from "../server/storage.ts";
import { ROOT } from "../support/command.ts";

/** A folder for each release that changed a format, with what that release wrote. They are never edited. */
export const STORED = join(ROOT, "tests/promises/stored");

export const readStored = (file) => readFileSync(join(STORED, file), "utf8");

/** The files of one kind, such as `.view.json`, of every release. */
export const storedFiles = (ending) =>
  readdirSync(STORED, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(ending))
    .sort();

export const [, OWNER, READER] = PLAYERS;

/** How the servers that wrote the stored databases were started, besides their secret. */
export const serverOptions = (store) => ({ store, operator: PLAYERS[0], shared: { jwt: JWT } });
