import { once } from "node:events";
import { createServer, connect as dial } from "node:net";
import { sqlAdapter } from "@metamaps/adapter-sql";
import { open, view } from "@metamaps/core";
import mysql from "mysql2/promise";
import { describe, expect, onTestFinished, test } from "vitest";
import { MYSQL_TLS } from "../../servers/start.js";
import { expectRefusal, startCommand } from "../../support/command.ts";
import { mariaDbEngine, postgresEngine } from "../../support/databases.ts";
import { scratchFolder } from "../../support/scratch.ts";
import { IS_THOROUGH } from "../../support/thorough.ts";

const folder = scratchFolder();
const slow = view().node("slow");
const PATIENCE = { timeout: 30_000 };
const SERVERS = [
  {
    engine: postgresEngine(),
    script: "create view slow as select 1 as id from pg_sleep(60)",
    running:
      "select pid as id from pg_stat_activity where datname = current_database() and wait_event = 'PgSleep'",
    cancel: (id) => `select pg_cancel_backend(${id})`,
    terminate: (id) => `select pg_terminate_backend(${id})`,
  },
  {
    engine: mariaDbEngine(),
    script:
      "create table n (id int); insert into n values (1), (2); create view slow as select id from n where sleep(60) = 0",
    running:
      "select id as id from information_schema.processlist where db = database() and state = 'User sleep'",
    cancel: (id) => `kill query ${id}`,
    terminate: (id) => `kill ${id}`,
  },
];

async function connect(url) {
  const connection = await open(sqlAdapter({ url }));
  onTestFinished(() => connection.close());
  return connection;
}

async function slowDatabase({ engine, script, running }) {
  const { url, run } = await engine.create(script);
  const until = async (count) => {
    await expect.poll(() => run(running), PATIENCE).toHaveLength(count);
    return (await run(running))[0]?.id;
  };
  return { url, run, until };
}

for (const server of SERVERS) {
  describe.skipIf(!server.engine.isAvailable)(server.engine.name, () => {
    test("a cancelled query ends in the server, and one that an administrator stops says so", async () => {
      const { url, run, until } = await slowDatabase(server);
      const db = await connect(url);
      const controller = new AbortController();
      const stops = [
        [() => controller.abort(), { code: "cancelled" }, controller.signal],
        [
          (id) => run(server.cancel(id)),
          {
            code: "query-failed",
            message: expect.stringMatching(/stopped a query after [\d.]+ s: .*(user request|interrupted)/),
          },
        ],
        [(id) => run(server.terminate(id)), { code: "connection-failed" }],
      ];
      for (const [stop, outcome, signal] of stops) {
        const failure = db.run(slow, { signal }).catch((error) => error);
        await stop(await until(1));
        expect(await failure).toMatchObject(outcome);
        await until(0);
      }
    });
  });
}

test.skipIf(!postgresEngine().isAvailable).each(IS_THOROUGH ? ["SIGHUP", "SIGTERM"] : ["SIGHUP"])(
  "%s cancels the command's query",
  async (signal) => {
    const { url, until } = await slowDatabase(SERVERS[0]);
    const { child, done } = startCommand(folder, ["map", url]);
    await until(1);
    child.kill(signal);
    expectRefusal(await done, /cancelled/, 130);
    await until(0);
  },
);

test.skipIf(!mariaDbEngine().isAvailable)(
  "behind a proxy that gives out ids of its own, no one else's session is killed",
  async () => {
    const { url, run, until } = await slowDatabase(SERVERS[1]);
    const bystander = await mysql.createConnection({ uri: url, ...MYSQL_TLS });
    onTestFinished(() => bystander.end());
    const proxy = createServer((client) => {
      const server = dial(new URL(url).port, "127.0.0.1");
      for (const socket of [client, server]) socket.on("error", () => undefined);
      // The greeting holds the server's version, a zero, and the session's id.
      server.once("data", (greeting) =>
        greeting.writeUInt32LE(bystander.threadId, greeting.indexOf(0, 5) + 1),
      );
      client.pipe(server).pipe(client);
    }).listen(0, "127.0.0.1");
    await once(proxy, "listening");
    onTestFinished(() => void proxy.close());

    const db = await connect(url.replace(/:\d+\//, `:${proxy.address().port}/`));
    const controller = new AbortController();
    const failure = db.run(slow, { signal: controller.signal }).catch(({ code }) => code);
    const ours = await until(1);
    controller.abort();
    expect(await failure).toBe("cancelled");
    expect((await bystander.query("select 1 as alive"))[0]).toEqual([{ alive: 1 }]);
    await run(`kill ${ours}`).catch(() => undefined);
  },
);
