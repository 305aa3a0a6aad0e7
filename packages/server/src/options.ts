import { availableParallelism } from "node:os";
import { getHeapStatistics } from "node:v8";
import type { Scope } from "@metamaps/core";
import { validate } from "@metamaps/core/internal";
import type { AdapterPlugin } from "@metamaps/runtime";
import * as z from "zod";

/** A source as the server keeps it. */
export interface SourceDefinition extends Scope {
  /** The adapter's own settings. */
  readonly settings: { readonly url: string; readonly [name: string]: unknown };
}

/** Hasura's `HASURA_GRAPHQL_JWT_SECRET`, as an object. */
export interface JwtOptions {
  readonly type?: string | undefined;
  readonly key?: string | undefined;
  readonly jwk_url?: string | undefined;
  readonly claims_namespace?: string | undefined;
  readonly claims_namespace_path?: string | undefined;
  /** By session variable: its value, or where in the token to find it. */
  readonly claims_map?:
    | Readonly<Record<string, string | string[] | { path: string; default?: string | string[] }>>
    | undefined;
  readonly claims_format?: "json" | "stringified_json" | undefined;
  readonly audience?: string | string[] | undefined;
  readonly issuer?: string | undefined;
  readonly allowed_skew?: number | undefined;
  /** Where the token comes: `Authorization`, or a `Cookie` or `CustomHeader` with its name. It may be JSON text. */
  readonly header?: { type: string; name?: string } | string | undefined;
}

/** What makes a server one that many players use. */
export interface SharedOptions {
  /** Where players reach the server. A request for any other host is refused. */
  readonly publicUrl: string;
  /** Sign-In with Ethereum. It is on unless `jwt` or `webhook` is given. */
  readonly wallet?: boolean | undefined;
  readonly jwt?: JwtOptions | undefined;
  /** The URL of a Hasura auth webhook, in its GET mode. */
  readonly webhook?: string | undefined;
  /** What players' connections may reach: `name`, `name:port` or `*.domain`. By default, nothing. */
  readonly allowedHosts?: readonly string[] | undefined;
  readonly allowedFolders?: readonly string[] | undefined;
  /** Other sites whose pages may call the server. */
  readonly allowedOrigins?: readonly string[] | undefined;
  /** How many proxies in front of the server may be believed about a client's address. */
  readonly proxies?: number | undefined;
}

const DEFAULT_LIMITS = {
  /** Bytes in a request's body. */
  body: 2 * 1024 * 1024,
  /** Bytes in a map that is posted for export. */
  exportBody: 64 * 1024 * 1024,
  /** Bytes in an answer, and in the rows that are read for it. */
  answer: 256 * 1024 * 1024,
  /** Processes that read sources and draw. Half as many again take the work that is known to be heavy. */
  workers: Math.min(16, Math.max(6, availableParallelism())),
  /** Megabytes of heap in each of them. By default, as many as the server has. */
  workerHeap: Math.floor(getHeapStatistics().heap_size_limit / 2 ** 20),
  /** The highest `maxNodes` of a view. */
  nodes: 100_000,
  /** Requests from one address in a minute. */
  requestsPerMinute: 6000,
  /** Requests that may be reading one connection, or waiting to. */
  requestsPerConnection: 200,
  /** Renders of one caller that may wait for a worker. */
  renderQueue: 100,
  /** Seconds that one request may take. */
  seconds: 120,
  /** Seconds for which a source's schema is taken to be unchanged. */
  schemaSeconds: 30,
  /** Levels of rows in a GraphQL query. */
  queryDepth: 8,
  /** Rows in the answer to a GraphQL query. */
  queryRows: 100_000,
};

export type ServerLimits = Readonly<typeof DEFAULT_LIMITS>;

export interface ServerOptions {
  /** The path of a SQLite file, or a `postgres://` URL. */
  readonly store: string;
  /** Encrypts the connections. At least 32 characters, and the same on all servers that share a store. */
  readonly secret: string;
  /** The bearer token that signs in as the operator. */
  readonly token?: string | undefined;
  /** The operator's player id. Only a Hasura host's database needs one. */
  readonly operator?: string | undefined;
  /** The operator's connections, which every player may read. The first is the default. */
  readonly sources?: Readonly<Record<string, SourceDefinition>> | undefined;
  /** Where `sources`, and no other connection, look up PGHOST and the like. */
  readonly environment?: Readonly<Record<string, string | undefined>> | undefined;
  /** Third parties' adapters. On a shared server, only `sources` may use them. They run in the server's own thread. */
  readonly adapters?: readonly AdapterPlugin[] | undefined;
  /** The same as modules, each a path or a package's name. These run in the workers, and cannot harm the server. */
  readonly adapterModules?: readonly string[] | undefined;
  /** Without this, the server is for one person and listens only on loopback. */
  readonly shared?: SharedOptions | undefined;
  readonly host?: string | undefined;
  /** 0, the default, takes any free port. */
  readonly port?: number | undefined;
  readonly limits?: Partial<ServerLimits> | undefined;
  /** Takes one line of JSON for each event. By default nothing is logged. */
  readonly log?: { write(line: string): void } | undefined;
}

/** Any other limit is a whole number above 0. */
const RANGES: Partial<Record<string, z.ZodNumber>> = {
  renderQueue: z.int().nonnegative(),
  workerHeap: z.int().min(64),
  // A timer that is set too far ahead goes off at once.
  seconds: z.number().positive().max(86_400),
  schemaSeconds: z.number().nonnegative(),
};

export function limitsOf({ limits = {} }: ServerOptions): ServerLimits {
  const ranges = Object.keys(DEFAULT_LIMITS).map((name) => [name, RANGES[name] ?? z.int().positive()]);
  const given = Object.entries(limits).filter(([, value]) => value !== undefined);
  const all = { ...DEFAULT_LIMITS, ...Object.fromEntries(given) };
  return validate(z.strictObject(Object.fromEntries(ranges)), all, "invalid-option") as ServerLimits;
}
