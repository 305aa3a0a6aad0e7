import { expect, test } from "vitest";
import * as z from "zod";
import { catalogSchema } from "../catalog/catalog.ts";
import { viewSchema } from "./view.ts";

// `npx vitest run view-schema -u` writes these files anew.
test.each([
  ["view", viewSchema],
  ["catalog", catalogSchema],
])("the published JSON Schema of a %s is up to date", async (name, schema) => {
  const generated = { title: `MetaMaps ${name}`, ...z.toJSONSchema(schema, { io: "input" }) };
  await expect(`${JSON.stringify(generated, null, 2)}\n`).toMatchFileSnapshot(
    `../../../../docs/${name}.schema.json`,
  );
});
