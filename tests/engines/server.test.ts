import { once } from "node:events";
import { connect, createServer } from "node:net";
import pg from "pg";
import { describe, expect, test } from "vitest";
import { openDatabase } from "../../packages/server/src/store/database.ts";
import { MIGRATION_NAMES, migratorFor } from "../../packages/server/src/store/migrations.ts";
import { JWT, profiled, servers, VIEW } from "../server/harness.ts";
import {
  addressOf,
  DOWN,
  generatePrivateKey,
  METADATA,
  privateKeyToAccount,
  SITE_TABLES,
  UP,
} from "../server/host.ts";
import { PLAYERS, storageTests } from "../server/storage.ts";
import { runCommand } from "../support/command.ts";
import { postgresEngine } from "../support/databases.ts";
import { scratchFolder } from "../support/scratch.ts";

const postgres = postgresEngine();
const start = servers();
const folder = scratchFolder();
const [, ada] = PLAYERS;

const creator = (script) => async () => {
  const { url, run } = await postgres.create(script);
  return { store: url, query: run };
};
const [createOwn, createHost] = [creator("select 1"), creator(SITE_TABLES + UP)];
const COLUMNS = `select table_name::text as "table", column_name::text as name, data_type::text as type, is_nullable::text
  from information_schema.columns where table_schema = 'public' and table_name !~ 'migration' order by 1, 2`;
const INDEXES = "select indexdef from pg_indexes where indexname ~ '^metamaps_.*_idx$' order by 1";

describe.skipIf(!postgres.isAvailable)("a store on PostgreSQL", () => {
  storageTests(start, createOwn);

  test("migrates down to nothing", async () => {
    const { store, query } = await createOwn();
    const { db } = await openDatabase(store);
    for (const _name of MIGRATION_NAMES)
      expect((await migratorFor(db, "postgres").migrateDown()).error).toBeUndefined();
    await db.destroy();
    expect(await query(COLUMNS)).toEqual([]);
  });

  test("outlives its connections being cut", async () => {
    const { store, query } = await createOwn();
    const { operator } = await start({ store });
    await operator("GET /api/maps/default");
    await query(
      "select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = current_database() and pid <> pg_backend_pid()",
    );
    await expect.poll(async () => (await operator("GET /api/maps")).status).toBe(200);
  });

  test("says when it is full, read-only or stopped, on /health too, and recovers", async () => {
    const { url, name, run } = await postgres.create("select 1");
    // The engine is shared with other tests, so what stops is our line to it.
    const sockets = new Set<any>();
    const line = createServer((near) => {
      const far = connect(Number(new URL(url).port), "127.0.0.1");
      for (const socket of [near, far]) sockets.add(socket.on("error", () => undefined));
      near.pipe(far).pipe(near);
    }).listen(0, "127.0.0.1");
    await once(line, "listening");
    const { port } = line.address() as any;
    const { operator, close } = await start({ store: Object.assign(new URL(url), { port }).href });
    await profiled(operator, "demo");
    const cut = () => {
      for (const socket of sockets) socket.destroy();
    };
    const expectState = (status, message?) =>
      expect
        .poll(
          async () => {
            const answers = [await operator("POST /api/maps", { view: VIEW }), await operator("GET /health")];
            return answers.map((answer) => [Math.max(answer.status, 201), answer.json.error?.message]);
          },
          { timeout: 20_000 },
        )
        .toEqual([
          [status, message],
          [status, message],
        ]);

    await run(`create function no_room() returns trigger language plpgsql as $$ begin raise disk_full; end $$;
      create trigger no_room before insert on metamaps_map execute function no_room();
      create trigger no_room before insert on metamaps_ticket execute function no_room()`);
    await expectState(503, "The store is full.");
    await run("drop function no_room cascade");
    await expectState(201);

    await run(`alter database ${name} set default_transaction_read_only = on`);
    cut();
    await expectState(503, "The store may not be written to.");
    await run(`begin read write; alter database ${name} reset default_transaction_read_only; commit`);

    line.close();
    cut();
    await expectState(503, "The store does not answer.");
    line.listen(port, "127.0.0.1");
    await expectState(201);
    await close();
    line.close();
  });

  test("eight slow queries on a source hold up no other query on it", async () => {
    const { url, run } = await postgres.create(
      "create table locked (id int primary key); create table free (like locked)",
    );
    const server = await start({ shared: { jwt: JWT }, sources: { shop: { settings: { url } } } });
    const [slow, other] = [await server.player("ada"), await server.player("bob")];
    await profiled(slow, "shop");
    const locker = new pg.Client(url);
    await locker.connect();
    await locker.query("begin; lock table locked");
    const stuck = Array.from({ length: 8 }, () => slow("POST /graphql/shop", { query: "{ locked { id } }" }));
    const WAITING =
      "select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'";
    await expect.poll(() => run(WAITING), { timeout: 20_000 }).toHaveLength(8);
    expect((await other("POST /graphql/shop", { query: "{ free { id } }" })).json).toEqual({
      data: { free: [] },
    });
    await locker.end();
    expect((await Promise.all(stuck)).map(({ status }) => status)).toEqual(Array(8).fill(200));
  });

  test("the environment serves the operator's source, and never a player's", async () => {
    const { url, name } = await postgres.create("create table only_here (id int primary key)");
    const settings = { url: url.replace(name, "") };
    const { operator } = await start({ sources: { given: { settings } }, environment: { PGDATABASE: name } });
    expect((await operator("GET /api/connections/given/catalog")).json.catalog.tables).toHaveLength(1);
    expect((await operator("POST /api/adapters/test", { settings })).json.tables).toBe(0);
  });
});

