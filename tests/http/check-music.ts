import { graphqlAdapter, open } from "metamaps";
import { expect } from "vitest";
import { expectedGraph, summary } from "../support/plain-rule.ts";
import { dice } from "../support/random-world.ts";
import { differencesFrom } from "./music-views.js";
import { require } from "./servers/listen.js";

/** A source of the music has just its four tables and three relations, and gives the oracle's graphs. */
export async function checkMusic(source, fixture, views) {
  const { tables, relations } = source.catalog();
  const plain = (name) => name.toLowerCase().replace(/s$/, "");
  expect(tables.map(({ name }) => plain(name)).sort()).toEqual(["album", "artist", "genre", "track"]);
  expect(relations.map(({ from, to }) => `${plain(from)} ${plain(to)}`).sort()).toEqual([
    "album artist",
    "track album",
    "track genre",
  ]);
  await expectOracle(source, fixture, views);
}

/** The same, where a track hides its album. An album's tracks must then be followed, as a many-to-many list is. */
export async function checkFollowing({ url, settings = {} }, fixture, views) {
  const headers = { "content-type": "application/json", authorization: `Bearer ${settings.token}` };
  const body = JSON.stringify({ query: require("graphql").getIntrospectionQuery() });
  const schema = await (await fetch(url, { method: "POST", headers, body })).json();
  for (const type of schema.data.__schema.types)
    type.fields &&= type.fields.filter(({ name }) => type.name === "Query" || !/^album(_id)?$/i.test(name));
  const source = await open(graphqlAdapter({ url, ...settings, schema, pageSize: 3 }));
  expect(source.catalog().relations.filter(({ via }) => via)).toHaveLength(1);
  await expectOracle(source, fixture, views);
}

async function expectOracle(source, fixture, views) {
  const seeds = Array.from(
    { length: Number(process.env.VIEWS ?? views) },
    (_, i) => Number(process.env.SEED ?? 1) + i,
  );
  expect(
    (await differencesFrom({ expectedGraph, summary, dice }, source, fixture, seeds)).slice(0, 1),
  ).toEqual([]);
}
