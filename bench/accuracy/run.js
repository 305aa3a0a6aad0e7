// How well the profiler finds keys and relations that were taken away, with their names kept and scrambled.
import { readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { open } from "@metamaps/core";
import { memoryAdapter } from "@metamaps/core/testing";
import { addScore, generateSchema } from "../../tests/profiler/schemas.js";
import { options } from "../options.js";
import { report } from "../report.js";
import { hideKeys } from "./hide-keys.js";

// None of these seeds is one that the rules were tuned on.
const SEEDS = Array.from({ length: options.quick ? 2 : 25 }, (_, i) => 201 + i);

async function rowFor(name, makeSchemas) {
  const [kept, scrambled] = [await scoreOf(makeSchemas(false)), await scoreOf(makeSchemas(true))];
  const found = ({ right, found }) => `${right} right, ${found - right} others`;
  return {
    database: name,
    tables: kept.tables,
    relations: kept.all,
    found: found(kept),
    "keys right": kept.rightKeys,
    "found with names scrambled": found(scrambled),
  };
}

async function scoreOf(schemas) {
  let score = {};
  for await (const schema of schemas) {
    const source = await open(memoryAdapter({ tables: schema.tables }));
    score = addScore(score, await source.profile(), schema);
  }
  return score;
}

const rows = [];
const files = options.databases
  ? readdirSync(options.databases).filter((file) => file.endsWith(".sqlite"))
  : [];
for (const file of files) {
  const path = join(options.databases, file);
  if ((await hideKeys(path, false)).relations.length === 0) continue;
  rows.push(await rowFor(basename(file, ".sqlite"), (scrambled) => [hideKeys(path, scrambled)]));
}
const generated = (scrambled) =>
  SEEDS.map((seed) => generateSchema(seed, { size: 6 + 5 * (seed % 4), scrambled }));
report("accuracy", [...rows, await rowFor(`${SEEDS.length} generated`, generated)]);
