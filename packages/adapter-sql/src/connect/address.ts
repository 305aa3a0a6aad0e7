import { userInfo } from "node:os";
import type { SqlSettings } from "../settings.ts";
import { invalidUrl, type Parameter, readParameters, type Vocabulary } from "./parameters.ts";
import { type Tls, tlsOf } from "./tls.ts";

export interface Address {
  /** A name, an address, or the path of a socket. */
  readonly host: string;
  readonly port: number;
  readonly user: string;
  readonly password: string | undefined;
  readonly database: string | undefined;
  readonly tls: Tls | undefined;
  readonly connectTimeoutMs: number;
  readonly parameter: Parameter;
}

const DEFAULT_CONNECT_SECONDS = 10;
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** The settings come first, then the URL's parameters, the URL itself, and the environment if one was given. */
export function parseAddress(settings: SqlSettings, vocabulary: Vocabulary): Address {
  const parameter = readParameters(settings, vocabulary);
  const port = Number(parameter("port") ?? vocabulary.port);
  if (!Number.isInteger(port) || port < 1 || port > 65_535)
    throw invalidUrl("The port is not a number from 1 to 65535.", "Check the URL.");
  const seconds = Number(parameter("connect_timeout") ?? DEFAULT_CONNECT_SECONDS);
  if (Number.isNaN(seconds)) throw invalidUrl("connect_timeout is not a number.", "Give it in seconds.");
  return {
    host: parameter("host") ?? parameter("hostaddr") ?? parameter("unix_port") ?? "localhost",
    port,
    user: settings.user ?? parameter("user") ?? userInfo().username,
    password: settings.password ?? parameter("password"),
    database: parameter("dbname"),
    tls: tlsOf(parameter, settings.environment?.SSL_CERT_FILE),
    // Zero asks for no limit.
    connectTimeoutMs: seconds > 0 ? Math.min(1000 * seconds, LONGEST_TIMER_MS) : LONGEST_TIMER_MS,
    parameter,
  };
}