describe.skipIf(!postgres.isAvailable)("a store in a Hasura host's database", () => {
  storageTests(start, createHost);

  test("the migration makes our own tables, keyed by the host's players, and goes down cleanly", async () => {
    const [own, host] = [await createOwn(), await creator(SITE_TABLES)()];
    await start({ store: own.store });
    const before = await host.query(COLUMNS);
    await expect(start({ store: host.store })).rejects.toThrow(/not our tables/);
    await host.query(UP);
    const ours = (columns) => columns.filter(({ table }) => !/^(metamaps_)?player$/.test(table));
    const expected = ours(await own.query(COLUMNS)).map((column) =>
      column.name === "player_id" ? { ...column, type: "uuid" } : column,
    );
    expect(ours(await host.query(COLUMNS))).toEqual(expected);
    for (const question of [INDEXES, "select name::text from metamaps_migration order by 1"])
      expect(await host.query(question)).toEqual(await own.query(question));
    expect(expected).toContainEqual({
      table: "metamaps_map",
      name: "view",
      type: "jsonb",
      is_nullable: "NO",
    });
    await host.query(DOWN);
    expect(await host.query(COLUMNS)).toEqual(before);
  });

  test("the metadata names real columns and keys, shows no secret, and ties each permission to the player", async () => {
    const { query } = await createHost();
    const columns = (await query(COLUMNS)).map(({ table, name }) => `${table}.${name}`);
    const keys = (
      await query(`select conrelid::regclass || '.' || attname as key from pg_constraint
      join pg_attribute on attrelid = conrelid and attnum = conkey[1] where contype = 'f'`)
    ).map(({ key }) => key);
    for (const { table, object_relationships, array_relationships = [], ...permissions } of METADATA) {
      for (const {
        using: { foreign_key_constraint_on: on },
      } of [...object_relationships, ...array_relationships])
        expect(keys).toContain(on.table ? `${on.table.name}.${on.column}` : `${table.name}.${on}`);
      for (const { permission } of Object.values(permissions).flat()) {
        expect(columns).toEqual(
          expect.arrayContaining((permission.columns ?? []).map((name) => `${table.name}.${name}`)),
        );
        expect(permission.columns ?? []).not.toContain("sealed");
        expect(JSON.stringify(permission.filter ?? permission.check)).toContain(
          '{"player_id":{"_eq":"X-Hasura-User-Id"}}',
        );
      }
    }
  });

  test("players are looked up in the host's table, and never added to it", async () => {
    const { store, query } = await createHost();
    const server = await start({ store, token: undefined, shared: { jwt: JWT, wallet: true } });
    const account = privateKeyToAccount(generatePrivateKey());
    async function signIn() {
      const { message } = (await server.as()("POST /api/session/challenge", { address: account.address }))
        .json;
      return server.as()("POST /api/session", { message, signature: await account.signMessage({ message }) });
    }
    expect((await signIn()).code).toBe("forbidden");
    for (const id of ["nobody", ada.replace("b", "d")])
      expect((await (await server.player(id))("GET /api/maps")).code).toBe("forbidden");
    const [{ id }] = await query(
      `insert into player (ethereum_address) values (lower('${account.address}')) returning id`,
    );
    await server.as((await signIn()).json.token)("POST /api/maps", { view: VIEW });
    expect(await query("select player_id from metamaps_map")).toEqual([{ player_id: id }]);
  });

  test("a view that a player wrote through Hasura is held to the same rules", async () => {
    const { store, query } = await createHost();
    const view = JSON.stringify({ ...VIEW, sources: { demo: { url: "demo" } } });
    const [{ id }] = await query(
      `insert into metamaps_map (player_id, view) values ('${ada}', '${view}') returning id`,
    );
    const call = await (await start({ store, token: undefined, shared: { jwt: JWT } })).player(ada);
    expect((await call(`GET /maps/${id}.svg`)).code).toBe("source-not-allowed");
  });

  test("the import moves maps keyed by address under their players' ids, once, and reports the rest", async () => {
    const { store, query } = await createHost();
    const old = JSON.stringify({ ...VIEW, sources: { demo: { url: "postgres://a:hunter2@db/x" } } });
    await query(`create table "Map" (id uuid default gen_random_uuid(), author_address text, name text, data text);
      insert into "Map" (author_address, name, data) values
        (upper('${addressOf(ada)}'), 'a view', '${old}'), ('${addressOf(ada)}', 'a backup', '{"view": ${old}, "nodes": []}'),
        ('${addressOf("f")}', 'an orphan', '${old}'), ('${addressOf(ada)}', 'broken', '{')`);
    const run = () => runCommand(folder, ["import-maps", "Map"], { METAMAPS_SERVER_STORE: store });
    const first = await run();
    expect(first).toMatchObject({ code: 1, stdout: "2 imported, 0 there already, 2 skipped.\n" });
    expect(first.stderr).toMatch(/No player has the address/);
    expect((await run()).stdout).toBe("0 imported, 2 there already, 2 skipped.\n");

    const rows = await query(
      `select id, player_id, view from metamaps_map join "Map" using (id) order by name`,
    );
    expect(rows).toMatchObject([
      { player_id: ada, view: { title: "a backup" } },
      { player_id: ada, view: { title: "a view" } },
    ]);
    expect(JSON.stringify(rows)).not.toContain("hunter2");
    const call = await (await start({ store, operator: PLAYERS[0], shared: { jwt: JWT } })).player(ada);
    expect((await call(`GET /maps/${rows[0].id}.svg`)).status).toBe(200);
  });
});
