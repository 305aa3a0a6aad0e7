import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { expect, test } from "vitest";
import { ROOT } from "../support/command.ts";
import { clientOf, JWT, profiled, SECRET, TOKEN, VIEW } from "./harness.ts";

export const PLAYERS = ["a", "b", "c"].map((letter) => `${letter.repeat(8)}-0000-4000-8000-000000000000`);

/** Starts the real command, and resolves once it has printed its link. */
export async function serveCommand(args, env, command = join(ROOT, "metamaps")) {
  const child = spawn(command, ["serve", "--port", "0", ...args], {
    env: { ...process.env, ...env },
  });
  let stderr = "";
  child.stderr.on("data", (chunk) => (stderr += chunk));
  const exit = once(child, "close");
  const [link] = await Promise.race([
    once(createInterface(child.stdout), "line"),
    exit.then(() => Promise.reject(new Error(stderr))),
  ]);
  const { origin, searchParams } = new URL(link);
  return { child, exit, link, origin, call: clientOf(origin, searchParams.get("token")) };
}

/** What every kind of store must do. `create` makes an empty one, and resolves to `{ store, query }`. */
export function storageTests(start, create) {
  const [operator, ada, bob] = PLAYERS;
  const on = (store) => start({ store, operator, shared: { jwt: JWT } });
  const titled = (title) => ({ ...VIEW, title });

  test("a new store has a default connection and map, and two servers agree on them", async () => {
    const { store, query } = await create();
    const all = await Promise.all([on(store), on(store)]);
    const [first, second] = await Promise.all(
      all.map(async (server) => (await server.operator("GET /api/maps/default")).json),
    );
    expect(first).toMatchObject({ id: second.id, playerId: operator, view: { sources: { demo: {} } } });
    expect(await query("select name from metamaps_connection")).toEqual([{ name: "demo" }]);
  });

  test("a later release's store is refused, and left as it was", async () => {
    const { store, query } = await create();
    await (await on(store)).close();
    await query("update metamaps_migration set name = '9999_later' where name like '0002%'");
    await query("delete from metamaps_connection");
    await expect(on(store)).rejects.toMatchObject({ code: "newer-version" });
    expect(await query("select name from metamaps_migration order by 1")).toEqual([
      { name: "0001_first_tables" },
      { name: "9999_later" },
    ]);
    expect(await query("select name from metamaps_connection")).toEqual([]);
  });

  test("a map lands under its player's id, as JSON and without rows, and any server draws it", async () => {
    const { store, query } = await create();
    const [one, two] = [await on(store), await on(store)];
    const [here, there] = [await one.player(ada), await two.player(ada)];
    await here("POST /api/connections", { name: "own", settings: { url: "demo" } });
    expect((await profiled(there, "own")).status).toBe("done");
    const title = `"Guilds" \\u0000 ☃ 🐉`;
    const { id } = (await here("POST /api/maps", { view: { ...titled(title), sources: { own: {} } } })).json;
    const backup = (await there(`GET /maps/${id}.json`)).json;
    expect(backup.nodes.length).toBeGreaterThan(10);
    await there("POST /api/backups?connection=demo", backup);

    const row = { player_id: ada, title };
    expect(await query("select player_id, view ->> 'title' as title from metamaps_map")).toEqual([row, row]);
    expect(JSON.stringify(await query("select * from metamaps_map"))).not.toContain(backup.nodes[0].label);
    expect((await there("GET /api/maps")).json.map((map) => map.title)).toEqual([title, title]);

    await here("DELETE /api/connections/own");
    expect((await there(`GET /maps/${id}.json`)).code).toBe("unknown-source");
    for (const route of ["GET /api/maps/not-a-uuid", "GET /api/connections/%00/catalog"])
      expect((await here(route)).status).toBe(404);
  });

  test("of saves at once one wins, the others get 409, and every version can be restored", async () => {
    const { store, query } = await create();
    const calls = [await (await on(store)).player(ada), await (await on(store)).player(ada)];
    const [call] = calls;
    const { id } = (await call("POST /api/maps", { view: titled("first") })).json;
    const answers = await Promise.all(
      [0, 1, 2, 3, 4, 5].map((i) =>
        calls[i % 2](`PUT /api/maps/${id}`, { version: 1, view: titled(`try ${i}`) }),
      ),
    );
    expect(answers.map(({ status }) => status).sort()).toEqual([200, 409, 409, 409, 409, 409]);
    const winner = answers.find(({ status }) => status === 200).json;
    expect(answers.find(({ status }) => status === 409).json).toMatchObject({
      error: { code: "conflict" },
      current: { version: 2, title: winner.title },
    });

    expect((await call(`POST /api/maps/${id}/versions/1/restore`, { version: 1 })).status).toBe(409);
    expect((await call(`POST /api/maps/${id}/versions/1/restore`, { version: 2 })).json).toMatchObject({
      version: 3,
      title: "first",
    });
    expect((await call(`GET /api/maps/${id}/versions`)).json.map(({ title }) => title)).toEqual([
      "first",
      winner.title,
      "first",
    ]);
    expect((await call(`GET /api/maps/${id}/versions/2`)).json).toEqual(winner.view);
    await call(`DELETE /api/maps/${id}`);
    expect(await query("select * from metamaps_map_version")).toEqual([]);
  });

  test("a shared map is in its reader's list until it is private again", async () => {
    const server = await on((await create()).store);
    const [owner, reader] = [await server.player(ada), await server.player(bob)];
    expect((await reader("GET /api/maps")).json).toEqual([]);
    const { id } = (await owner("POST /api/maps", { view: VIEW })).json;
    const share = (visibility, readers) => owner(`PUT /api/maps/${id}/sharing`, { visibility, readers });
    expect((await share("shared", ["who"])).json.error.path).toEqual(["readers", 0]);
    expect((await share("shared", [bob, bob])).json.readers).toMatchObject([{ id: bob }]);
    expect((await reader("GET /api/maps")).json).toMatchObject([{ id, isOwn: false, playerId: ada }]);
    await share("private", [bob]);
    expect((await reader("GET /api/maps")).json).toEqual([]);
  });

  test("killing the server during saves loses none that it acknowledged", async () => {
    const { store } = await create();
    const { child, exit, call } = await serveCommand(["--operator", operator], {
      METAMAPS_SERVER_STORE: store,
      METAMAPS_SERVER_SECRET: SECRET,
      METAMAPS_SERVER_TOKEN: TOKEN,
    });
    const acknowledged = [];
    async function keepSaving() {
      let map = (await call("POST /api/maps", { view: VIEW })).json;
      for (let n = 0; n < 100; n++) {
        acknowledged.push(map);
        if (acknowledged.length === 60) child.kill("SIGKILL");
        map = (await call(`PUT /api/maps/${map.id}`, { version: map.version, view: titled(`save ${n}`) }))
          .json;
      }
    }
    await Promise.allSettled(Array.from({ length: 6 }, keepSaving));
    expect(await exit).toEqual([null, "SIGKILL"]);
    const after = (await on(store)).operator;
    for (const { id, version, view } of acknowledged)
      expect((await after(`GET /api/maps/${id}/versions/${version}`)).json).toEqual(view);
  });
}
