import { config, list } from "@keystone-6/core";
import { allowAll } from "@keystone-6/core/access";
import { calendarDay, checkbox, integer, relationship, text } from "@keystone-6/core/fields";
import { PrismaPg } from "@prisma/adapter-pg";

const required = { validation: { isRequired: true } };
const listOf = (map, fields) =>
  list({ access: allowAll, db: { map }, fields: { serial: integer(required), ...fields } });
const parent = (ref) =>
  relationship({ ref, db: { foreignKey: { map: `${ref.split(".")[0].toLowerCase()}_id` } } });
const children = (ref) => relationship({ ref, many: true });

export default config({
  db: {
    provider: "postgresql",
    idField: { kind: "autoincrement" },
    prismaClientOptions: () => ({ adapter: new PrismaPg({ connectionString: process.env.DATABASE_URL }) }),
  },
  server: { options: { host: "127.0.0.1", port: Number(process.env.PORT) } },
  graphql: { playground: false, apolloConfig: { introspection: true } },
  ui: { isDisabled: true },
  telemetry: false,
  lists: {
    Artist: listOf("artist", {
      name: text(required),
      country: text({ db: { isNullable: true } }),
      albums: children("Album.artist"),
    }),
    Genre: listOf("genre", { name: text(required), tracks: children("Track.genre") }),
    Album: listOf("album", {
      title: text(required),
      released: calendarDay(),
      artist: parent("Artist.albums"),
      tracks: children("Track.album"),
    }),
    Track: listOf("track", {
      name: text(required),
      milliseconds: integer(required),
      rating: integer(),
      explicit: checkbox(),
      album: parent("Album.tracks"),
      genre: parent("Genre.tracks"),
    }),
  },
});
