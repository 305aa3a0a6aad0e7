import * as z from "zod";
import { scalarSchema } from "../values/scalar.ts";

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

export type Filter = z.infer<typeof filterSchema>;

/** What a builder takes beside a filter's values. */
export interface FilterOptions {
  /** It defaults to `node.field`. */
  readonly id?: string;
  readonly title?: string;
  readonly required?: boolean;
}

/** A filter with nothing to compare to is idle. */
export function isActive(filter: Filter): boolean {
  const parts: Record<string, unknown> = filter;
  return ["value", "values", "min", "max"].some((part) => parts[part] !== undefined);
}

/** The filter with nothing to compare to, as its own kind or as another. */
export function idle({ id, title, node, edge, field, required, kind: own }: Filter, kind = own): Filter {
  const parts = Object.entries({ id, kind, title, node, edge, field, required });
  return Object.fromEntries(parts.filter(([, part]) => part !== undefined)) as Filter;
}
