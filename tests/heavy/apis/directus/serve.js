import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import pg from "pg";

// It would need a compiler, and serves only flows and extensions.
writeFileSync("node_modules/isolated-vm/isolated-vm.js", "module.exports = {};");
Object.assign(process.env, {
  HOST: "127.0.0.1",
  DB_CLIENT: "pg",
  DB_CONNECTION_STRING: process.env.DATABASE_URL,
  SECRET: "throw-away",
  ADMIN_EMAIL: "admin@example.com",
  ADMIN_PASSWORD: "throw-away",
  ADMIN_TOKEN: "throw-away",
  SERVE_APP: "false",
  PRESSURE_LIMITER_ENABLED: "false",
  EMAIL_VERIFY_SETUP: "false",
  LOG_LEVEL: "warn",
});
execFileSync(process.execPath, ["node_modules/@directus/api/dist/cli/run.js", "bootstrap"]);

const client = new pg.Client(process.env.DATABASE_URL);
await client.connect();
await client.query(`
  insert into directus_collections (collection) values ('artist'), ('genre'), ('album'), ('track');
  insert into directus_relations (many_collection, many_field, one_collection, one_field) values
    ('album', 'artist_id', 'artist', 'albums'), ('track', 'album_id', 'album', 'tracks'), ('track', 'genre_id', 'genre', 'tracks');
  insert into directus_fields (collection, field, special) select one_collection, one_field, 'o2m' from directus_relations`);
await client.end();
await (await import("./node_modules/@directus/api/dist/server.js")).startServer();
