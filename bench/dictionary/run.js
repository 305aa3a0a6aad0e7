// The time to write a dictionary, beside the profile that it rests on and beside Liam ERD's build of the same schema.
import { execFileSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { options } from "../options.js";
import { withPostgres } from "../postgres.js";
import { asRatio, asSeconds, report } from "../report.js";
import { scratch } from "../scratch.js";
import { percentile } from "../timing.js";
import { company } from "./company.js";

const [SMALL, LARGE] = options.quick ? [10, 100] : [50, 500];
const ROUNDS = options.quick ? 1 : 3;
const CONTESTANT = fileURLToPath(new URL("contestant.js", import.meta.url));
/** The path of `@liam-hq/cli`'s command, which is too large to install for everyone. */
const { LIAM } = process.env;

function liamSeconds(schema) {
  writeFileSync(join(scratch, "schema.sql"), schema);
  const started = performance.now();
  execFileSync(LIAM, ["erd", "build", "--input", "schema.sql", "--format", "postgres"], {
    cwd: scratch,
    stdio: "ignore",
  });
  return (performance.now() - started) / 1000;
}

await withPostgres(async (create) => {
  const results = [];
  for (const tables of [SMALL, LARGE]) {
    const { schema, rows } = company(tables);
    const url = await create(`company_${tables}`, schema, rows);
    const rounds = Array.from({ length: ROUNDS }, () => {
      const folder = join(scratch, "site");
      rmSync(folder, { recursive: true, force: true });
      const own = JSON.parse(execFileSync(process.execPath, [CONTESTANT, url, folder], { encoding: "utf8" }));
      return { ...own, liam: LIAM && liamSeconds(schema) };
    });
    const median = (name) =>
      percentile(
        rounds.map((round) => round[name]),
        0.5,
      );
    results.push({ tables, profile: median("profile"), site: median("site"), liam: median("liam") });
  }
  report(
    "dictionary",
    results.map(({ tables, profile, site, liam }) => ({
      tables,
      profile: asSeconds(profile),
      site: asSeconds(site),
      "site to profile": asRatio(site / profile),
      "site to the first row's": asRatio(site / results[0].site),
      "Liam ERD": liam ? asSeconds(liam) : "not run",
      "site to Liam": liam ? asRatio(site / liam) : "",
    })),
  );
});
