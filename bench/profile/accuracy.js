// How well the keys and relations of generated schemas are found. The seeds are none that the rules were tuned on.
import { open } from "@metamaps/core";
import { memoryAdapter } from "@metamaps/core/testing";
import { addScore, generateSchema } from "../../tests/profiler/schemas.js";

console.log("| names | tables | relations | F1 | precision | keys right |\n|---|---|---|---|---|---|");
for (const scrambled of [false, true]) {
  let score = {};
  for (let seed = 201; seed <= 225; seed++) {
    const schema = generateSchema(seed, { size: 6 + 5 * (seed % 4), scrambled });
    const source = await open(memoryAdapter({ tables: schema.tables }));
    score = addScore(score, await source.profile(), schema);
  }
  const shares = [score.f1, score.precision, score.keys].map((share) => share.toFixed(2));
  console.log(`| ${[scrambled ? "scrambled" : "kept", score.tables, score.all, ...shares].join(" | ")} |`);
}
