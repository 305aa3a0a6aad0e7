// The profiler beside hand-written counts. docs/performance/profile.md has the method and the figures.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { DatabaseSync } from "@photostructure/sqlite";
import pg from "pg";
import { startPostgres } from "../../tests/servers/start.js";
import { RELATIONS_PER_SHOP, shopScript } from "./shop.js";

const { values: flags } = parseArgs({
  options: {
    // Each is a number of shops, and the order lines of each.
    cases: { type: "string", default: "1x100000,1x1000000,20x2000,200x2000" },
    engines: { type: "string", default: "SQLite,PostgreSQL" },
    rounds: { type: "string", default: "3" },
  },
});
const folder = mkdtempSync(join(tmpdir(), "metamaps-bench-"));
const server = flags.engines.includes("PostgreSQL") ? await startPostgres() : undefined;

async function runOn(url, script) {
  const client = new pg.Client(url);
  await client.connect();
  await client.query(script).finally(() => client.end());
}

async function create(engine, name, scripts) {
  if (engine === "SQLite") {
    const db = new DatabaseSync(join(folder, name));
    db.exec(`begin; ${scripts.join("\n")} commit;`);
    db.close();
    return `sqlite:${join(folder, name)}`;
  }
  const url = `${server.url}/${name}`;
  await runOn(`${server.url}/postgres`, `create database ${name}`);
  for (const script of [...scripts, "vacuum analyze"]) await runOn(url, script);
  return url;
}

const printRow = (cells) => console.log(`| ${cells.join(" | ")} |`);
const lettersOf = (n) =>
  `_${[...n.toString(26).padStart(2, "0")].map((digit) => String.fromCharCode(97 + Number.parseInt(digit, 26))).join("")}x`;

try {
  const head = [
    "engine",
    "tables",
    "largest table",
    "baseline",
    "counts",
    "full profile",
    "peak memory",
    "relations",
  ];
  printRow(head);
  printRow(head.map(() => "---"));
  for (const engine of flags.engines.split(",").filter((name) => name === "SQLite" || server)) {
    for (const size of flags.cases.split(",")) {
      const [shops, lines] = size.split("x").map(Number);
      const scripts = Array.from({ length: shops }, (_, n) =>
        shopScript(engine, lines, shops > 1 ? lettersOf(n) : ""),
      );
      const url = await create(engine, `shop${size}`, scripts);
      const script = fileURLToPath(new URL("contestant.js", import.meta.url));
      const result = JSON.parse(
        execFileSync(process.execPath, [script, url, flags.rounds], { encoding: "utf8" }),
      );
      const timed = (seconds) => `${seconds.toFixed(2)} s (${(seconds / result.baseline).toFixed(2)}×)`;
      printRow([
        engine,
        result.tables,
        lines.toLocaleString("en"),
        `${result.baseline.toFixed(2)} s`,
        timed(result.counts),
        timed(result.profile),
        `${Math.round(result.megabytes)} MB`,
        `${result.relations} of ${shops * RELATIONS_PER_SHOP}`,
      ]);
    }
  }
} finally {
  await server?.stop();
  rmSync(folder, { recursive: true, force: true });
}
