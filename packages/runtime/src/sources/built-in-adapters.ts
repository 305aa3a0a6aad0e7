import { resolve } from "node:path";
import { SQL_KINDS } from "@metamaps/adapter-sql/internal";
import type { AdapterDescription } from "@metamaps/core";
import { isDocumentPath, KINDS, type SourceKind } from "./kinds.ts";
import { LocalFile } from "./local-file.ts";
import { localPath } from "./paths.ts";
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

interface BuiltInAdapter {
  readonly kinds: readonly SourceKind[];
  /** Whether it takes a location that has none of its schemes: a path, or a plain `https:` URL. */
  detects?(location: Location, given: SourceSettings): boolean | Promise<boolean>;
  load(): Promise<AdapterDescription<unknown>>;
  /** Laid over the source's own options. */
  settings(location: Location, given: SourceSettings): object;
}

export const SOURCES_HINT =
  "A source is demo, postgres://…, mysql://…, mariadb://…, trino://…, mongodb://…, graphql+https://…, rest+https://…, or the path of a file or folder. Others need --adapter.";

const PLAIN_HTTP = /^https?$/;

const ADAPTERS: readonly BuiltInAdapter[] = [
  {
    kinds: Object.values(SQL_KINDS),
    detects: ({ file }) =>
      file !== undefined &&
      !file.isFolder &&
      // A database with nothing in it yet is an empty file.
      (file.head.startsWith("SQLite format 3\0") ||
        (file.size === 0 && SQL_KINDS.sqlite.fileName.test(file.path))),
    load: async () => (await import("@metamaps/adapter-sql")).sqlAdapter,
    settings: ({ url, path }, { headers, environment }) => ({
      ...(headers && { headers }),
      url: path ? `sqlite:${path}` : url,
      environment: environment && { ...environment },
    }),
  },
  {
    kinds: [KINDS.mongodb],
    load: async () => (await import("@metamaps/adapter-mongodb")).mongodbAdapter,
    settings: ({ url }, { headers }) => ({ ...(headers && { headers }), url }),
  },
  {
    kinds: [KINDS.graphql],
    async detects({ url, scheme, file }, given) {
      if (!file) return PLAIN_HTTP.test(scheme) && (await import("./is-graphql.ts")).isGraphql(url, given);
      return (
        /\.(graphqls?|gql)$/i.test(file.path) ||
        (await file.jsonKeys()).some((key) => /^(data\.)?__schema$/.test(key))
      );
    },
    load: async () => (await import("@metamaps/adapter-graphql")).graphqlAdapter,
    settings: (location, given) => httpSettings(location, given, KINDS.graphql.documents),
  },
  {
    kinds: [KINDS.rest],
    async detects({ scheme, file }) {
      if (!file) return PLAIN_HTTP.test(scheme);
      const keys = await file.jsonKeys();
      return (
        /\.ya?ml$/i.test(file.path) ||
        /^\W*<(\?xml[^>]*>\s*<)?(\w+:)?Edmx\b/.test(file.head) ||
        (keys.includes("paths") && (keys.includes("openapi") || keys.includes("swagger")))
      );
    },
    load: async () => (await import("@metamaps/adapter-rest")).restAdapter,
    settings: (location, given) => httpSettings(location, given, KINDS.rest.documents),
  },
  {
    kinds: [],
    detects: ({ file }) => file !== undefined,
    load: async () => (await import("@metamaps/adapter-sql")).filesAdapter,
    // A view's own options never choose where we write.
    settings: ({ path }, { cacheFolder }) => ({ url: path, cacheFolder }),
  },
];

/** The first that takes the location. None is loaded to find that out. */
export async function builtInAdapterAt(
  location: Location,
  given: SourceSettings,
): Promise<BuiltInAdapter | undefined> {
  for (const adapter of ADAPTERS) {
    const hasScheme = adapter.kinds.some(({ schemes }) => schemes.includes(location.scheme));
    if (hasScheme || (await adapter.detects?.(location, given))) return adapter;
  }
  return undefined;
}

/** What each built-in adapter says of itself, for a connection form. This loads them all. */
export function builtInAdapters(): Promise<AdapterDescription<unknown>[]> {
  return Promise.all(ADAPTERS.map(({ load }) => load()));
}

/** Whether a source is a local GraphQL schema or OpenAPI document: its catalog is at hand, and its rows are not. */
export async function isApiDescription(url: string): Promise<boolean> {
  if (localPath(url)?.prefix !== "") return false;
  const path = resolve(url);
  const file = await LocalFile.open(path, SOURCES_HINT).catch(() => undefined);
  const adapter = file && (await builtInAdapterAt({ url, scheme: "", path, file }, {}));
  return adapter?.kinds.some(({ documents }) => documents) ?? false;
}

function httpSettings(
  { url, path }: Location,
  given: SourceSettings,
  documents: readonly [string, ...string[]],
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
