// One small shop of music, generated, which every real API server is given.

const WORDS = [
  "Blue",
  "blue",
  "Night",
  "Café",
  "ÉTÉ",
  "50%",
  "a_b",
  "It's",
  "Kin",
  "back\\slash",
  "山",
  "A, B",
  "İz",
];
const upTo = (length) => Array.from({ length }, (_, i) => i + 1);
const wordOf = (i) => WORDS[(i * 7) % WORDS.length];
const unless = (isNull, value) => (isNull ? null : value);
const fieldsOf = (types) => Object.entries(types).map(([name, type]) => ({ name, type }));

/** A fixture. `serial` repeats each row's id as a plain number, since some servers hide or respell their ids. */
export function musicFixture({ artists = 12, albums = 30, tracks = 130 } = {}) {
  const table = (name, count, types, rowOf) => ({
    name,
    key: ["id"],
    fields: fieldsOf({ id: "integer", serial: "integer", ...types }),
    rows: upTo(count).map((id) => ({ id, serial: id, ...rowOf(id) })),
  });
  const refer = (from, to) => ({ from, fromFields: [`${to}_id`], to, toFields: ["id"] });
  return {
    tables: [
      table("artist", artists, { name: "text", country: "text" }, (i) => ({
        name: `Artist ${i}`,
        country: unless(i % 4 === 0, ["NO", "no", "PE"][i % 3]),
      })),
      table("genre", 5, { name: "text" }, (i) => ({ name: `${wordOf(i)} music` })),
      table("album", albums, { title: "text", released: "date", artist_id: "integer" }, (i) => ({
        title: `${wordOf(i)} ${i % 9}`,
        released: unless(i % 5 === 0, `2021-03-0${1 + (i % 4)}`),
        // The last artist has no album, and the last album no track.
        artist_id: unless(i % 11 === 0, 1 + (i % (artists - 1))),
      })),
      table(
        "track",
        tracks,
        {
          name: "text",
          milliseconds: "integer",
          rating: "integer",
          explicit: "boolean",
          album_id: "integer",
          genre_id: "integer",
        },
        (i) => ({
          name: `${wordOf(i)} ${wordOf(i >> 1)}`,
          milliseconds: 1000 + ((i * 7919) % tracks),
          rating: unless(i % 6 === 0, i % 5),
          explicit: i % 3 === 0,
          album_id: unless(i % 17 === 0, 1 + (i % (albums - 1))),
          genre_id: unless(i % 13 === 0, 1 + (i % 4)),
        }),
      ),
    ],
    relations: [refer("album", "artist"), refer("track", "album"), refer("track", "genre")],
  };
}

export const rowsByTable = ({ tables }) => Object.fromEntries(tables.map(({ name, rows }) => [name, rows]));

/** For PostgreSQL and SQLite alike. */
export const MUSIC_TABLES = `
  create table artist (id integer primary key, serial integer not null, name text not null, country text);
  create table genre (id integer primary key, serial integer not null, name text not null);
  create table album (id integer primary key, serial integer not null, title text not null, released date,
    artist_id integer references artist);
  create table track (id integer primary key, serial integer not null, name text not null, milliseconds integer not null,
    rating integer, explicit boolean not null, album_id integer references album, genre_id integer references genre);`;

export function insertions({ tables }) {
  const literal = (value) => (typeof value === "string" ? `'${value.replaceAll("'", "''")}'` : String(value));
  return tables
    .map(
      ({ name, rows }) =>
        `insert into ${name} values ${rows.map((row) => `(${Object.values(row).map(literal)})`)};`,
    )
    .join("\n");
}
