import type {
  Catalog,
  Condition,
  Explanation,
  FilterValues,
  Graph,
  LaidOutMap,
  Model,
  ModelRelation,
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
export const join: z.ZodType<ModelRelation> = viewSchema.shape.model
  .unwrap()
  .shape.relations.unwrap()
  .element.describe("As in a view's `model`. Its `toSource`, where it leads out, is that source's identity.");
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
export const condition = described<Condition>("object", "A condition, as in a view's `where`.");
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
  mayRename: z.boolean().optional().describe("If the name is taken, the connection gets one like it."),
  settings: z.record(z.string(), z.unknown()).optional().describe("How to read the files, such as `dates`."),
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
  identity: z.string().describe("Stands for its source in a view, whatever takes the name later."),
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

export const sharing = z.object({
  version: z.int(),
  visibility,
  readers: z.array(player),
  openFilters: z.array(z.string()),
});

const fields = z.array(z.string()).readonly();
export const disclosure = z.object({
  type: z.string(),
  fields: fields.describe("What readers get of each row."),
  sensitive: fields.describe("Those of them that look personal or secret."),
  withheld: fields.describe("What is kept back, unless the view's `fields` names it."),
});

export const newSharing = z.strictObject({
  visibility,
  readers: z.array(z.string()).max(1000).optional().describe("Players' ids, or their Ethereum addresses."),
  openFilters: z.array(z.string()).optional(),
});

export const sharingChange = newSharing.partial().extend({
  version: z
    .int()
    .min(1)
    .max(2 ** 31 - 1)
    .describe("The version of the sharing that the change starts from."),
});

export const cleared = z.array(z.string()).optional().describe("Filters to leave with no value, by id.");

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

/** The body of every answer that is not a success. A stale save also gets `current`, and one that would show readers more, `widenings`. */
export type ApiFailure = z.infer<typeof failure> & {
  current?: z.infer<typeof savedMap>;
  widenings?: string[];
};
