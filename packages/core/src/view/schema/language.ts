import * as z from "zod";
import type { Condition } from "../language.ts";

// A condition is opaque to zod. query/condition.ts checks it, and reports mistakes of form and unknown names together.

const LONGEST_PATH = 12;

const name = z.string().min(1);
export const fieldMap = z.record(z.string(), z.string());

export const conditionSchema = z
  .record(z.string(), z.unknown())
  .meta({ id: "condition" }) as z.ZodType<Condition>;

const stepShape = {
  relation: name.optional().describe("A relation's name in the catalog."),
  backward: z.boolean().optional().describe("Follows a `relation` of a table to itself the other way."),
  on: fieldMap.optional().describe("Fields of the near table, mapped to fields of the far one."),
  each: z.boolean().optional().describe("The near field holds a list of keys."),
  via: name.optional().describe("A field to follow, where there is no foreign key."),
  through: z
    .strictObject({
      source: name.optional(),
      table: name,
      from: fieldMap,
      to: fieldMap,
      where: conditionSchema.optional(),
    })
    .optional()
    .describe("A table between the two. Each side maps its fields to that end's."),
};

/** The rows of another table that meet a condition. */
export const farRowsShape = { source: name.optional(), table: name, where: conditionSchema.optional() };

/** How two tables are joined. With none of these, it is by the one relation between them. */
export const linkingShape = {
  ...stepShape,
  path: z
    .array(z.union([name, z.strictObject({ ...farRowsShape, ...stepShape })]))
    .max(LONGEST_PATH)
    .optional()
    .describe("The tables between the two. The other keys then describe the last step."),
};

const measureOp = z.enum([
  "count",
  "distinct",
  "combinations",
  "sum",
  "mean",
  "min",
  "max",
  "stddev",
  "stddev_pop",
  "variance",
  "variance_pop",
]);

const figureShape = {
  op: measureOp,
  field: z.string().optional().describe("A `count` needs none."),
  fields: z.array(z.string()).min(1).optional().describe("For `combinations`, in place of `field`."),
};

export const relatedSchema = z.strictObject({
  ...farRowsShape,
  ...linkingShape,
  measure: z.strictObject(figureShape).optional(),
  is: z.record(z.string(), z.unknown()).optional(),
});

export const namedFigureShape = {
  ...figureShape,
  as: name.optional().describe("It defaults to `op_field`."),
};

const measureSchema = z.strictObject({
  ...namedFigureShape,
  ...farRowsShape,
  ...linkingShape,
  table: name.optional().describe("The related table that is measured. Groups measure their own rows."),
});

export const orderSchema = z.strictObject({
  field: z.string(),
  direction: z.enum(["asc", "desc"]).optional(),
  nulls: z.enum(["last", "first"]).optional(),
});

/** Which of a table's rows are wanted, with which measures, and in which order. */
export const rowsShape = {
  where: conditionSchema.optional(),
  groupBy: z.array(z.string()).optional(),
  measures: z.array(measureSchema).optional(),
  having: conditionSchema.optional().describe("A condition on measures."),
  orderBy: z.array(orderSchema).optional(),
  distinctOn: z
    .array(z.string())
    .min(1)
    .optional()
    .describe("Keeps the first of the rows that share these fields."),
  offset: z.int().nonnegative().optional(),
  limit: z.int().nonnegative().optional(),
};
