import { graphqlAdapter, open, view } from "metamaps";
import { afterAll, describe, expect, test } from "vitest";
import { serveHasura } from "../../http/servers/hasura.js";
import { stopAll } from "../../http/servers/listen.js";
import { postgresEngine } from "../../support/databases.ts";

const postgres = postgresEngine();
afterAll(stopAll);

const TEAM = "00000000-0000-4000-8000-00000000000a";
const SCRIPT = `create table team (id uuid primary key); insert into team values ('${TEAM}');
  create table member (id bigint primary key, team_id uuid references team, pay numeric, joined timestamptz, tags jsonb);
  insert into member select 9007199254740990 + n, '${TEAM}', n + 0.5, '2021-03-01 00:00Z'::timestamptz + n * interval '1 day', '[1]'
    from generate_series(1, 12) n`;
const fields = (types) => Object.entries(types).map(([name, type]) => ({ name, type }));
const SHAPE = {
  tables: [
    { name: "team", key: ["id"], fields: fields({ id: "uuid" }) },
    {
      name: "member",
      key: ["id"],
      fields: fields({ id: "integer", team_id: "uuid", pay: "decimal", joined: "timestamptz", tags: "json" }),
    },
  ],
  relations: [{ from: "member", fromFields: ["team_id"], to: "team", toFields: ["id"] }],
};

describe.skipIf(!postgres.isAvailable)("a role with a row limit and no aggregates", () => {
  async function connect(rewriteSchema = undefined) {
    const { url } = await postgres.create(SCRIPT);
    const server = await serveHasura(url, SHAPE, { rowLimit: 5, aggregates: false });
    const schema = rewriteSchema?.(server.typeDefs);
    return { server, source: await open(graphqlAdapter({ url: server.url, schema })) };
  }

  test("gets every row of a root list, and their count", async () => {
    const { source } = await connect();
    expect((await source.run(view().node("member"))).nodes).toHaveLength(12);
    expect((await source.run(view().node("member"), { maxNodes: 3 })).totals.member.total).toBe(12);
  });

  test("gets every row of a nested list, where it has no root field for them", async () => {
    const { source } = await connect((sdl) => sdl.replace(/,member\(where.*member }$/s, " }"));
    expect(source.catalog().tables[1]).toMatchObject({ name: "member", access: { kind: "parent" } });
    expect((await source.run(view().node("team").node("member").edge("member", "team"))).edges).toHaveLength(
      12,
    );
  });

  test("sends values of custom scalars in variables that the server takes", async () => {
    const { server, source } = await connect();
    const chosen = view()
      .node("member")
      .value("member", "team_id", TEAM)
      .multivalue("member", "id", ["9007199254740993", "9007199254740994", "9007199254740995"])
      .range("member", "pay", { max: 4.5 })
      .range("member", "joined", { max: "2021-03-04T00:00:00Z" });
    expect((await source.run(chosen)).nodes).toMatchObject([
      { key: ["9007199254740993"], data: { tags: [1] } },
    ]);
    expect(JSON.stringify(server.requests.at(-1).body.variables)).toMatch(
      /team_id.*9007199254740993.*pay.*joined/,
    );
    expect((await source.run(view().node("member").value("member", "team_id", "no uuid"))).nodes).toEqual([]);
  });
});
