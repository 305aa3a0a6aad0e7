// The profiler beside hand-written counts.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { DatabaseSync } from "@photostructure/sqlite";
import { options } from "../options.js";
import { withPostgres } from "../postgres.js";
import { asMegabytes, asRatio, asSeconds, report } from "../report.js";
import { scratch } from "../scratch.js";
import { RELATIONS_PER_SHOP, shopScript, wideScript } from "./shop.js";

const CONTESTANT = fileURLToPath(new URL("contestant.js", import.meta.url));
const ROUNDS = options.quick ? 1 : 3;
const CASES = options.quick
  ? [{ shops: 2, lines: 2000 }]
  : [
      { shops: 1, lines: 100_000 },
      { shops: 1, lines: 1_000_000 },
      { shops: 10, lines: 2000 },
      { shops: 100, lines: 2000 },
    ];

function createSqlite(name, ...scripts) {
  const db = new DatabaseSync(join(scratch, name));
  db.exec(`begin; ${scripts.join("\n")} commit;`);
  db.close();
  return `sqlite:${join(scratch, name)}`;
}

const lettersOf = (n) => `_${String.fromCharCode(97 + Math.floor(n / 26), 97 + (n % 26))}x`;

async function measure(engine, create, { shops, lines }) {
  const scripts = Array.from({ length: shops }, (_, n) =>
    shopScript(engine, lines, shops > 1 ? lettersOf(n) : ""),
  );
  const url = await create(`shop${shops}x${lines}`, ...scripts);
  const result = JSON.parse(execFileSync(process.execPath, [CONTESTANT, url, ROUNDS]));
  const timed = (seconds) => `${asSeconds(seconds)} (${asRatio(seconds / result.baseline)})`;
  return {
    engine,
    tables: result.tables,
    "largest table": lines,
    "by hand": asSeconds(result.baseline),
    counts: timed(result.counts),
    "full profile": timed(result.profile),
    memory: asMegabytes(result.megabytes),
    "relations found": `${result.relations} of ${shops * RELATIONS_PER_SHOP}`,
  };
}

/** Ten times the fields, in more tables or in wider ones. */
function growth(how, scriptsOf) {
  const [few, many] = [1, 10].map((times) => {
    const url = createSqlite(`${how} ${times}`, ...scriptsOf(times));
    return JSON.parse(execFileSync(process.execPath, [CONTESTANT, url, ROUNDS]));
  });
  return {
    "grown by": how,
    fields: `${few.fields.toLocaleString("en")} to ${many.fields.toLocaleString("en")}`,
    before: asSeconds(few.profile),
    after: asSeconds(many.profile),
    ratio: asRatio(many.profile / few.profile),
    "ratio by hand": asRatio(many.baseline / few.baseline),
  };
}

const shopsOf = (count) => Array.from({ length: count }, (_, n) => shopScript("SQLite", 2000, lettersOf(n)));
const SHOPS = options.quick ? 1 : 10;
report("profile growth", [
  growth("more tables", (times) => shopsOf(SHOPS * times)),
  growth("wider tables", (times) => [wideScript(2 * SHOPS, 20 * times)]),
]);

await withPostgres(async (createPostgres) => {
  const rows = [];
  for (const [engine, create] of Object.entries({ SQLite: createSqlite, PostgreSQL: createPostgres }))
    for (const size of CASES) rows.push(await measure(engine, create, size));
  report("profile", rows);
});
