// The whole command, from start to exit, beside a Node that does nothing.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { DatabaseSync } from "@photostructure/sqlite";
import { options } from "../options.js";
import { asMilliseconds, asRatio, report } from "../report.js";
import { scratch } from "../scratch.js";
import { mediansInTurns } from "../timing.js";

const inRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const upTo = (count) => `with recursive n(i) as (select 1 union all select i + 1 from n where i < ${count})`;

const db = new DatabaseSync(join(scratch, "music.sqlite"));
db.exec(`create table artist (id integer primary key, name text);
  create table album (id integer primary key, artist_id integer references artist, title text);
  ${upTo(30)} insert into artist select i, 'Artist ' || i from n;
  ${upTo(120)} insert into album select i, i % 30 + 1, 'Album ' || i from n`);
db.close();

const CASES = {
  "`--help`": ["--help"],
  "a SQLite map of 150 nodes": ["map", "music.sqlite", "-o", "map.svg"],
};
// Reading extra certificates doubles the time of a bare start, which would flatter every ratio.
const { NODE_EXTRA_CA_CERTS: _certificates, ...environment } = process.env;
const starting = (program, args) => () =>
  execFileSync(program, args, {
    cwd: scratch,
    stdio: "ignore",
    env: { ...environment, METAMAPS_HOME: scratch },
  });

const rows = [];
for (const [name, args] of Object.entries(CASES)) {
  const [bare, installed, checkout] = await mediansInTurns(
    [
      starting(process.execPath, ["-e", ""]),
      starting(process.execPath, [inRoot("dist/bin/metamaps.js"), ...args]),
      starting(inRoot("metamaps"), args),
    ],
    options.quick ? 3 : 31,
    2,
  );
  const timed = (ms) => `${asMilliseconds(ms)} (${asRatio(ms / bare)})`;
  rows.push({
    command: name,
    "bare Node": asMilliseconds(bare),
    installed: timed(installed),
    "`./metamaps` in a checkout": timed(checkout),
  });
}
report("start", rows);
