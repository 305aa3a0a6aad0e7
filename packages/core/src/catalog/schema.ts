import * as z from "zod";
import { refuseNewerVersion, validate } from "../errors/validate.ts";
import type { EveryKey, Same } from "../values/same-type.ts";
import { scalarSchema } from "../values/scalar.ts";
import { FIELD_TYPES, SUBTYPES } from "../values/value.ts";
import type { Catalog } from "./catalog.ts";

const names = z.array(z.string());
const count = z.number().nonnegative();
const origin = z.enum(["declared", "inferred", "manual"]);
const native = z
  .record(z.string(), z.json())
  .optional()
  .describe("The adapter's own notes. Core does not read them.");

const description = z.string().optional().describe("The source's own comment on it.");

const field = z.object({
  name: z.string(),
  description,
  type: z.enum(FIELD_TYPES),
  nativeType: z.string().optional(),
  subtype: z
    .enum(SUBTYPES)
    .optional()
    .describe("The source's own type, where its values do not sort and compare as their spellings do."),
  labels: names.optional().describe("The values of an enum, or the members of a set, in their order."),
  nullable: z.boolean().optional(),
  default: z.string().optional().describe("What a new row gets, as its source spells it."),
  generated: z
    .boolean()
    .optional()
    .describe("The source works it out from other fields, and takes no value for it."),
  loose: z.boolean().optional().describe("The source does not enforce the type."),
  sensitive: z
    .enum(["secret", "personal"])
    .optional()
    .describe("What a profile made of its name, neighbours and values."),
  bulky: z.boolean().optional().describe("Left out of a node's default fields."),
  notNull: count.optional(),
  distinct: count.optional(),
  min: scalarSchema.optional(),
  max: scalarSchema.optional(),
  frequent: z
    .array(z.object({ value: scalarSchema, count }))
    .optional()
    .describe("The values that repeat most. Like the range, it is left out where a field looks private."),
  histogram: z.array(count).optional().describe("The rows in each of some equal steps from `min` to `max`."),
  estimated: z.boolean().optional().describe("The counts come from a sample or a sketch."),
  native,
});

const access = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("root") }),
  z.object({ kind: z.literal("arguments"), fields: names.describe("Each read must give values for these.") }),
  z.object({ kind: z.literal("parent") }),
]);

export const roleSchema = z.enum(["entity", "fact", "lookup", "detail", "housekeeping"]);

export const tableSchema = z.object({
  name: z.string(),
  schema: z.string().optional(),
  source: z.string().optional(),
  kind: z.enum(["table", "view"]).optional(),
  description,
  served: z.boolean().optional().describe("It is an API's type or collection, and no database's table."),
  label: z.string().optional().describe("What the user's model calls it. Views and queries go by `name`."),
  aliases: names.optional().describe("Other names that a view may call it by."),
  role: roleSchema.optional().describe("What the table is for, as a profile judged or the model says."),
  area: z.string().optional().describe("The subject area that the user's model puts it in."),
  rows: count.optional(),
  rowsEstimated: z.boolean().optional(),
  sampled: count.optional().describe("Frequent values and findings rest on this many rows, not on all."),
  key: names.optional(),
  keyOrigin: origin.optional(),
  keyGuessed: z.boolean().optional().describe("The inferred key may be unique only by accident."),
  uniques: z.array(names).optional().describe("Other sets of fields that no two rows share."),
  indexes: z
    .array(z.object({ name: z.string().optional(), fields: names, unique: z.boolean().optional() }))
    .optional()
    .describe("Its indexes on plain fields, apart from the key's own."),
  checks: z
    .array(z.object({ name: z.string().optional(), expression: z.string() }))
    .optional()
    .describe("The conditions that its source holds each row to."),
  definition: z.string().optional().describe("A view's query, as its source spells it."),
  access: access.optional().describe("How the rows are reached. It defaults to `root`."),
  typeField: z.string().optional().describe("The field that names a row's concrete type."),
  warnings: z
    .array(z.object({ code: z.string(), message: z.string() }))
    .optional()
    .describe("What the adapter left out, or the like. Each map of the table repeats them."),
  fields: z.array(field),
  matchedFields: z
    .array(field.extend({ standsFor: z.string() }))
    .optional()
    .describe(
      "Fields that can be read but are never shown: a reference, spelled as the row that it refers to spells it.",
    ),
  native,
});

const relationSchema = z.object({
  name: z.string(),
  from: z.string(),
  fromSource: z.string().optional(),
  fromFields: names,
  to: z.string(),
  toSource: z.string().optional(),
  toFields: names,
  matchedBy: names
    .optional()
    .describe(
      "In place of `fromFields` when rows are joined, where the source accepts other spellings of a key.",
    ),
  origin,
  where: z.record(z.string(), scalarSchema).optional().describe("It holds only for rows with these values."),
  each: z.boolean().optional().describe("The field holds a list of keys."),
  via: z.string().optional().describe("A field to follow, where there is no visible foreign key."),
  aliases: names.optional().describe("Other names that an edge's `relation` or `via` may call it by."),
  sharesFields: z
    .boolean()
    .optional()
    .describe(
      "The source has another foreign key on these fields, as it has for each partition of a target.",
    ),
  confidence: z.number().min(0).max(1).optional(),
  evidence: z
    .record(z.string(), z.json())
    .optional()
    .describe("Why it was inferred: a `summary` for a person, and the figures behind it."),
});

const finding = z.object({
  code: z.string(),
  source: z.string().optional(),
  table: z.string(),
  fields: names,
  message: z.string(),
});

export const catalogSchema = z.object({
  version: z.literal(1),
  tables: z.array(tableSchema),
  relations: z.array(relationSchema),
  candidates: z.array(relationSchema).optional(),
  findings: z.array(finding),
  warnings: z
    .array(z.object({ code: z.string(), table: z.string(), message: z.string() }))
    .optional()
    .describe("The tables that the adapter could not read, and so did not list."),
});

export type SchemaMatchesType = Same<EveryKey<Catalog>, EveryKey<z.infer<typeof catalogSchema>>>;

export function parseCatalog(input: unknown): Catalog {
  refuseNewerVersion(input, "catalog", 1);
  return validate(catalogSchema, input, "invalid-catalog");
}
