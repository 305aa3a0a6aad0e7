import * as z from "zod";
import { refuseNewerVersion, validate } from "../errors/validate.ts";
import { appearanceShape } from "./appearance.ts";
import { filterSchema, scalarSchema } from "./filter.ts";
import { knowledgeShape } from "./knowledge.ts";

export const DEFAULT_MAX_NODES = 5000;
export const MOST_NODES = 1_000_000;
export const DEEPEST_REACH = 100;
export const MOST_NODE_TYPES = 200;
const MOST_EDGE_TYPES = 1000;
const MOST_FILTERS = 500;

const name = z.string().min(1);
const names = z.array(z.string());
const fieldMap = z.record(z.string(), z.string());

const source = z.strictObject({
  url: name.optional(),
  headers: z.record(z.string(), z.string()).optional(),
  schemas: names.optional(),
  tables: names.optional(),
  exclude: names.optional(),
  options: z.record(z.string(), z.json()).optional().describe("Further settings of the source's adapter."),
});

const order = z.strictObject({ field: z.string(), direction: z.enum(["asc", "desc"]).optional() });

const measure = z.strictObject({
  op: z.enum(["sum", "mean", "min", "max"]),
  field: z.string(),
  as: name.optional().describe("It defaults to `op_field`."),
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
  fields: names.optional().describe("The fields that each node carries as `data`."),
  z: z.union([z.int(), layerField]).optional(),
  groupBy: names.min(1).optional().describe("Each group of rows becomes one node, with its `count`."),
  measures: z.array(measure).optional(),
  orderBy: z.array(order).optional(),
  limit: z.int().nonnegative().max(MOST_NODES).optional(),
});

const edgeType = z.strictObject({
  id: name.optional().describe("It defaults to `from-to`."),
  from: name,
  to: name,
  relation: name.optional(),
  on: fieldMap.optional().describe("Fields of `from`, mapped to fields of `to`."),
  through: z.strictObject({ source: name.optional(), table: name, from: fieldMap, to: fieldMap }).optional(),
  where: z
    .record(z.string(), scalarSchema)
    .optional()
    .describe("Only rows of `from` with these values link."),
  each: z.boolean().optional().describe("The field of `from` holds a list of keys."),
  via: name.optional().describe("A field of `from` to follow, where there is no foreign key."),
  fields: names.optional().describe("The junction's fields that each edge carries as `data`."),
  narrows: z.boolean().optional(),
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
  maxNodes: z.int().positive().max(MOST_NODES).optional(),
  ...appearanceShape,
  ...knowledgeShape,
});

export type View = z.infer<typeof viewSchema>;
export type ViewSource = z.infer<typeof source>;
export type ViewNode = z.infer<typeof nodeType>;
export type ViewEdge = z.infer<typeof edgeType>;
export type LayerField = z.infer<typeof layerField>;

/** Checks a view's form. Its tables and fields are checked against a catalog when it is planned. */
export function parseView(input: unknown): View {
  refuseNewerVersion(input, "view", 1);
  return validate(viewSchema, input, "invalid-view");
}

export function edgeId(edge: ViewEdge): string {
  return edge.id ?? `${edge.from}-${edge.to}`;
}
