import { sqlAdapter } from "@metamaps/adapter-sql";
import { open, view } from "@metamaps/core";
import pg from "pg";
import { afterAll, beforeAll, expect, inject, test } from "vitest";
import { startPgBouncer } from "../servers/start.js";
import { postgresEngine } from "../support/databases.ts";
import { expectTenantsKeptApart, tenantsScript } from "../support/tenants.ts";

const PATIENCE = { timeout: 10_000 };
let [bouncer, database, db, neighbour, admin] = [];

beforeAll(async () => {
  database = await postgresEngine().create(
    `${tenantsScript("pooled")} create view slow as select 1 as id from pg_sleep(60)`,
  );
  bouncer = await startPgBouncer(inject("servers").postgres);
  db = await open(sqlAdapter({ url: `${bouncer.url}/${database.name}` }));
  [neighbour, admin] = [database.name, "pgbouncer"].map((name) => new pg.Client(`${bouncer.url}/${name}`));
  await Promise.all([neighbour.connect(), admin.connect()]);
});
afterAll(() => Promise.all([db.close(), neighbour.end(), admin.end()]).finally(bouncer.stop));

const sleepers = async () =>
  (
    await database.run(
      "select from pg_stat_activity where datname = current_database() and wait_event = 'PgSleep'",
    )
  ).length;
const waiting = async () =>
  (await admin.query("show clients")).rows.filter(({ state }) => state === "waiting").length;

function start(table) {
  const controller = new AbortController();
  const outcome = db.run(view().node(table), { signal: controller.signal }).catch(({ code }) => code);
  return { outcome, abort: () => controller.abort() };
}

test("a run that is cancelled while it waits for a slot leaves the query in that slot alone", async () => {
  await db.run(view().node("note"));
  const theirs = neighbour.query("select 'whole' as answer from pg_sleep(3)");
  await expect.poll(sleepers, PATIENCE).toBe(1);
  const { outcome, abort } = start("note");
  await expect.poll(waiting, PATIENCE).toBe(1);
  abort();
  expect(await outcome).toBe("cancelled");
  expect((await theirs).rows).toEqual([{ answer: "whole" }]);
});

test("our own query is cancelled, and the one that waited behind it is not", async () => {
  const { outcome, abort } = start("slow");
  await expect.poll(sleepers, PATIENCE).toBe(1);
  const theirs = neighbour.query("select 'whole' as answer from pg_sleep(0.5)");
  await expect.poll(waiting, PATIENCE).toBe(1);
  abort();
  expect(await outcome).toBe("cancelled");
  expect((await theirs).rows).toEqual([{ answer: "whole" }]);
  expect(await sleepers()).toBe(0);
});

test("a role and settings do not reach the next user of the one connection", async () => {
  await expectTenantsKeptApart(db, "pooled");
  await db.run(view().node("note"), { credentials: { role: "pooled", settings: { "app.tenant": "a" } } });
  const { rows } = await neighbour.query(
    "select *, current_setting('statement_timeout') as timeout from who",
  );
  expect(rows).toEqual([{ name: "postgres", tenant: "", timeout: "0" }]);
  expect((await neighbour.query("select name from pg_prepared_statements")).rows).toEqual([]);
});
