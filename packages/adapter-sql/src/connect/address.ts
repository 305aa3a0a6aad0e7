import { readFileSync } from "node:fs";
import { userInfo } from "node:os";
import { MetaMapsError } from "@metamaps/core";
import type { SqlSettings } from "../settings.ts";

/** An engine's name for each part of an address, among the environment's variables. */
export type Variables = Readonly<Record<string, string>>;

interface Tls {
  /** Go on without TLS if the server has none. */
  readonly isOptional: boolean;
  readonly checks: "nothing" | "authority" | "identity";
  readonly files: {
    readonly ca?: string;
    readonly cert?: string;
    readonly key?: string;
    readonly passphrase?: string;
  };
}

export interface Address {
  /** A name, an address, or the path of a socket. */
  readonly host: string;
  readonly port: number;
  readonly user: string;
  readonly password: string | undefined;
  readonly database: string | undefined;
  readonly tls: Tls | undefined;
  readonly connectTimeoutMs: number;
  /** Any other parameter, by its name in lower case with no "-" or "_". */
  readonly parameter: (name: string) => string | undefined;
}

// By hand, because URL refuses "user@/db?host=/socket", and echoes a password in its error.
const SERVER_URL = /^[a-z]+:\/\/(?:([^:]*)(?::(.*))?@)?(\[[^\]]*\]|[^:@/?]*)(?::(\d*))?(?:\/([^?@]*))?\??$/is;
const PARAMETERS = /\?(?=[\w-]+=)(.*)/s;
const SYNONYMS: Record<string, string> = {
  socket: "host",
  socketpath: "host",
  database: "dbname",
  sslca: "sslrootcert",
  ssl: "sslmode",
};
const TLS_PARAMETERS = ["sslmode", "sslrootcert", "sslcert", "sslkey", "sslpassword"];
const DEFAULT_CONNECT_SECONDS = 10;

/** The settings come first, then the URL's parameters, the URL itself, and the environment if one was given. */
export function parseAddress(settings: SqlSettings, defaultPort: number, variables: Variables): Address {
  const [head = "", query = ""] = settings.url.split(PARAMETERS);
  const match = SERVER_URL.exec(head);
  if (!match)
    throw invalid(
      "The URL cannot be read.",
      "Write it as scheme://user:password@host:port/database, with special characters percent-encoded.",
    );
  const [, user, password, host, port, dbname] = match;
  const parts = { user, password, host: host?.replace(/^\[|\]$/g, ""), port, dbname };
  const given = new Map(
    Object.entries(parts).flatMap(([name, value]) => (value ? [[name, decode(value)] as const] : [])),
  );
  for (const [, rawName = "", value = ""] of query.matchAll(/([^=&]+)=([^&]*)/g)) {
    const name = rawName.toLowerCase().replace(/[-_]/g, "");
    given.set(Object.hasOwn(SYNONYMS, name) ? (SYNONYMS[name] ?? name) : name, decode(value));
  }
  const unknown = [...given.keys()].find((name) => /^(ssl|tls)/.test(name) && !TLS_PARAMETERS.includes(name));
  if (unknown)
    throw invalid(
      `The URL's TLS parameter "${unknown}" is not one that we know.`,
      `Use ${TLS_PARAMETERS.join(", ")}.`,
    );

  const parameter = (name: string): string | undefined =>
    given.get(name) ?? (settings.environment?.[variables[name] ?? ""] || undefined);
  const portNumber = Number(parameter("port") ?? defaultPort);
  if (!Number.isInteger(portNumber) || portNumber < 1 || portNumber > 65_535)
    throw invalid("The port is not a number from 1 to 65535.", "Check the URL.");
  const hostName = parameter("host") ?? "localhost";
  return {
    host: hostName,
    port: portNumber,
    user: settings.user ?? parameter("user") ?? userInfo().username,
    password: settings.password ?? parameter("password"),
    database: parameter("dbname"),
    tls: hostName.startsWith("/") ? undefined : tlsOf(parameter),
    connectTimeoutMs: 1000 * (Number(parameter("connecttimeout")) || DEFAULT_CONNECT_SECONDS),
    parameter,
  };
}

/** PostgreSQL's and MySQL's names for the modes are both understood, and mean what their own clients take them to. */
function tlsOf(parameter: Address["parameter"]): Tls | undefined {
  const mode = (parameter("sslmode") ?? "prefer").toLowerCase().replaceAll("_", "-");
  if (/^(disabled?|false|0)$/.test(mode)) return undefined;
  const read = (name: string): string | undefined => {
    const path = parameter(name);
    try {
      return path === undefined || path === "system" ? undefined : readFileSync(path, "utf8");
    } catch (cause) {
      throw new MetaMapsError("missing-file", `The ${name} file ${path} cannot be read.`, {
        hint: "Check its path.",
        cause,
      });
    }
  };
  const named = {
    ca: read("sslrootcert"),
    cert: read("sslcert"),
    key: read("sslkey"),
    passphrase: parameter("sslpassword"),
  };
  const files = Object.fromEntries(Object.entries(named).filter(([, value]) => value !== undefined));
  if (/^(allow|prefer|preferred)$/.test(mode))
    return { isOptional: !named.ca, checks: named.ca ? "authority" : "nothing", files };
  if (/^(required?|no-verify)$/.test(mode))
    return { isOptional: false, checks: named.ca ? "authority" : "nothing", files };
  if (mode === "verify-ca") return { isOptional: false, checks: "authority", files };
  if (/^(verify-full|verify-identity|true|1)$/.test(mode))
    return { isOptional: false, checks: "identity", files };
  throw invalid(
    "The URL's sslmode is not one that we know.",
    "Use disable, prefer, require, verify-ca or verify-full.",
  );
}

/** A "%" that starts no escape stands for itself. */
function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function invalid(message: string, hint: string): MetaMapsError {
  return new MetaMapsError("invalid-source", message, { path: ["url"], hint });
}
