import { expect } from "vitest";
import { expectedGraph, summary } from "../support/plain-rule.ts";
import { dice } from "../support/random-world.ts";
import { differencesFrom } from "./music-views.js";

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
  const seeds = Array.from(
    { length: Number(process.env.VIEWS ?? views) },
    (_, i) => Number(process.env.SEED ?? 1) + i,
  );
  expect(
    (await differencesFrom({ expectedGraph, summary, dice }, source, fixture, seeds)).slice(0, 1),
  ).toEqual([]);
}
