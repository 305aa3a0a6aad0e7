// Every real API server that installs, each given the same music.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { insertions, MUSIC_TABLES } from "../../http/music.js";
import { launch } from "./launch.js";

// PostGraphile 5 filters and sorts only by what is indexed.
const indexes = ({ tables }) =>
  tables
    .flatMap(({ name, fields }) => fields.map((field) => `create index on ${name} (${field.name});`))
    .join("");
const scriptOf = (fixture) => `${MUSIC_TABLES} ${insertions(fixture)} ${indexes(fixture)} analyze;`;

const overPostgres =
  (folder, path, { before = "", ...settings } = {}) =>
  async (fixture, createDatabase) => ({
    ...(await launch(folder, path, { DATABASE_URL: await createDatabase(before + scriptOf(fixture)) })),
    settings,
  });
const inSchemaMusic = { before: "create schema music; set search_path = music;", token: "throw-away" };

async function startCap(fixture) {
  const folder = mkdtempSync(join(tmpdir(), "metamaps-cap-"));
  const INSERTIONS = join(folder, "rows.sql");
  writeFileSync(INSERTIONS, insertions(fixture));
  return launch("cap", "/music/", { INSERTIONS }).finally(() => rmSync(folder, { recursive: true }));
}

/** Each takes a fixture and `createDatabase(script)`, and resolves to `{ url, settings, stop }`. */
export const HEAVY_SERVERS = {
  "PostGraphile 5": overPostgres("postgraphile5", "/graphql"),
  "Directus 11": overPostgres("directus", "/graphql", { token: "throw-away" }),
  "Strapi 4": overPostgres("strapi4", "/graphql", inSchemaMusic),
  "Strapi 5": overPostgres("strapi5", "/graphql", inSchemaMusic),
  "Keystone 6": overPostgres("keystone", "/api/graphql"),
  "SAP CAP (OData)": startCap,
};
