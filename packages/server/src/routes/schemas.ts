import type {
  Catalog,
  Explanation,
  FilterValues,
  Graph,
  LaidOutMap,
  Model,
  Problem,
  Progress,
  Value,
  View,
  ViewCheck,
} from "@metamaps/core";
import { catalogSchema, viewSchema } from "@metamaps/core/internal";
import * as z from "zod";
import type { FieldValues } from "../sources/field-values.ts";

/** A value that core makes or checks. Its form is told by reference to the manual. */
export function described<T>(type: string, description: string): z.ZodType<T> {
  return z
    .custom<T>((value) => value !== undefined, "This is missing")
    .meta({ ...(type && { type }), description });
}

export const view: z.ZodType<View> = viewSchema;
export const model: z.ZodType<Model> = viewSchema.shape.model.unwrap();
export const catalog: z.ZodType<Catalog> = catalogSchema;
/** In a request, a view is checked apart from the rest, so that its mistakes have the paths that they have anywhere. */
export const givenView = described<View>(
  "object",
  "A view. Each key of its `sources` is the name of a connection.",
);
export const graph = described<Graph>("object", "A backup whose nodes have no positions yet.");
export const backup = described<LaidOutMap>(
  "object",
  "A view together with its map's nodes, edges and layers.",
);
export const explanation = described<Explanation>(
  "object",
  "Each query with its parameters, and what core does.",
);
export const viewCheck = described<ViewCheck>(
  "object",
  "`isBroken`, the `changes` and `problems`, and the `pruned` view.",
);
export const value = described<Value>("", "A value, in the encoding of a backup.");

export const scalar = z.union([z.string(), z.number(), z.boolean(), z.null()]);
const bound = z.union([z.string(), z.number()]).optional();
export const filterValues: z.ZodType<FilterValues> = z
  .record(z.string(), z.union([scalar, z.array(scalar), z.strictObject({ min: bound, max: bound })]))
  .describe("Values for the view's filters, by id.") as z.ZodType<FilterValues>;

const problem = z.object({
  code: z.string(),
  message: z.string(),
  path: z.array(z.union([z.string(), z.number()])).optional(),
  hint: z.string().optional(),
}) as z.ZodType<Problem>;

export const failure = z.object({ error: z.intersection(problem, z.object({ problems: z.array(problem) })) });

export const player = z.object({ id: z.string(), address: z.string().nullable() });

export const profile = z.object({
  status: z.enum(["running", "done", "failed"]),
  progress: described<Progress>(
    "object",
    "A `message`, and where they are known, `done` and `total`.",
  ).optional(),
  error: problem.optional(),
  revision: z.string().describe("Changes whenever the catalog does."),
  updatedAt: z.string(),
});

export const connectionName = z
  .string()
  .regex(/^[\p{L}\p{N}_-]{1,64}$/u, "A name has up to 64 letters, digits, _ and -");

const file = z.strictObject({
  name: z
    .string()
    .regex(/^(?!\.)[^/\\:\p{Cc}]+$/u, "A file's name has no folder, and no dot at its start")
    .refine((name) => Buffer.byteLength(name) <= 255, "A file's name has at most 255 bytes"),
  base64: z.string(),
});
export const upload = z.strictObject({
  name: connectionName,
  files: z
    .array(file)
    .min(1)
    .max(1000)
    .refine(
      (files) => new Set(files.map(({ name }) => name.toLowerCase())).size === files.length,
      "Two files have the same name",
    ),
});

export const connection = z.object({
  name: z.string(),
  isOwn: z.boolean().describe("Otherwise it is the operator's, and can only be read."),
  isDefault: z.boolean(),
  address: z.string().optional().describe("For its owner: the URL, without user, password or parameters."),
  updatedAt: z.string(),
});

const visibility = z.enum(["private", "shared", "public"]);

export const mapEntry = z.object({
  id: z.string(),
  playerId: z.string(),
  isOwn: z.boolean(),
  title: z.string(),
  version: z.int(),
  visibility,
  updatedAt: z.string(),
});

export const savedMap = mapEntry.extend({
  view,
  openFilters: z.array(z.string()).describe("The ids of the filters that readers may set."),
});

export const sharing = z.object({ visibility, readers: z.array(player), openFilters: z.array(z.string()) });

export const newSharing = z.strictObject({
  visibility,
  readers: z.array(z.string()).max(1000).optional().describe("Players' ids, or their Ethereum addresses."),
  openFilters: z.array(z.string()).optional(),
});

export const fieldValues = z.object({
  type: z.string(),
  values: z.array(z.object({ value, count: z.int() })),
  isComplete: z.boolean(),
  histogram: z.array(z.object({ from: value, to: value, count: z.int() })).optional(),
}) as z.ZodType<FieldValues>;

export function limit(most: number): z.ZodOptional<z.ZodCoercedNumber> {
  return z.coerce.number().int().min(1).max(most).optional();
}

export const picking = { search: z.string().optional(), limit: limit(1000) };

export const named = {
  View: view,
  Catalog: catalog,
  Problem: problem,
  Player: player,
  Connection: connection,
  Profile: profile,
  SavedMap: savedMap,
  FieldValues: fieldValues,
};

/** The body of every answer that is not a success. A stale save also gets `current`. */
export type ApiFailure = z.infer<typeof failure> & { current?: z.infer<typeof savedMap> };
