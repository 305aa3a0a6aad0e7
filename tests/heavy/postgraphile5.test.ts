import { graphqlAdapter, open, view } from "metamaps";
import { afterAll, beforeAll, expect, test } from "vitest";
import { createDatabase } from "./apis/database.ts";
import { launch } from "./apis/launch.js";

// Version 5 sorts only by what is indexed, and its cursors pass over nulls.
const SCRIPT = `
  create table member (nick text, id int primary key);
  insert into member select case when n % 2 = 0 then 'n' || n end, n from generate_series(1, 3000) n;
  create table visit as select nick, id as member from member;
  create table stay as select nick, id as member from member;
  create index on member (nick); create index on visit (nick); create index on stay (nick); create index on stay (member);`;

let server;
beforeAll(async () => {
  server = await launch("postgraphile5", "/graphql", { DATABASE_URL: await createDatabase(SCRIPT) });
});
afterAll(() => server.stop());

test.each([
  ["a key", "Member"],
  ["no key and no full order", "Visit"],
  ["no key, and nulls in its order", "Stay"],
])("a table with %s comes whole", async (_name, table) => {
  const source = await open(graphqlAdapter({ url: server.url }));
  const { nodes } = await source.run(view().node(table));
  expect(new Set(nodes.map(({ data }) => data.rowId ?? data.member)).size).toBe(3000);
});
