import { expect, test } from "vitest";
import { KEY_FEATURES } from "../../packages/core/src/profile/keys/key-features.ts";
import { OWN_FEATURES } from "../../packages/core/src/profile/relations/believe.ts";
import { NEIGHBOUR_FEATURES } from "../../packages/core/src/profile/relations/features/neighbours.ts";
import { UNTESTED_FEATURES } from "../../packages/core/src/profile/relations/untested.ts";
import { KEY_WEIGHTS, RELATION_WEIGHTS, UNTESTED_WEIGHTS } from "../../packages/core/src/profile/weights.ts";
import { generateSchema } from "./generated/schemas.js";
import { compare, scoreOf } from "./generated/score.js";
import { scramble } from "./generated/scramble.js";
import { profileOf } from "./sources.ts";

// The weights were fitted on other seeds.
const schemas = Array.from({ length: 16 }, (_, i) =>
  generateSchema(101 + i, { size: 6 + 5 * (i % 4), mostRows: 400 }),
);

async function scoreOver(some) {
  const comparisons = [];
  for (const schema of some) comparisons.push(compare(await profileOf(schema.tables), schema));
  return scoreOf(comparisons);
}

test("generated schemas with their names", async () => {
  const { f1, keys, rightWhenSure } = await scoreOver(schemas);
  expect(f1).toBeGreaterThan(0.95);
  expect(keys).toBeGreaterThan(0.98);
  expect(rightWhenSure).toBeGreaterThan(0.98);
});

test("generated schemas with every name scrambled", async () => {
  const { f1, precision, rightWhenSure } = await scoreOver(schemas.map(scramble));
  expect(f1).toBeGreaterThan(0.7);
  expect(precision).toBeGreaterThan(0.93);
  expect(rightWhenSure).toBeGreaterThan(0.96);
});

test("a schema with too many tables to test every pair", async () => {
  expect((await scoreOver([generateSchema(7, { size: 150, mostRows: 60 })])).f1).toBeGreaterThan(0.95);
});

test.each([
  ["keys", KEY_FEATURES, KEY_WEIGHTS],
  ["relations", [...OWN_FEATURES, ...NEIGHBOUR_FEATURES], RELATION_WEIGHTS],
  ["relations with no values", UNTESTED_FEATURES, UNTESTED_WEIGHTS],
])("the weights of %s were fitted for today's features", (_, features, weights) => {
  expect(Object.keys(weights)).toEqual(features.map(({ name }) => name));
});
