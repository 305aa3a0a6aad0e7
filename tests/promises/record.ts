// `RELEASE=1.1 npm run record-formats` writes what today's code stores into stored/1.1, beside any views put there.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { DatabaseSync } from "@photostructure/sqlite";
import { afterAll, beforeAll, expect, test } from "vitest";
import { stopAll } from "../http/servers/listen.js";
import { profiled, servers, VIEW } from "../server/harness.ts";
import { findProgram } from "../servers/programs.js";
import { runCommand } from "../support/command.ts";
import { postgresEngine } from "../support/databases.ts";
import { scratchFolder } from "../support/scratch.ts";
import { OWNER, READER, STORED, serverOptions, storedFiles } from "./releases.ts";
import { startSources } from "./sources.ts";

const { RELEASE = "" } = process.env;
const folder = join(STORED, RELEASE);
const scratch = scratchFolder();
const start = servers();

beforeAll(() => {
  if (!RELEASE || existsSync(join(STORED, "../released", `${RELEASE}.txt`)))
    throw new Error("Set RELEASE to the coming release.");
  mkdirSync(folder, { recursive: true });
});
afterAll(stopAll);

test("views, backups and catalogs", async () => {
  const variables = await startSources(scratch);
  const run = async (...args) => {
    const { code, stderr } = await runCommand(folder, args, { ...variables, METAMAPS_HOME: scratch });
    expect(code, stderr).toBe(0);
  };
  for (const name of ["shop", "notes", "blog"])
    await run("schema", `\${METAMAPS_${name.toUpperCase()}}`, "-o", `${name}.catalog.json`);
  await run("map", "${METAMAPS_SHOP}", "--save-view", "starter.view.json");
  for (const view of storedFiles(".view.json").filter((file) => file.startsWith(`${RELEASE}/`)))
    await run("map", join(STORED, view), "-o", join(STORED, view.replace(".view.", ".backup.")));
});

function dumpSqlite(path) {
  const db = new DatabaseSync(path, { readOnly: true });
  const parts = db.prepare("select type, name, sql from sqlite_master where sql is not null").all();
  const statements = parts.flatMap(({ type, name, sql }) => {
    if (type !== "table") return sql;
    const values = db
      .prepare(`select 'quote("' || name || '")' as value from pragma_table_info(?)`)
      .all(name);
    const rows = db.prepare(
      `select ${values.map(({ value }) => value).join(" || ', ' || ")} as row from "${name}"`,
    );
    return [sql, ...rows.all().map(({ row }) => `insert into "${name}" values (${row})`)];
  });
  db.close();
  return `${statements.join(";\n")};\n`;
}

function dumpPostgres(url) {
  const dump = execFileSync(findProgram("pg_dump"), ["--inserts", "--no-owner", url], { encoding: "utf8" });
  return dump.replace(/^(--|\\|SET |SELECT pg_catalog|$).*\n/gm, "");
}

test.each([
  ["sqlite", async () => join(scratch, "store.sqlite"), dumpSqlite],
  ["postgres", async () => (await postgresEngine().create("")).url, dumpPostgres],
])("the server's database on %s", async (engine, create, dump) => {
  const server = await start(serverOptions(await create()));
  const [owner, reader] = [await server.player(OWNER), await server.player(READER)];
  await reader("GET /api/session");
  await owner("POST /api/connections", {
    name: "own",
    settings: { url: "demo" },
    tables: ["guild", "player"],
  });
  await Promise.all([profiled(owner, "own"), profiled(owner, "demo")]);
  const view = { ...VIEW, sources: { own: {} } };
  const map = `/api/maps/${(await owner("POST /api/maps", { view })).json.id}`;
  await owner(`PUT ${map}`, { version: 1, view: { ...view, title: `Guilds, 'again' ☃` } });
  await owner(`PUT ${map}/sharing`, { visibility: "shared", readers: [READER], openFilters: ["role"] });

  const ownersPaths = ["", "/versions", "/versions/1", "/versions/2", "/sharing"].map((part) => map + part);
  const questions = [
    ...[...ownersPaths, "/api/maps/default", "/api/connections"].map((path) => [OWNER, path]),
    [READER, "/api/maps"],
  ];
  const answers = [];
  for (const [player, path] of questions) {
    const { status, json } = await (await server.player(player))(`GET ${path}`);
    expect([path, status]).toEqual([path, 200]);
    answers.push({ player, path, answer: json });
  }
  await server.close();
  writeFileSync(join(folder, `server.${engine}.sql`), dump(server.store));
  writeFileSync(join(folder, `server.${engine}.answers.json`), `${JSON.stringify(answers, null, 2)}\n`);
});
