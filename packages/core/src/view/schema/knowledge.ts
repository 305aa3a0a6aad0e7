import * as z from "zod";
import { roleSchema } from "../../catalog/schema.ts";
import { scalarSchema } from "../../values/scalar.ts";
import { FIELD_TYPES } from "../../values/value.ts";

const name = z.string().min(1);
const names = z.array(z.string());
const source = name.optional().describe("It may be left out where there is one source.");

const modelTable = z.strictObject({
  source,
  table: name,
  key: names.optional().describe("In place of the catalog's key. An empty list rejects an inferred one."),
  label: name.optional().describe("What to call the table. Views and queries still go by its own name."),
  role: roleSchema.optional().describe("In place of the role that a profile gave it."),
  description: z.string().optional().describe("In place of the source's own comment."),
  fields: z
    .record(z.string(), z.strictObject({ description: z.string() }))
    .optional()
    .describe("The same for its fields, by name."),
  area: name.optional().describe("The subject area to draw and list it in."),
  hidden: z.boolean().optional(),
});

const modelRelation = z.strictObject({
  from: name,
  fromSource: source,
  fromFields: names.min(1),
  to: name,
  toSource: source,
  toFields: names.min(1),
  where: z.record(z.string(), scalarSchema).optional(),
  each: z.boolean().optional(),
  rejected: z.boolean().optional().describe("Never use this relation. Otherwise it is confirmed, or added."),
});

export const modelSchema = z.strictObject({
  tables: z.array(modelTable).optional(),
  relations: z.array(modelRelation).optional(),
});

const recordedTable = z.strictObject({
  source,
  table: name,
  key: names.optional().describe("The declared key."),
  uniques: z.array(names).optional(),
  fields: z.record(z.string(), z.enum(FIELD_TYPES)),
});

/** The keys of a view that record what is known about its sources, as opposed to what is drawn. */
export const knowledgeShape = {
  model: modelSchema.optional().describe("The user's corrections to the catalog."),
  schema: z
    .strictObject({ tables: z.array(recordedTable) })
    .optional()
    .describe("The tables that the view relied on when it was saved, for the drift check."),
};
