import * as z from "zod";
import { refuseNewerVersion, validate } from "../../errors/validate.ts";
import type { EveryKey, Same } from "../../values/same-type.ts";
import { scalarSchema } from "../../values/scalar.ts";
import { ANALYSES } from "../analyses.ts";
import { DEEPEST_REACH, MOST_NODE_TYPES, MOST_NODES, type View } from "../view.ts";
import { appearanceShape } from "./appearance.ts";
import { filterSchema } from "./filter.ts";
import { knowledgeShape } from "./knowledge.ts";
import {
  conditionSchema,
  fieldMap,
  linkingShape,
  namedFigureShape,
  orderSchema,
  rowsShape,
} from "./language.ts";

const MOST_EDGE_TYPES = 1000;
const MOST_FILTERS = 500;

const name = z.string().min(1);
const names = z.array(z.string());

const source = z.strictObject({
  url: name.optional(),
  identity: name
    .optional()
    .describe("On a server: the source that the view was made on, whatever has its name now."),
  headers: z.record(z.string(), z.string()).optional(),
  schemas: names.optional(),
  tables: names.optional(),
  exclude: names.optional(),
  options: z.record(z.string(), z.json()).optional().describe("Further settings of the source's adapter."),
});

const layerField = z.strictObject({
  field: z.string(),
  by: z.union([z.enum(["year", "month", "day"]), z.number().positive()]).optional(),
});

const nodeType = z.strictObject({
  id: name,
  source: name.optional(),
  table: name.optional().describe("A name, or `schema.name`. It defaults to `id`."),
  key: names.min(1).optional(),
  label: z.union([z.string(), names]).optional().describe("A field, or several to join with spaces."),
  qualifier: z.string().optional().describe("A field that tells apart nodes whose labels are the same."),
  fields: names.optional().describe("The fields that each node carries as `data`."),
  z: z.union([z.int(), layerField]).optional(),
  valuesOf: names
    .min(1)
    .optional()
    .describe("Each distinct value of these fields becomes one node, with its `count`."),
  ...rowsShape,
  groupBy: names.min(1).optional().describe("Each group of rows becomes one node, with its `count`."),
  limit: z.int().nonnegative().max(MOST_NODES).optional(),
  per: name.optional().describe("An edge type. The limit then holds for each row at its other end."),
  onlyIncluded: z
    .boolean()
    .optional()
    .describe("Shows only the rows listed under `include`, and narrows nothing."),
});

const sequence = z.strictObject({
  source: name.optional(),
  table: name.optional().describe("The table whose rows follow each other. It defaults to that of the ends."),
  on: fieldMap.optional().describe("Its fields, mapped to those of the ends."),
  where: conditionSchema.optional(),
  within: names.optional().describe("Rows follow each other only where they share these fields."),
  orderBy: z.array(orderSchema.omit({ nulls: true })).min(1),
});

const edgeType = z.strictObject({
  id: name.optional().describe("It defaults to `from-to`."),
  from: name,
  to: name,
  ...linkingShape,
  where: z
    .record(z.string(), scalarSchema)
    .optional()
    .describe("Only rows of `from` with these values link."),
  sequence: sequence.optional().describe("Links each row to the next."),
  fields: names.optional().describe("The junction's fields that each edge carries as `data`."),
  measures: z
    .array(
      z.strictObject({
        op: namedFigureShape.op.extract(["count", "sum", "mean", "min", "max"]),
        field: namedFigureShape.field,
        as: namedFigureShape.as,
        table: name.optional().describe("The table of the path that has the field, where several do."),
      }),
    )
    .optional()
    .describe("Taken over the walks between the two rows."),
  minWeight: z.int().positive().optional().describe("Pairs with fewer walks are not linked."),
  strongest: z
    .int()
    .positive()
    .optional()
    .describe("Draws only the edges that are among this many heaviest of either end. It narrows nothing."),
  narrows: z
    .union([z.boolean(), z.enum(["from", "to"])])
    .optional()
    .describe("A selection spreads both ways, not at all, or only into this end."),
});

export const viewSchema = z.strictObject({
  $schema: z.string().optional(),
  version: z.literal(1),
  title: z.string().optional(),
  description: z.string().optional(),
  sources: z.record(z.string(), source).optional(),
  nodes: z.array(nodeType).max(MOST_NODE_TYPES),
  edges: z.array(edgeType).max(MOST_EDGE_TYPES).optional(),
  filters: z.array(filterSchema).max(MOST_FILTERS).optional(),
  include: z.array(z.strictObject({ node: name, keys: z.array(z.json()) })).optional(),
  reach: z
    .strictObject({ node: name, depth: z.int().nonnegative().max(DEEPEST_REACH).optional() })
    .optional()
    .describe("Adds all that belongs to this type's rows, and what those rows refer to."),
  analyze: z
    .array(z.enum(ANALYSES))
    .optional()
    .describe("Adds each as a field of every node, taken over the whole selection."),
  maxNodes: z.int().positive().max(MOST_NODES).optional(),
  ...appearanceShape,
  ...knowledgeShape,
});

export type SchemaMatchesType = Same<EveryKey<View>, EveryKey<z.infer<typeof viewSchema>>>;

/** Checks a view's form. Its tables and fields are checked against a catalog when it is planned. */
export function parseView(input: unknown): View {
  refuseNewerVersion(input, "view", 1);
  return validate(viewSchema, input, "invalid-view");
}
