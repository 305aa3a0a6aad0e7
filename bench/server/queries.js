import { strict as assert } from "node:assert";
import { options } from "../options.js";
import { asMilliseconds, asRatio } from "../report.js";
import { mediansInTurns } from "../timing.js";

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

export async function compareQueries(metamaps, postgraphile) {
  const rows = [];
  for (const [name, { ours, theirs, ...rest }] of Object.entries(CASES)) {
    const rounds = options.quick ? 2 : rest.rounds;
    const asks = [asking(metamaps, "/graphql/music", ours), asking(postgraphile, "/graphql", theirs)];
    const [mine, peers] = [JSON.parse(await asks[0]()), JSON.parse(await asks[1]())];
    assert.deepEqual(mine, peers);

    const alone = await mediansInTurns(asks, rounds, rounds);
    const bursts = asks.map((ask) => () => burst(ask, Math.ceil(rounds / 30)));
    const together = await mediansInTurns(bursts, BURSTS, 0);
    rows.push({
      query: name,
      rows: JSON.stringify(mine).match(/"id"/g).length,
      gateway: asMilliseconds(alone[0]),
      PostGraphile: asMilliseconds(alone[1]),
      ratio: asRatio(alone[0] / alone[1]),
      [`ratio with ${CLIENTS} clients`]: asRatio(together[0] / together[1]),
    });
  }
  return rows;
}

function asking(server, path, query) {
  return async () => {
    const { status, bytes } = await server.send(path, { query });
    assert.equal(status, 200);
    return bytes;
  };
}

function burst(ask, each) {
  const client = async () => {
    for (let i = 0; i < each; i++) await ask();
  };
  return Promise.all(Array.from({ length: CLIENTS }, client));
}
