import * as z from "zod";
import { scalarSchema } from "../../values/scalar.ts";

const bound = z.union([z.string(), z.number()]);

const common = {
  id: z.string().min(1).optional().describe("Names the filter, so that a run can set it."),
  title: z.string().optional(),
  node: z.string().optional(),
  edge: z.string().optional().describe("In place of `node`: tests the fields of this edge's junction."),
  required: z.boolean().optional().describe("The view does not run until the filter has a value."),
};
const onField = { ...common, field: z.string() };
const onType = { ...common, field: z.string().optional() };

export const filterSchema = z.discriminatedUnion("kind", [
  z.strictObject({ ...onField, kind: z.literal("value"), value: scalarSchema.optional() }),
  z.strictObject({ ...onField, kind: z.literal("multivalue"), values: z.array(scalarSchema).optional() }),
  z.strictObject({ ...onField, kind: z.literal("range"), min: bound.optional(), max: bound.optional() }),
  z.strictObject({ ...onField, kind: z.literal("search"), value: z.string().optional() }),
  z.strictObject({ ...onType, kind: z.literal("type"), value: z.string().optional() }),
  z.strictObject({ ...onType, kind: z.literal("multitype"), values: z.array(z.string()).optional() }),
]);
