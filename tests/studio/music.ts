import { DatabaseSync } from "@photostructure/sqlite";

const FIRST = ["Amber", "Hollow", "Quiet", "Velvet", "Iron", "Paper", "Neon", "Winter", "Salt", "Glass"];
const SECOND = [
  "Harbour",
  "Foxes",
  "Engine",
  "Orchard",
  "Signal",
  "Lantern",
  "Tide",
  "Parade",
  "Garden",
  "Moth",
];
const name = (n) =>
  `${FIRST[n % 10]} ${SECOND[Math.floor(n / 10) % 10]}${n >= 100 ? ` ${Math.floor(n / 100)}` : ""}`;
const count = (length, row) => Array.from({ length }, (_, i) => row(i + 1));

/** A small record shop, shaped like the Chinook database. */
export const MUSIC = {
  Artist: count(12, (id) => ({ ArtistId: id, Name: `The ${name(7 * id)}` })),
  Genre: ["Rock", "Jazz", "Folk", "Soul"].map((Name, i) => ({ GenreId: i + 1, Name })),
  Album: count(30, (id) => ({
    AlbumId: id,
    Title: name(3 * id),
    Released: `${2001 + (id % 5)}-0${1 + (id % 9)}-15`,
    ArtistId: 1 + ((5 * id) % 11),
  })),
  Track: count(180, (id) => ({
    TrackId: id,
    Name: name(100 + id),
    AlbumId: Math.ceil(id / 6),
    GenreId: 1 + (Math.ceil(id / 9) % 4),
    Milliseconds: 120_000 + 1000 * ((id * id) % 401),
  })),
  Playlist: ["Morning", "Road", "Late"].map((Name, i) => ({ PlaylistId: i + 1, Name })),
  PlaylistTrack: count(45, (id) => ({ PlaylistId: 1 + (id % 3), TrackId: 4 * id })),
};

/** With `keys: false` it declares no key of any kind. */
export function writeMusic(path, { keys = true } = {}) {
  const database = new DatabaseSync(path);
  database.exec("begin");
  for (const [table, rows] of Object.entries(MUSIC)) {
    const fields = Object.keys(rows[0]!);
    const columns = fields.map((field) => {
      const type = field === "Released" ? "date" : typeof rows[0]![field] === "number" ? "integer" : "text";
      const target = /^(.+)Id$/.exec(field)?.[1];
      return `${field} ${type}${keys && target && target !== table ? ` references ${target}(${field})` : ""}`;
    });
    if (keys) columns.push(`primary key (${table === "PlaylistTrack" ? fields : fields[0]})`);
    database.exec(`create table ${table} (${columns})`);
    const insert = database.prepare(`insert into ${table} values (${fields.map(() => "?")})`);
    for (const row of rows) insert.run(...Object.values(row));
  }
  database.exec("commit");
  database.close();
  return path;
}

/** What a map of artists, albums and tracks holds when only these tracks pass. */
export function narrowedTo(tracks) {
  const albums = MUSIC.Album.filter(({ AlbumId }) => tracks.some((track) => track.AlbumId === AlbumId));
  return {
    Artist: new Set(albums.map(({ ArtistId }) => ArtistId)).size,
    Album: albums.length,
    Track: tracks.length,
  };
}
