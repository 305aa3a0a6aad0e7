import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { ROOT } from "../support/command.ts";
import { PLAYERS } from "./storage.ts";

export { generatePrivateKey, privateKeyToAccount } from "viem/accounts";

const folder = join(ROOT, "packages/server/hasura");
const read = (...path) => readFileSync(join(folder, ...path), "utf8");
const migrations = readdirSync(join(folder, "migrations")).sort();

export const UP = migrations.map((name) => read("migrations", name, "up.sql")).join("");
export const DOWN = migrations
  .toReversed()
  .map((name) => read("migrations", name, "down.sql"))
  .join("");
export const METADATA = parse(read("metadata/tables.yaml"));

export const addressOf = (id) => `0x${id[0].repeat(40)}`;

/** The part of a Hasura site's database that is there before us. */
export const SITE_TABLES = `
  create table player (id uuid primary key default gen_random_uuid(), ethereum_address text not null unique, rank text);
  insert into player values ${PLAYERS.map((id) => `('${id}', '${addressOf(id)}')`)};`;
