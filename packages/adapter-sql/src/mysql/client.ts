import type { Socket } from "node:net";
import type { Connection } from "mysql2";
import { type Address, parseAddress } from "../connect/address.ts";
import { codeOf, connectionFailed, lacking, signInRefused } from "../connect/errors.ts";
import type { Vocabulary } from "../connect/parameters.ts";
import { SQL_KINDS } from "../kinds.ts";
import type { SqlSettings } from "../settings.ts";
import { optionFileParameters } from "./option-file.ts";

const KILL_MS = 3000;

/** How the driver is to hand rows over. */
export const READING = { supportBigNumbers: true, rowsAsArray: true, jsonStrings: true };

const KIND = SQL_KINDS.mysql;

/** The options of MySQL's own client, and those that other drivers add to a URL. */
const VOCABULARY: Vocabulary = {
  port: KIND.port,
  honoured: ["tls-version", "local-socket"],
  harmless: [
    // Values always come in UTF-8 and UTC, and in our own encoding.
    ...[
      "charset",
      "default-character-set",
      "characterEncoding",
      "useUnicode",
      "timezone",
      "serverTimezone",
      "loc",
    ],
    ...[
      "parseTime",
      "dateStrings",
      "supportBigNumbers",
      "bigNumberStrings",
      "multipleStatements",
      "compress",
    ],
    ...["connection_limit", "pool_timeout", "reconnect", "autoReconnect"],
  ],
  limited: {
    allowPublicKeyRetrieval: ["true"],
    "get-server-public-key": ["true", "1"],
    "local-infile": ["false", "0"],
  },
  fromFiles: optionFileParameters,
  variables: { ...KIND.addressVariables, ...KIND.secretVariables },
};

/** As in MySQL's client, a socket has TLS only where it is required. */
export function addressOf(settings: SqlSettings): Address {
  const given = parseAddress(settings, VOCABULARY);
  const address = { ...given, host: given.parameter("local-socket") ?? given.host };
  return address.host.startsWith("/") && address.tls?.isOptional ? { ...address, tls: undefined } : address;
}

export async function openConnection(engine: string, address: Address): Promise<Connection> {
  const { default: mysql } = await import("mysql2").catch(lacking("mysql2"));
  const { host, port, user, password, database, tls, parameter } = address;
  const connection = mysql.createConnection({
    ...(host.startsWith("/") ? { socketPath: host } : { host, port }),
    user,
    ...(password !== undefined && { password }),
    ...(database !== undefined && { database }),
    ...(tls && {
      ssl: {
        ...tls.options,
        rejectUnauthorized: tls.checks !== "nothing",
        verifyIdentity: tls.checks === "identity",
      },
    }),
    connectTimeout: address.connectTimeoutMs,
    connectAttributes: { program_name: parameter("application_name") ?? "metamaps" },
    charset: "utf8mb4",
    ...READING,
    maxPreparedStatements: 16,
    // Otherwise a server may ask the client for any local file.
    flags: ["-LOCAL_FILES"],
  });
  // The driver does not tell Node an IP address, and the certificate would be checked against "localhost".
  if (!host.startsWith("/")) Object.assign(socketOf(connection), { _host: host });
  // A connection that breaks while idle fails its next query instead of the process.
  connection.on("error", () => undefined);
  try {
    await connection.promise().connect();
    return connection;
  } catch (cause) {
    connection.destroy();
    if (tls?.isOptional && codeOf(cause) === "HANDSHAKE_NO_SSL_SUPPORT")
      return openConnection(engine, { ...address, tls: undefined });
    const isRefusal = codeOf(cause).startsWith("ER_ACCESS_DENIED");
    throw isRefusal
      ? signInRefused(engine, address, "MYSQL_PWD or ~/.my.cnf", cause)
      : connectionFailed(engine, address, cause);
  }
}

export function socketOf(connection: Connection): Socket {
  return (connection as unknown as { stream: Socket }).stream;
}

/**
 * Ends a session, if the server shows it running a statement with our mark. Behind a proxy the id that we were given
 * may be anyone's, and a new connection may reach another server. It never throws.
 */
export async function killIfOurs(
  connect: (timeoutMs: number) => Promise<Connection>,
  id: number,
  mark: string,
): Promise<void> {
  const other = await connect(KILL_MS).catch(() => undefined);
  if (!other) return;
  const send = async (sql: string, ...values: unknown[]): Promise<unknown[]> =>
    (await other.promise().query({ sql, values, timeout: KILL_MS }))[0] as unknown[];
  try {
    // A proxy keeps a transaction on one server.
    await send("start transaction read only");
    const found = await send(
      "select 1 from information_schema.processlist where id = ? and id <> connection_id() and instr(info, ?)",
      id,
      mark,
    );
    if (found.length > 0) await send("kill ?", id);
    await other.promise().end();
  } catch {
    // The statement then ends at its time limit.
    socketOf(other).destroy();
  }
}
