import { strict as assert } from "node:assert";
import { percentile, round } from "./processes.js";

const CLIENTS = 8;
const BURSTS = 5;

export const MUSIC = `
  create table artist (id int primary key, name text not null);
  create table album (id int primary key, artist_id int not null references artist, title text not null);
  create table track (id int primary key, album_id int not null references album, name text not null, seconds int not null);
  insert into artist select i, 'Artist ' || i from generate_series(1, 1000) i;
  insert into album select i, i % 1000 + 1, 'Album ' || i from generate_series(1, 4000) i;
  insert into track select i, i % 4000 + 1, 'Track ' || md5(i::text), i * 37 % 600 from generate_series(1, 45000) i;
  create index on album (artist_id);
  create index on track (album_id);`;

/** Three levels, in each dialect. The aliases make the two answers equal, byte for byte. */
function nested(artists, firsts = undefined) {
  const text = (artist, albums, tracks) =>
    `{ artist: ${artist} { id name albums: ${albums} { id title tracks: ${tracks} { id name seconds } } } }`;
  const [limit, first] = firsts ? [`(limit: ${firsts})`, `(first: ${firsts})`] : ["", ""];
  return {
    ours: text(`artist(limit: ${artists})`, `albums${limit}`, `tracks${limit}`),
    theirs: text(
      `allArtistsList(first: ${artists})`,
      `albumsByArtistIdList${first}`,
      `tracksByAlbumIdList${first}`,
    ),
  };
}

const CASES = {
  "1 artist": { ...nested(1), rounds: 301 },
  "20 artists": { ...nested(20), rounds: 101 },
  "100 artists, 3 of each below": { ...nested(100, 3), rounds: 61 },
  "300 artists": { ...nested(300), rounds: 21 },
};

/** The contenders take turns, so that a busy moment of the machine falls on both alike. */
export async function compareQueries(metamaps, postgraphile) {
  const table = {};
  for (const [name, { ours, theirs, rounds }] of Object.entries(CASES)) {
    const asks = [
      () => metamaps.send("/graphql/music", { query: ours }),
      () => postgraphile.send("/graphql", { query: theirs }),
    ];
    const [mine, peers] = [JSON.parse((await asks[0]()).bytes), JSON.parse((await asks[1]()).bytes)];
    assert.deepEqual(mine, peers);

    const [alone, together] = [
      [[], []],
      [[], []],
    ];
    for (let i = -rounds; i < rounds; i++) {
      for (const [side, ask] of asks.entries()) {
        const { ms, status } = await ask();
        assert.equal(status, 200);
        if (i >= 0) alone[side].push(ms);
      }
    }
    for (let i = 0; i < BURSTS; i++)
      for (const [side, ask] of asks.entries()) together[side].push(await burst(ask, Math.ceil(rounds / 30)));
    const [[a, b], [c, d]] = [alone, together].map((sides) => sides.map((times) => percentile(times, 0.5)));
    table[name] = {
      rows: JSON.stringify(mine).match(/"id"/g).length,
      "ours, ms": round(a),
      "PostGraphile, ms": round(b),
      ratio: round(a / b, 2),
      [`ratio, ${CLIENTS} clients`]: round(c / d, 2),
    };
  }
  return table;
}

async function burst(ask, each) {
  const started = performance.now();
  const client = async () => {
    for (let i = 0; i < each; i++) assert.equal((await ask()).status, 200);
  };
  await Promise.all(Array.from({ length: CLIENTS }, client));
  return performance.now() - started;
}
