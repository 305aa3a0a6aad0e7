// The real drizzle-graphql, over SQLite.
import { DatabaseSync } from "@photostructure/sqlite";
import { insertions, MUSIC_TABLES } from "../music.js";
import { require, serveSchema } from "./listen.js";

const { buildSchema } = require("drizzle-graphql");
const { relations } = require("drizzle-orm");
const { integer, sqliteTable, text } = require("drizzle-orm/sqlite-core");
const { drizzle } = require("drizzle-orm/sqlite-proxy");

const keyed = (name, columns) =>
  sqliteTable(name, { id: integer().primaryKey(), serial: integer().notNull(), ...columns });
const artist = keyed("artist", { name: text().notNull(), country: text() });
const genre = keyed("genre", { name: text().notNull() });
const album = keyed("album", { title: text().notNull(), released: text(), artistId: integer("artist_id") });
const track = keyed("track", {
  name: text().notNull(),
  milliseconds: integer().notNull(),
  rating: integer(),
  explicit: integer({ mode: "boolean" }).notNull(),
  albumId: integer("album_id"),
  genreId: integer("genre_id"),
});
const schema = {
  artist,
  genre,
  album,
  track,
  ofArtist: relations(artist, ({ many }) => ({ albums: many(album) })),
  ofGenre: relations(genre, ({ many }) => ({ tracks: many(track) })),
  ofAlbum: relations(album, ({ one, many }) => ({
    artist: one(artist, { fields: [album.artistId], references: [artist.id] }),
    tracks: many(track),
  })),
  ofTrack: relations(track, ({ one }) => ({
    album: one(album, { fields: [track.albumId], references: [album.id] }),
    genre: one(genre, { fields: [track.genreId], references: [genre.id] }),
  })),
};

export function serveDrizzle(fixture) {
  const database = new DatabaseSync(":memory:");
  database.exec(MUSIC_TABLES + insertions(fixture));
  const run = async (sql, params) => ({
    rows: database
      .prepare(sql)
      .all(...params)
      .map(Object.values),
  });
  return serveSchema(buildSchema(drizzle(run, { schema }), { mutations: false }).schema);
}
