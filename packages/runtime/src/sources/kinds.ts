import { GRAPHQL_KIND } from "@metamaps/adapter-graphql/internal";
import { MONGODB_KIND } from "@metamaps/adapter-mongodb/internal";
import { REST_KIND } from "@metamaps/adapter-rest/internal";
import { SQL_KINDS } from "@metamaps/adapter-sql/internal";

/** What a built-in adapter declares about a kind of source. Whatever needs one of these facts reads it here. */
export interface SourceKind {
  readonly schemes: readonly string[];
  /** Where the URL names none. */
  readonly port?: number;
  /** By parameter: the variables that choose a database, or a role in it, where the URL leaves that part out. */
  readonly addressVariables?: Readonly<Record<string, string>>;
  /** By parameter: the variables that hold a password or a token. */
  readonly secretVariables?: Readonly<Record<string, string>>;
  /** The settings that take a document, or the path of one. A file that is given as the source is the first. */
  readonly documents?: readonly string[];
  /** The settings that show a plain `https:` URL to be of this kind. */
  readonly ownSettings?: readonly string[];
}

export const KINDS = { ...SQL_KINDS, mongodb: MONGODB_KIND, graphql: GRAPHQL_KIND, rest: REST_KIND };

const ALL: readonly SourceKind[] = Object.values(KINDS);

export const ADDRESS_VARIABLES = ALL.flatMap((kind) => Object.values(kind.addressVariables ?? {}));
export const HOST_VARIABLES = ALL.flatMap((kind) => kind.addressVariables?.host ?? []);
export const SECRET_VARIABLES = ALL.flatMap((kind) => Object.values(kind.secretVariables ?? {}));
export const DOCUMENT_SETTINGS = ALL.flatMap((kind) => kind.documents ?? []);

/** The kind that a URL's scheme names. A path names none, and nor does a plain `https:`. */
export function kindOfUrl(url: string): SourceKind | undefined {
  const scheme = /^[^:]*(?=:)/.exec(url)?.[0].toLowerCase() ?? "";
  return ALL.find(({ schemes }) => schemes.includes(scheme));
}

/** Whether a document's setting holds its path, and not its text. */
export function isDocumentPath(setting: unknown): setting is string {
  return typeof setting === "string" && !/[\n{]/.test(setting);
}
