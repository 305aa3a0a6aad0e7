import { existsSync } from "node:fs";
import { isIP, type Socket } from "node:net";
import { join } from "node:path";
import type { Client, ClientConfig } from "pg";
import { type Address, parseAddress } from "../connect/address.ts";
import { codeOf, connectionFailed, lacking, messageOf, signInRefused } from "../connect/errors.ts";
import { choiceOf, invalidUrl } from "../connect/parameters.ts";
import type { SqlSettings } from "../settings.ts";
import { storedPassword } from "./client-files.ts";
import { AS_TEXT, type Line, runOn } from "./line.ts";
import { VOCABULARY } from "./parameters.ts";
import { demandsOf, holdServerTo } from "./sign-in.ts";

export const ENGINE = "PostgreSQL";
const CANCEL_MS = 3000;

const IS_READ_ONLY = "pg_catalog.current_setting('transaction_read_only') = 'on'";
/** The test that a server must pass for each `target_session_attrs`. With one host, a preference changes nothing. */
const TARGETS = {
  any: undefined,
  "prefer-standby": undefined,
  "read-only": IS_READ_ONLY,
  "read-write": `not ${IS_READ_ONLY}`,
  standby: "pg_catalog.pg_is_in_recovery()",
  primary: "not pg_catalog.pg_is_in_recovery()",
};

export function addressOf(settings: SqlSettings): Address {
  const address = withUsualTls(settings);
  return { ...address, password: address.password ?? storedPassword(address, settings.environment) };
}

/** As in libpq, a socket has no TLS, and where TLS is required the authority has a usual place. */
function withUsualTls(settings: SqlSettings): Address {
  const address = parseAddress(settings, VOCABULARY);
  if (address.host.startsWith("/") && !address.parameter("hostaddr")) return { ...address, tls: undefined };
  const home = settings.environment?.HOME;
  if (!home || address.tls?.isOptional !== false || address.parameter("sslrootcert")) return address;
  const [PGSSLROOTCERT, usualList] = ["root.crt", "root.crl"]
    .map((name) => join(home, ".postgresql", name))
    .map((path) => (existsSync(path) ? path : undefined));
  const environment = { PGSSLCRL: PGSSLROOTCERT && usualList, ...settings.environment, PGSSLROOTCERT };
  return parseAddress({ ...settings, environment }, VOCABULARY);
}

export async function openSession(address: Address): Promise<Line> {
  const { default: pg } = await import("pg").catch(lacking("pg"));
  const { tls, parameter } = address;
  const demands = demandsOf(parameter);
  const target = choiceOf(
    parameter,
    "target_session_attrs",
    Object.keys(TARGETS) as (keyof typeof TARGETS)[],
  );
  const config = {
    ...configOf(address),
    enableChannelBinding: Boolean(tls) && demands.binding !== "disable",
  };
  const client = new pg.Client(config);
  Object.assign((client as unknown as { connectionParameters: object }).connectionParameters, {
    options: parameter("options"),
    replication: undefined,
  });
  // A connection that breaks while idle fails its next query instead of the process.
  client.on("error", () => undefined);
  holdServerTo(client, demands);
  try {
    await client.connect();
    const test = target && TARGETS[target];
    if (test && (await client.query(`select ${test} as fits`)).rows[0].fits !== "t")
      throw new Error(`it is not ${target}, as target_session_attrs requires`);
  } catch (cause) {
    socketOf(client).destroy();
    if (tls?.isOptional && /does not support SSL|SSL encryption/.test(messageOf(cause)))
      return openSession({ ...address, tls: undefined });
    const isRefusal = codeOf(cause).startsWith("28") || /password(?!")/i.test(messageOf(cause));
    throw isRefusal && !/pg_hba/.test(messageOf(cause))
      ? signInRefused(ENGINE, address, "PGPASSWORD, or in a ~/.pgpass that only you may read", cause)
      : connectionFailed(ENGINE, address, cause);
  }
  const socket = socketOf(client);
  // The name may stand for several machines.
  const host = socket.remoteAddress ?? config.host;
  return {
    flow: socket,
    client,
    isOurs: true,
    run: runOn(client),
    setIdle: (isIdle) => void socket[isIdle ? "unref" : "ref"](),
    async close({ interrupt, isBusy }) {
      // The server would not notice a closed socket until the statement ends.
      if (isBusy) await requestCancel(new pg.Client({ ...config, host }), client);
      if (interrupt) socket.destroy();
      await client.end().catch(() => undefined);
    },
  };
}

export function socketOf(client: Client): Socket {
  return client.connection.stream as Socket;
}

/** Every option is given, or pg would take it from the process's environment. */
function configOf({
  host,
  port,
  user,
  password,
  database,
  tls,
  parameter,
  connectTimeoutMs,
}: Address): ClientConfig {
  const sslnegotiation = choiceOf(parameter, "sslnegotiation", ["postgres", "direct"]) ?? "postgres";
  if (sslnegotiation === "direct" && tls?.isOptional !== false)
    throw invalidUrl(
      "sslnegotiation=direct needs TLS to be required.",
      "Add sslmode=require or verify-full.",
    );
  const ssl = tls && {
    ...tls.options,
    host,
    ...(!isIP(host) && { servername: host }),
    rejectUnauthorized: tls.checks !== "nothing",
    ...(tls.checks === "authority" && { checkServerIdentity: () => undefined }),
  };
  return {
    host: parameter("hostaddr") ?? host,
    port,
    user,
    password: () => password ?? "",
    database: database ?? user,
    ssl: ssl ?? false,
    sslnegotiation,
    application_name: parameter("application_name") ?? parameter("fallback_application_name") ?? "metamaps",
    connectionTimeoutMillis: connectTimeoutMs,
    keepAlive: true,
    types: AS_TEXT,
  } as ClientConfig;
}

/**
 * The protocol's own request, which names the session by a secret. A pooler passes it on only while that session
 * holds a server, whereas a process id may by now be serving someone else.
 */
export function requestCancel(messenger: Client, session: Client): Promise<void> {
  const { host, port, ssl, sslNegotiation } = messenger as Client & { sslNegotiation?: string };
  const { processID, secretKey } = session as Client & Record<"processID" | "secretKey", number>;
  const line = messenger.connection as Client["connection"] &
    Record<"connect" | "requestSsl" | "cancel", (...parts: unknown[]) => void>;
  return new Promise<void>((resolve) => {
    const timer = setTimeout(() => line.stream.destroy(), CANCEL_MS);
    line.on("error", () => line.stream.destroy());
    line.on("end", () => resolve(clearTimeout(timer)));
    line.on(ssl ? "sslconnect" : "connect", () => line.cancel(processID, secretKey));
    if (ssl && sslNegotiation !== "direct") line.on("connect", () => line.requestSsl());
    if (host.startsWith("/")) line.connect(`${host}/.s.PGSQL.${port}`);
    else line.connect(port, host);
  });
}
