import { documentSetting, httpSettings } from "@metamaps/http/internal";
import * as z from "zod";
import type { Convention } from "./conventions/convention.ts";
import { dialectSchema } from "./dialects/dialect.ts";
import type { Executor } from "./read/executor.ts";

export const settingsSchema = z.strictObject({
  url: z
    .string()
    .min(1)
    .optional()
    .meta({ title: "URL", description: "The endpoint. Without it, only the schema can be read." }),
  schema: documentSetting("Schema", "SDL or an introspection result, where introspection is off."),
  metadata: documentSetting("Hasura metadata", "Its relationships become the catalog's relations."),
  adminSecret: z.string().optional().meta({ title: "Hasura admin secret", secret: true }),
  role: z.string().optional().meta({ title: "Hasura role" }),
  ...httpSettings,
  executor: z
    .custom<Executor>((value) => typeof value === "function")
    .optional()
    .meta({ description: "Answers each document, in place of a server.", hidden: true }),
  context: z
    .unknown()
    .optional()
    .meta({ description: "For an executor, unless a call brings its own.", hidden: true }),
  dialects: z
    .array(dialectSchema)
    .optional()
    .meta({ description: "Filter dialects of your own, tried before the built-in ones.", hidden: true }),
  conventions: z
    .array(z.any() as z.ZodType<Convention>)
    .optional()
    .meta({ description: "Tried before the built-in ones.", hidden: true }),
});

export type GraphqlSettings = z.infer<typeof settingsSchema>;
