import { resolve } from "node:path";
import type { AdapterDescription } from "@metamaps/core";
import type { LocalFile } from "./local-file.ts";
import { isDocumentPath } from "./paths.ts";
import type { SourceSettings } from "./settings.ts";

export interface Location {
  readonly url: string;
  /** In lower case, with no colon. Empty for a bare path. */
  readonly scheme: string;
  /** Absolute, where the URL names a file. */
  readonly path: string | undefined;
  /** For a bare path. */
  readonly file: LocalFile | undefined;
}

interface SourceKind {
  claims(location: Location, given: SourceSettings): boolean | Promise<boolean>;
  load(): Promise<AdapterDescription<unknown>>;
  /** Laid over the source's own options. */
  settings(location: Location, given: SourceSettings): object;
}

export const SOURCES_HINT =
  "A source is demo, postgres://…, mysql://…, mariadb://…, trino://…, mongodb://…, graphql+https://…, rest+https://…, or the path of a file or folder. Others need --adapter.";

/** The built-in adapters. The first that claims a location opens it. */
export const SOURCE_KINDS: readonly SourceKind[] = [
  {
    claims: ({ scheme, file }) =>
      /^(postgres|postgresql|mysql|mariadb|sqlite|trino)$/.test(scheme) ||
      // A database with nothing in it yet is an empty file.
      (file !== undefined &&
        !file.isFolder &&
        (file.head.startsWith("SQLite format 3\0") ||
          (file.size === 0 && /\.(db|sqlite)3?$/i.test(file.path)))),
    load: async () => (await import("@metamaps/adapter-sql")).sqlAdapter,
    settings: ({ url, path }, { headers, environment }) => ({
      ...(headers && { headers }),
      url: path ? `sqlite:${path}` : url,
      environment: environment && { ...environment },
    }),
  },
  {
    claims: ({ scheme }) => /^mongodb(\+srv)?$/.test(scheme),
    load: async () => (await import("@metamaps/adapter-mongodb")).mongodbAdapter,
    settings: ({ url }, { headers }) => ({ ...(headers && { headers }), url }),
  },
  {
    async claims({ url, scheme, file }, given) {
      if (/^https?$/.test(scheme)) return (await import("./is-graphql.ts")).isGraphql(url, given);
      if (!file) return /^graphql\+https?$/.test(scheme);
      return (
        /\.(graphqls?|gql)$/i.test(file.path) ||
        (await file.jsonKeys()).some((key) => /^(data\.)?__schema$/.test(key))
      );
    },
    load: async () => (await import("@metamaps/adapter-graphql")).graphqlAdapter,
    settings: (location, given) => httpSettings(location, given, "schema", "metadata"),
  },
  {
    async claims({ scheme, file }) {
      if (!file) return /^(rest\+)?https?$/.test(scheme);
      const keys = await file.jsonKeys();
      return (
        /\.ya?ml$/i.test(file.path) ||
        /^\W*<(\?xml[^>]*>\s*<)?(\w+:)?Edmx\b/.test(file.head) ||
        (keys.includes("paths") && (keys.includes("openapi") || keys.includes("swagger")))
      );
    },
    load: async () => (await import("@metamaps/adapter-rest")).restAdapter,
    settings: (location, given) => httpSettings(location, given, "document"),
  },
  {
    claims: ({ file }) => file !== undefined,
    load: async () => (await import("@metamaps/adapter-sql")).filesAdapter,
    // A view's own options never choose where we write.
    settings: ({ path }, { cacheFolder }) => ({ url: path, cacheFolder }),
  },
];

/** What each built-in adapter says of itself, for a connection form. This loads them all. */
export function builtInAdapters(): Promise<AdapterDescription<unknown>[]> {
  return Promise.all(SOURCE_KINDS.map((kind) => kind.load()));
}

/** `documents` are the settings that may be paths. A file given as the source is the first of them. */
function httpSettings(
  { url, path }: Location,
  given: SourceSettings,
  ...documents: [string, ...string[]]
): object {
  const { folder = ".", options = {}, headers, environment, onUnauthorized } = given;
  const paths = documents.flatMap((name) => {
    const value = options[name];
    return isDocumentPath(value) ? [[name, resolve(folder, value)]] : [];
  });
  return {
    ...Object.fromEntries(paths),
    ...(path ? { [documents[0]]: path } : { url }),
    ...(headers && { headers }),
    ...(environment && { environment: { ...environment } }),
    ...(onUnauthorized && { onUnauthorized }),
  };
}
