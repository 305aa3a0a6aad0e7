import { documentSetting, type HttpSettings, httpSettings, type SchemasOf } from "@metamaps/http/internal";
import * as z from "zod";
import type { Convention } from "./conventions/convention.ts";
import { type Dialect, dialectSchema } from "./dialects/dialect.ts";
import type { Executor } from "./read/executor.ts";

export type GraphqlSettings = HttpSettings & {
  /** The endpoint. Without it, only the schema can be read. */
  url?: string | undefined;
  /** SDL or an introspection result, as a path, text or an object; or an executable `GraphQLSchema`. */
  schema?: string | object | undefined;
  /** Hasura's metadata. Its relationships become the catalog's relations. */
  metadata?: string | object | undefined;
  /** Sent as `x-hasura-admin-secret`. */
  adminSecret?: string | undefined;
  /** Sent as `x-hasura-role`. */
  role?: string | undefined;
  /** Answers each document, in place of a server. */
  executor?: Executor | undefined;
  /** For an executor, unless a call brings its own. */
  context?: unknown;
  /** Filter dialects of your own, tried before the built-in ones. */
  dialects?: Dialect[] | undefined;
  /** Ways of paging of your own, likewise. */
  conventions?: Convention[] | undefined;
};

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
} satisfies SchemasOf<GraphqlSettings>);
