import * as z from "zod";
import type { Fetch } from "./fetch.ts";

export const DEFAULTS = {
  timeout: 60,
  concurrency: 4,
  retries: 3,
  maxPages: 10_000,
  maxBytes: 2 ** 28,
  maxRequests: 10_000,
  maxRunBytes: 2 ** 29,
};

const text = (title: string, description: string, secret = false): z.ZodOptional<z.ZodString> =>
  z
    .string()
    .optional()
    .meta({ title, description, ...(secret && { secret }) });

const count = (title: string, description: string, least: number, most: number): z.ZodOptional<z.ZodInt> =>
  z.int().min(least).max(most).optional().meta({ title, description });

/** The settings that every HTTP source takes, besides its URL. docs/sources/http.md gives their defaults. */
export type HttpSettings = {
  /** Sent with each request. */
  headers?: Record<string, string> | undefined;
  /** Sent as `Authorization: Bearer`. */
  token?: string | undefined;
  /** With `password`, for basic authentication. */
  user?: string | undefined;
  password?: string | undefined;
  /** Sent as `X-API-Key`, unless `keyPlace` says `header:NAME` or `query:NAME`. */
  apiKey?: string | undefined;
  keyPlace?: string | undefined;
  /** The seconds that one request may take. */
  timeout?: number | undefined;
  /** Requests at once. */
  concurrency?: number | undefined;
  /** Further tries after a passing failure. */
  retries?: number | undefined;
  /** The rows to ask for in one request. */
  pageSize?: number | undefined;
  /** Of one list. */
  maxPages?: number | undefined;
  /** Of one response. */
  maxBytes?: number | undefined;
  /** Of one run. */
  maxRequests?: number | undefined;
  /** Of all the responses of one run. */
  maxRunBytes?: number | undefined;
  /** Turn it off for a server that filters or sorts wrongly. Its tables are then scanned. */
  pushDown?: boolean | undefined;
  /** `http://[user:password@]host:port` */
  proxy?: string | undefined;
  /** Where to look up HTTP_PROXY, HTTPS_PROXY and NO_PROXY. By default, nowhere. */
  environment?: Record<string, string | undefined> | undefined;
  /** Sends every request, in place of our own client. */
  fetch?: Fetch | undefined;
  /** Asked before each request, and once more after a 401. */
  getHeaders?:
    | ((last: { wereRefused: boolean }) => Record<string, string> | Promise<Record<string, string>>)
    | undefined;
  /** Asked once for headers, when the server first answers 401. */
  onUnauthorized?: ((origin: string) => Promise<Record<string, string> | undefined>) | undefined;
  /** Called before each request, redirects included. It throws to refuse one. */
  onRequest?: ((url: URL) => void) | undefined;
};

/** A schema for each key of a type, and for no other. */
export type SchemasOf<Settings> = { [Key in keyof Required<Settings>]: z.ZodType<Settings[Key]> };

export const httpSettings = {
  headers: z
    .record(z.string(), z.string())
    .optional()
    .meta({ title: "Headers", description: "Sent with each request.", secret: true }),
  token: text("Bearer token", "Sent as Authorization: Bearer.", true),
  user: text("User", "For basic authentication."),
  password: text("Password", "For basic authentication.", true),
  apiKey: text("API key", "Sent as X-API-Key, unless a place is given.", true),
  keyPlace: z
    .string()
    .regex(/^(header|query):.+$/, "Write header:NAME or query:NAME")
    .optional()
    .meta({ title: "Place of the API key", description: "header:NAME or query:NAME." }),
  timeout: z
    .number()
    .positive()
    .max(86_400)
    .optional()
    .meta({
      title: "Time-out",
      description: `The seconds that one request may take, ${DEFAULTS.timeout} by default.`,
    }),
  concurrency: count("Requests at once", `${DEFAULTS.concurrency} by default.`, 1, 64),
  retries: count("Retries", `After a passing failure, ${DEFAULTS.retries} by default.`, 0, 10),
  pageSize: count("Page size", "The rows to ask for in one request.", 1, 1_000_000),
  maxPages: count("Most pages", `Of one list, ${DEFAULTS.maxPages} by default.`, 1, 100_000_000),
  maxBytes: count("Most bytes", "Of one response, 256 MB by default.", 1, 500 * 2 ** 20),
  maxRequests: count("Most requests", `Of one run, ${DEFAULTS.maxRequests} by default.`, 1, 100_000_000),
  maxRunBytes: count("Most bytes of a run", "Of all its responses, 512 MB by default.", 1, 2 ** 50),
  pushDown: z.boolean().optional().meta({
    title: "Let the server filter and sort",
    description: "Turn it off for a server that does so wrongly. Its tables are then scanned.",
  }),
  proxy: text("Proxy", "http://[user:password@]host:port", true),
  environment: z.record(z.string(), z.string().optional()).optional().meta({
    description: "Where to look up HTTP_PROXY, HTTPS_PROXY and NO_PROXY. By default, nowhere.",
    secret: true,
    hidden: true,
  }),
  fetch: z
    .custom<Fetch>((value) => typeof value === "function")
    .optional()
    .meta({ description: "Sends every request, in place of our own client.", hidden: true }),
  getHeaders: z
    .custom<(last: { wereRefused: boolean }) => Record<string, string> | Promise<Record<string, string>>>(
      (value) => typeof value === "function",
    )
    .optional()
    .meta({ description: "Asked before each request, and once more after a 401.", hidden: true }),
  onUnauthorized: z
    .custom<(origin: string) => Promise<Record<string, string> | undefined>>(
      (value) => typeof value === "function",
    )
    .optional()
    .meta({ description: "Asked once for headers, when the server first answers 401.", hidden: true }),
  onRequest: z
    .custom<(url: URL) => void>((value) => typeof value === "function")
    .optional()
    .meta({
      description: "Called before each request, redirects included. It throws to refuse one.",
      hidden: true,
    }),
} satisfies SchemasOf<HttpSettings>;

/** A document given as data, as text, or by its path. `file` tells a host that the setting may read its disk. */
export function documentSetting(
  title: string,
  description: string,
): z.ZodOptional<z.ZodType<string | object>> {
  return z
    .union([z.string().min(1), z.array(z.unknown()), z.record(z.string(), z.unknown())])
    .optional()
    .meta({ title, description, file: true });
}
