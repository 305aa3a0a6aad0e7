import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { applyModel } from "@metamaps/core";
import { createGateway } from "@metamaps/gateway";
import { open } from "@metamaps/runtime";
import { expect, test } from "vitest";
import { scratchFolder } from "../support/scratch.ts";

const folder = scratchFolder();
const FILES = {
  "api.graphql": `type Query { birds: [birds!]! } enum Mood { CALM CROSS }
    "What flies" type birds { id: ID! "How it feels" mood: Mood }`,
  "api.yaml": `openapi: 3.0.0
servers: [{ url: "http://127.0.0.1:1" }]
paths:
  /birds:
    get: { responses: { 200: { content: { application/json: { schema: { type: array, items: { $ref: "#/components/schemas/Bird" } } } } } } }
components:
  schemas:
    Bird: { description: What flies, properties: { id: { type: integer }, mood: { type: string, description: How it feels, enum: [CALM, CROSS] } } }`,
};

test.each(Object.keys(FILES))(
  "the descriptions of %s and of a model reach the catalog and the gateway",
  async (file) => {
    writeFileSync(join(folder, file), FILES[file]);
    const source = await open(join(folder, file));
    const [birds] = source.catalog().tables;
    expect(birds).toMatchObject({
      description: "What flies",
      fields: [{}, { description: "How it feels", labels: ["CALM", "CROSS"] }],
    });

    const modelOf = (field) => ({
      tables: [{ table: "birds", fields: { [field]: { description: 'Its """ring"""' } } }],
    });
    const type = (
      await createGateway(source, { catalog: applyModel(source.catalog(), modelOf("id")) })
    ).schema.getType("birds");
    expect([type, ...Object.values(type.getFields())].map(({ description }) => description)).toEqual([
      "What flies",
      'Its """ring"""',
      "How it feels",
    ]);
    expect(() => applyModel(source.catalog(), modelOf("idd"))).toThrow(/no field "idd"/);
    await source.close();
  },
);
