import { MetaMapsError } from "@metamaps/core";
import type { SqlSettings } from "../settings.ts";
import type { Environment } from "./client-files.ts";

/** What an engine's own clients can be told. A parameter that is not listed is refused. */
export interface Vocabulary {
  readonly port: number;
  /** The parameters that we honour, besides those that every engine has. */
  readonly honoured: readonly string[];
  /** Those that tune a client or a pool, and change neither what is read nor how safely. */
  readonly harmless: readonly string[];
  /** Those that we can honour only with some values, or with none. */
  readonly limited: Readonly<Record<string, readonly string[]>>;
  /** The variable that stands in for each parameter. */
  readonly variables: Readonly<Record<string, string>>;
  /** What the client's own files say. That comes after the URL, and before the variables. */
  readonly fromFiles?: (url: Parameter, environment: Environment) => [name: string, value: string][];
}

/** A parameter's value, from the URL or else the environment. Case, "-" and "_" do not count in its name. */
export type Parameter = (name: string) => string | undefined;

// By hand, because URL refuses "user@/db?host=/socket", and echoes a password in its error.
const SERVER_URL = /^[a-z]+:\/\/(?:([^:]*)(?::(.*))?@)?(\[[^\]]*\]|[^:@/?]*)(?::(\d*))?(?:\/([^?@]*))?\??$/is;
const SEVERAL_HOSTS = /^[a-z]+:\/\/(.*@)?[^/@]*,[^@]*$/is;
const QUERY = /\?(?=[\w-]+=)(.*)/s;
const SHARED = ["host", "port", "user", "password", "dbname", "connect_timeout", "application_name"];
const SHARED_TLS = ["ssl", "sslmode", "sslrootcert", "sslcert", "sslkey", "sslpassword", "sslcrl"];
const SYNONYMS = new Map(
  Object.entries({
    socket: "host",
    socketpath: "host",
    database: "dbname",
    sslca: "sslrootcert",
    usessl: "ssl",
  }),
);

export function readParameters({ url, environment = {} }: SqlSettings, vocabulary: Vocabulary): Parameter {
  const given = givenIn(url, vocabulary);
  const inUrl = new Map(given);
  const known = knownIn(vocabulary);
  for (const [name, value] of vocabulary.fromFiles?.((wanted) => inUrl.get(fold(wanted)), environment) ??
    []) {
    if (!known.has(fold(name)))
      throw invalidUrl(
        `The service's parameter "${name}" is not one that we know.`,
        "Take it out of its file.",
      );
    if (!given.has(fold(name))) given.set(fold(name), value);
  }
  const variables = new Map(
    Object.entries(vocabulary.variables).map(([name, variable]) => [fold(name), variable]),
  );
  if (given.has("ssl")) variables.delete("sslmode");
  const parameter: Parameter = (name) =>
    given.get(fold(name)) ?? (environment[variables.get(fold(name)) ?? ""] || undefined);

  for (const [name, allowed] of Object.entries(vocabulary.limited)) {
    const value = parameter(name);
    if (value === undefined || allowed.includes(value.toLowerCase())) continue;
    const what = inUrl.has(fold(name))
      ? `The URL's ${name}`
      : given.has(fold(name))
        ? `The service's ${name}`
        : `The variable ${variables.get(fold(name))}`;
    const way = allowed.length > 0 ? `Set it to ${allowed.join(" or ")}, or do` : "Do";
    throw invalidUrl(`${what} asks for something that MetaMaps cannot do.`, `${way} without it.`);
  }
  if (["host", "hostaddr"].some((name) => parameter(name)?.includes(","))) throw severalHosts();
  return parameter;
}

/** The value of a parameter that takes one of a few words. */
export function choiceOf<Word extends string>(
  parameter: Parameter,
  name: string,
  words: readonly Word[],
): Word | undefined {
  const value = parameter(name);
  const word = words.find((known) => known.toLowerCase() === value?.toLowerCase());
  if (value === undefined || word) return word;
  throw invalidUrl(`The value of ${name} is not one that we know.`, `Use one of ${words.join(", ")}.`);
}

export function invalidUrl(message: string, hint: string): MetaMapsError {
  return new MetaMapsError("invalid-source", message, { path: ["url"], hint });
}

function knownIn({ honoured, harmless, limited }: Vocabulary): Set<string> {
  return new Set([...SHARED, ...SHARED_TLS, ...honoured, ...harmless, ...Object.keys(limited)].map(fold));
}

function givenIn(url: string, vocabulary: Vocabulary): Map<string, string> {
  const [head = "", query = ""] = url.split(QUERY);
  const match = SERVER_URL.exec(head);
  if (!match && SEVERAL_HOSTS.test(head)) throw severalHosts();
  if (!match)
    throw invalidUrl(
      "The URL cannot be read.",
      "Write it as scheme://user:password@host:port/database, with special characters percent-encoded.",
    );
  const [, user, password, host, port, dbname] = match;
  const parts = { user, password, host: host?.replace(/^\[|\]$/g, ""), port, dbname };
  const given = new Map(
    Object.entries(parts).flatMap(([name, value]) => (value ? [[name, decode(value)] as const] : [])),
  );
  const usable = [...SHARED, ...SHARED_TLS, ...vocabulary.honoured];
  const known = knownIn(vocabulary);
  for (const pair of query.split("&").filter(Boolean)) {
    const [name = "", value] = pair.split(/=(.*)/s);
    if (value !== undefined && known.has(fold(name))) given.set(fold(name), decode(value));
    else {
      // What looks like a name may be the rest of a password.
      const mayBeSecret = value === undefined || /@|password=/i.test(query);
      const what = mayBeSecret ? "A parameter of the URL" : `The URL's parameter "${name}"`;
      throw invalidUrl(`${what} is not one that we know.`, `Use only ${usable.join(", ")}.`);
    }
  }
  return given;
}

function fold(name: string): string {
  const plain = name.toLowerCase().replace(/[-_]/g, "");
  return SYNONYMS.get(plain) ?? plain;
}

/** A "%" that starts no escape stands for itself. */
function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function severalHosts(): MetaMapsError {
  return invalidUrl(
    "The source names several hosts, and MetaMaps connects to one.",
    "Name the one to read from.",
  );
}
