import { expect, test } from "vitest";
import * as z from "zod";
import { catalogSchema } from "../catalog/schema.ts";
import { OPERATOR_NAMES } from "../query/comparison.ts";
import { relatedSchema } from "./schema/language.ts";
import { viewSchema } from "./schema/view.ts";

/** Conditions have a checker of their own and are opaque to zod, so their form is filled in here, for editors. */
function withConditions(generated) {
  const condition = { $ref: "#/$defs/condition" };
  const comparisons = { $ref: "#/$defs/comparisons" };
  const operandOf = (name) =>
    name === "_is_null"
      ? { type: "boolean" }
      : name.endsWith("in")
        ? { type: "array" }
        : name.endsWith("like")
          ? { type: "string" }
          : {};
  const { $schema: _draft, $defs: _shared, ...related } = z.toJSONSchema(relatedSchema, { io: "input" });
  const list = { type: "array", items: condition };
  return {
    ...generated,
    $defs: {
      ...generated.$defs,
      condition: {
        description: "A test of a row. Any other key names a field.",
        type: "object",
        properties: {
          _and: list,
          _or: list,
          _not: condition,
          _related: { ...related, properties: { ...related.properties, is: comparisons } },
        },
        additionalProperties: comparisons,
      },
      comparisons: {
        type: "object",
        properties: Object.fromEntries(OPERATOR_NAMES.map((name) => [name, operandOf(name)])),
        minProperties: 1,
        additionalProperties: false,
      },
    },
  };
}

// `npx vitest run view-schema -u` writes these files anew.
test.each([
  ["view", viewSchema, withConditions],
  ["catalog", catalogSchema, (generated) => generated],
])("the published JSON Schema of a %s is up to date", async (name, schema, complete) => {
  const generated = complete({ title: `MetaMaps ${name}`, ...z.toJSONSchema(schema, { io: "input" }) });
  await expect(`${JSON.stringify(generated, null, 2)}\n`).toMatchFileSnapshot(
    `../../../../docs/${name}.schema.json`,
  );
});
