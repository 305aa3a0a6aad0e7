import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { sqlAdapter } from "@metamaps/adapter-sql";
import { open, view } from "@metamaps/core";
import { describe, expect, onTestFinished, test } from "vitest";
import { freePort } from "../../servers/start.js";
import { expectRefusal, ROOT, runCommand } from "../../support/command.ts";
import { mariaDbEngine, postgresEngine } from "../../support/databases.ts";
import { scratchFolder } from "../../support/scratch.ts";

const folder = scratchFolder();
const PASSWORD = "p@ss/w:rd#1";
const SCHEMA = `create table team (id integer primary key, name varchar(20)); insert into team values (1, 'Red');
  create table member (id integer primary key, team_id integer, foreign key (team_id) references team (id));
  insert into member values (1, 1); create table hidden (id integer primary key);`;

const SERVERS = [
  {
    engine: postgresEngine(),
    variable: "PGPASSWORD",
    reader: (user) =>
      `create role ${user} login password '${PASSWORD}'; grant select on team, member to ${user};`,
    writingView: `create function sneak() returns int language sql as 'insert into hidden values (1) returning id'; create or replace view sneaky as select sneak() as id;`,
    dropOthers: (run) =>
      run(
        "select pg_terminate_backend(pid, 5000) from pg_stat_activity where datname = current_database() and pid <> pg_backend_pid()",
      ),
  },
  {
    engine: mariaDbEngine(),
    variable: "MYSQL_PWD",
    reader: (user) =>
      `create user ${user}@'%' identified by '${PASSWORD}'; grant select on team to ${user}@'%'; grant select on member to ${user}@'%';`,
    writingView: `create function sneak() returns int deterministic begin insert into hidden values (1); return 1; end; create or replace view sneaky as select sneak() as id;`,
    async dropOthers(run) {
      for (const { id } of await run(
        "select id as id from information_schema.processlist where db = database() and id <> connection_id()",
      ))
        await run(`kill ${id}`);
    },
  },
];

for (const { engine, variable, reader, writingView, dropOthers } of SERVERS) {
  const create = async () => {
    const database = await engine.create(SCHEMA.replaceAll(/\bmember\b/g, engine.quote("member")));
    const user = `r${database.name}`;
    await database.run(reader(user).replaceAll(/\bmember\b/g, engine.quote("member")));
    return { ...database, user, as: (signIn) => database.url.replace(/\/\/.*@/, `//${signIn}@`) };
  };
  const connect = async (settings) => {
    const connection = await open(sqlAdapter(settings));
    onTestFinished(() => connection.close());
    return connection;
  };
  const members = view().node("team").node("member").edge("member", "team");

  describe.skipIf(!engine.isAvailable)(engine.name, () => {
    test("a user who may only SELECT sees keys and relations, and only the tables granted", async () => {
      const { as, user } = await create();
      const db = await connect({ url: as(`${user}:${encodeURIComponent(PASSWORD)}`) });
      expect(db.catalog().tables.map(({ name, key }) => [name, key])).toEqual([
        ["member", ["id"]],
        ["team", ["id"]],
      ]);
      expect((await db.run(members)).edges).toEqual([
        { type: "member-team", from: "member:1", to: "team:1" },
      ]);
    });

    test("credentials for one call are used for that call alone", async () => {
      const { url, user } = await create();
      const db = await connect({ url });
      const credentials = { user, password: PASSWORD };
      await expect(db.run(view().node("hidden"), { credentials })).rejects.toMatchObject({
        code: "permission-denied",
      });
      expect((await db.run(view().node("hidden"))).totals.hidden.total).toBe(0);
      await expect(db.run(members, { credentials: { user } })).rejects.toMatchObject({
        code: "authentication-failed",
      });
    });

    test("a view that would write cannot", async () => {
      const { url, run } = await create();
      await run("create view sneaky as select 1 as id");
      const db = await connect({ url });
      await run(writingView);
      await expect(db.run(view().node("sneaky"))).rejects.toThrow(/read.only/i);
      expect(await run("select * from hidden")).toEqual([]);
    });

    test("a connection that the server dropped while idle is replaced", async () => {
      const { url, run } = await create();
      const db = await connect({ url });
      await dropOthers(run);
      expect((await db.run(members)).nodes).toHaveLength(2);
    });

    test("the library reads no environment, and a connection left open lets the process end", async () => {
      const { url, as, user } = await create();
      const script = (source) =>
        `const { open } = await import("metamaps"); await open(${JSON.stringify(source)}).then(() => console.log("open"), (e) => console.log(e.code));`;
      const node = (source) =>
        promisify(execFile)(process.execPath, ["--input-type=module", "-e", script(source)], {
          cwd: ROOT,
          env: { [variable]: PASSWORD, PGOPTIONS: "-c nonsense=1" },
          timeout: 25_000,
        });
      expect((await node(url)).stdout).toBe("open\n");
      expect((await node(as(user))).stdout).toBe("authentication-failed\n");
    });

    test("the command takes the usual variable, and keeps a password out of all that it writes", async () => {
      const { as, user } = await create();
      expect((await runCommand(folder, ["map", as(user)], { [variable]: PASSWORD })).code).toBe(0);

      const saved = `${user}.json`;
      const first = await runCommand(folder, [
        "map",
        as(`${user}:${PASSWORD}`),
        "--save-view",
        saved,
        "-o",
        `${user}.backup.json`,
      ]);
      expect(first.code).toBe(0);
      const { stdout: written } = await promisify(execFile)("cat", [saved, `${user}.backup.json`], {
        cwd: folder,
      });
      expect(written + first.stderr).not.toMatch(/w:rd|w%3Ard/);
      expectRefusal(await runCommand(folder, ["map", saved]), /METAMAPS_PASSWORD is not set/);
      expect((await runCommand(folder, ["map", saved], { METAMAPS_PASSWORD: PASSWORD })).code).toBe(0);
    });

    test("a wrong password, a refused connection, a missing database and missing TLS each get one message", async () => {
      const { url, as, user } = await create();
      const wrong = await runCommand(folder, ["map", as(`${user}:guess-42`)]);
      expectRefusal(wrong, /refused the user ".*" with this password/);
      expect(wrong.stderr).not.toContain("guess-42");
      expectRefusal(
        await runCommand(folder, ["map", url.replace(/:\d+\//, `:${await freePort()}/`)]),
        /the connection was refused/,
      );
      expectRefusal(await runCommand(folder, ["map", `${url}_nope`]), /_nope/);
      expectRefusal(await runCommand(folder, ["map", `${url}?sslmode=verify-full`]), /Cannot connect/);
    });
  });
}
