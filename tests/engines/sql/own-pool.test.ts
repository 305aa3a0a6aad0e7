import { sqlAdapter } from "@metamaps/adapter-sql";
import { open, view } from "@metamaps/core";
import { CamelCasePlugin, Kysely, MysqlDialect, PostgresDialect } from "kysely";
import mysql from "mysql2";
import pg from "pg";
import { describe, expect, onTestFinished, test } from "vitest";
import { MYSQL_TLS } from "../../servers/start.js";
import { mariaDbEngine, postgresEngine } from "../../support/databases.ts";
import { expectTenantsKeptApart, tenantsScript } from "../../support/tenants.ts";

const EXACT = [
  { id: "9007199254740993", made_at: "2021-03-01T09:30:00.123456", price: "0.12345678901234567891" },
];
const item = (
  timestamp,
) => `create table item (id bigint primary key, made_at ${timestamp}, price decimal(30, 20));
  insert into item values (9007199254740993, '2021-03-01 09:30:00.123456', 0.12345678901234567891);`;

async function expectExactValues(db) {
  expect((await db.run(view().node("item"))).nodes.map(({ data }) => data)).toEqual(EXACT);
  const where = { id: { _eq: 9007199254740993n }, made_at: { _gt: new Date("2021-03-01T09:30:00Z") } };
  expect(await db.query({ table: "item", where })).toEqual(EXACT);
}

const cancelled = (db) =>
  expect(db.run(view().node("slow"), { signal: AbortSignal.timeout(150) })).rejects.toMatchObject({
    code: "cancelled",
  });

describe.skipIf(!postgresEngine().isAvailable)("on PostgreSQL", () => {
  const kyselyOver = (pool) =>
    new Kysely({ dialect: new PostgresDialect({ pool }), plugins: [new CamelCasePlugin()] });

  test.each([
    ["pool", (pool) => pool, 30],
    ["kysely", kyselyOver, 0.4],
  ])("a host's %s keeps tenants apart, and is left as it was found", async (name, wrap, seconds) => {
    const role = `lent_${name}`;
    const { url } = await postgresEngine().create(
      `${tenantsScript(role)} ${item("timestamp")} create view slow as select pg_sleep(${seconds})::text as id`,
    );
    const types: any = { getTypeParser: (id) => (id === 20 ? Number : pg.types.getTypeParser(id)) };
    const pool = new pg.Pool({ connectionString: url, max: 1, types, query_timeout: 60_000 });
    onTestFinished(() => pool.end());
    await pool.query("set timezone = 'Asia/Tokyo'; set datestyle = 'German'");
    const state = async () =>
      (
        await pool.query(`select pg_backend_pid(), current_user, now() = statement_timestamp() as is_fresh,
          (select count(*) from pg_prepared_statements) as prepared,
          (select json_object_agg(name, setting) from pg_settings) as settings`)
      ).rows[0];
    const before = await state();

    const db = await open(sqlAdapter({ pool: wrap(pool) }));
    await expectExactValues(db);
    await expectTenantsKeptApart(db, role);
    await expect(db.run(view().node("item"), { credentials: { role } })).rejects.toMatchObject({
      code: "permission-denied",
    });
    await expect(db.run(view().node("item"), { credentials: { user: "x" } })).rejects.toThrow('"user"');
    expect(await state()).toEqual(before);

    await expect(db.query({ table: "item" }, { credentials: { role: "absent" } })).rejects.toThrow("role");
    await cancelled(db);
    const running = "select 1 from pg_stat_activity where state = 'active' and datname = current_database()";
    await expect.poll(async () => (await pool.query(running)).rowCount).toBe(1);
    await db.close();
    expect(await state()).toMatchObject({ current_user: "postgres", is_fresh: true });
  });

  test("a lone client, a transaction and a pool that has ended are refused", async () => {
    const { url } = await postgresEngine().create("");
    expect(() => sqlAdapter({ pool: new pg.Client(url) })).toThrow("no pool that we know");
    const pool = new pg.Pool({ connectionString: url });
    expect(() => sqlAdapter({ pool, url } as never)).toThrow('Unknown key "url"');
    await kyselyOver(pool)
      .transaction()
      .execute(async (transaction) => expect(() => sqlAdapter({ pool: transaction })).toThrow("transaction"));
    await pool.end();
    await expect(open(sqlAdapter({ pool }))).rejects.toMatchObject({ code: "connection-failed" });
  });
});

describe.skipIf(!mariaDbEngine().isAvailable)("on MariaDB", () => {
  test("a host's pool gives exact values, and is left as it was found", async () => {
    const { url } = await mariaDbEngine().create(
      `${item("datetime(6)")} create view slow as select sleep(30) as id`,
    );
    const choices = {
      decimalNumbers: true,
      namedPlaceholders: true,
      timezone: "+09:00",
      typeCast: (_, next) => next(),
    };
    const pool = mysql.createPool({ uri: url, connectionLimit: 1, ...choices, ...MYSQL_TLS }).promise();
    onTestFinished(() => pool.end());
    await pool.query("set session time_zone = '+09:00', sql_mode = 'ANSI', autocommit = 0");
    const all = async (sql): Promise<any> => (await pool.query(sql))[0];
    const state = async () => {
      const counts = await all(
        "show session status where variable_name in ('Com_stmt_close', 'Com_stmt_prepare')",
      );
      const variables = await all(
        "show session variables where variable_name not rlike 'timestamp|rand_seed|statement_id|_count$'",
      );
      return [await all("select connection_id(), 1.5"), counts[0].Value - counts[1].Value, variables];
    };
    const before = await state();

    const db = await open(sqlAdapter({ pool }));
    await expectExactValues(db);
    expect(await state()).toEqual(before);

    await cancelled(db);
    const running =
      "select 1 from information_schema.processlist where db = database() and command <> 'Sleep'";
    await expect.poll(() => all(running)).toHaveLength(1);
    await db.close();
    await pool.query("delete from item");
    expect(() =>
      sqlAdapter({ pool: new Kysely({ dialect: new MysqlDialect({ pool: pool.pool as any }) }) }),
    ).toThrow("Only a Kysely for PostgreSQL");
  });

  test("a password that expires is asked for at each new connection", async () => {
    const { url, name, run } = await mariaDbEngine().create(item("datetime(6)"));
    const user = `'${name}'@'%', '${name}'@'localhost'`;
    const setPassword = (verb, password) =>
      run(
        `${verb} user ${user.replaceAll(/@'[^']+'/g, `$& identified by '${password}'`)}; grant select on ${name}.* to ${user}`,
      );
    let password = "first";
    await setPassword("create", password);
    const db = await open(sqlAdapter({ url, user: name, getPassword: async () => password }));
    onTestFinished(() => db.close());
    password = "second";
    await setPassword("alter", password);
    // Three at once need new connections.
    expect(await Promise.all([1, 2, 3].map(() => db.query({ table: "item" })))).toEqual([
      EXACT,
      EXACT,
      EXACT,
    ]);

    const failing = open(sqlAdapter({ url, getPassword: () => Promise.reject(new Error("hunter2")) }));
    await expect(failing).rejects.toMatchObject({
      code: "authentication-failed",
      message: "`getPassword` gave no password.",
    });
  });
});
