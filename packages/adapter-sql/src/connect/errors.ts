import { MetaMapsError } from "@metamaps/core";
import type { Address } from "./address.ts";

const CLOCK_SLACK_MS = 10;

/**
 * For `import(NAME).catch(…)`. Only those who use an engine install its driver, and a bundler passes over a missing
 * module only where it sees that `catch`.
 */
export function lacking(name: string): (cause: unknown) => never {
  return (cause) => {
    throw missingDriver(name, cause);
  };
}

/** A native driver cannot be bundled, so its name is kept where no bundler follows it. */
export function loadNativeDriver<T>(name: string): Promise<T> {
  return import(/* webpackIgnore: true */ /* @vite-ignore */ name).catch(lacking(name));
}

export function missingDriver(name: string, cause: unknown): MetaMapsError {
  const isAbsent = codeOf(cause).endsWith("MODULE_NOT_FOUND");
  const message = isAbsent
    ? `The driver "${name}" is not installed.`
    : `The driver "${name}" does not load: ${messageOf(cause)}`;
  return new MetaMapsError("missing-driver", message, { hint: `Install it: npm install ${name}`, cause });
}

const NETWORK_CAUSES: Record<string, string> = {
  ECONNREFUSED: "the connection was refused",
  ENOTFOUND: "there is no such host",
  EAI_AGAIN: "the host's name could not be looked up",
  ETIMEDOUT: "it did not answer in time",
  ECONNRESET: "it closed the connection",
  ENOENT: "there is no such socket",
};

export function connectionFailed(engine: string, address: Address, cause: unknown): MetaMapsError {
  const reason = NETWORK_CAUSES[codeOf(cause)] ?? messageOf(cause).replace(/\.$/, "");
  const hint = /certificate|ssl|tls/i.test(reason)
    ? "Check the URL's sslmode, and name the server's authority with sslrootcert=FILE."
    : /channel_binding|require_auth|target_session_attrs/.test(reason)
      ? "Check that this is the server that you mean, and that it is set up as the URL demands."
      : "Check that the server is running, and the host, port and database in the URL.";
  return new MetaMapsError(
    "connection-failed",
    `Cannot connect to ${engine} at ${placeOf(address)}: ${reason}.`,
    { hint, cause },
  );
}

/** For the `catch` of asking the host's pool for a connection. */
export function poolFailed(engine: string): (cause: unknown) => never {
  return (cause) => {
    const reason = NETWORK_CAUSES[codeOf(cause)] ?? messageOf(cause).replace(/\.$/, "");
    throw new MetaMapsError("connection-failed", `The pool gave no connection to ${engine}: ${reason}.`, {
      hint: "Check that the server is running, and that the pool has not been ended.",
      cause,
    });
  };
}

export function unusablePool(message: string, hint: string): MetaMapsError {
  return new MetaMapsError("invalid-source", message, { path: ["pool"], hint });
}

export function signInRefused(
  engine: string,
  address: Address,
  variable: string,
  cause: unknown,
): MetaMapsError {
  const what = address.password === undefined ? "with no password" : "with this password";
  return new MetaMapsError(
    "authentication-failed",
    `${engine} at ${placeOf(address)} refused the user "${address.user}" ${what}.`,
    {
      hint: `Check the user and password. On the command line, the password can also be in ${variable}.`,
      cause,
    },
  );
}

export function timedOut(milliseconds: number, cause?: unknown): MetaMapsError {
  return new MetaMapsError("timeout", `A query took longer than ${milliseconds / 1000} s, and was stopped.`, {
    hint: "Narrow the view with a filter on an indexed field, or raise the source's time-out (the setting `timeout`).",
    cause,
  });
}

/** An engine has one error for its time limit and for an administrator, in its own language. The clock tells which. */
export function stopped(engine: string, cause: unknown, elapsedMs: number, limitMs: number): MetaMapsError {
  if (elapsedMs >= limitMs - CLOCK_SLACK_MS) return timedOut(limitMs, cause);
  const seconds = Number((elapsedMs / 1000).toFixed(1));
  return new MetaMapsError(
    "query-failed",
    `${engine} stopped a query after ${seconds} s: ${messageOf(cause).replace(/\.$/, "")}.`,
    {
      hint: "It was cancelled on the server, by an administrator or a limit there. Ask why before you try again.",
      cause,
    },
  );
}

export type QueryFault = "permission-denied" | "schema-drift" | "connection-failed" | "query-failed";

const QUERY_HINTS: Record<QueryFault, string | undefined> = {
  "permission-denied": "Grant this user SELECT on it, or leave it out of the view.",
  "schema-drift": "The schema has changed since it was read. Open the source again.",
  "connection-failed": "Check that the server is still running, and try again.",
  "query-failed": undefined,
};

export function queryFailed(engine: string, fault: QueryFault, cause: unknown): MetaMapsError {
  const lead =
    fault === "connection-failed" ? `The connection to ${engine} was lost` : `${engine} refused a query`;
  return new MetaMapsError(fault, `${lead}: ${messageOf(cause).replace(/\.$/, "")}.`, {
    hint: QUERY_HINTS[fault],
    cause,
  });
}

export function codeOf(error: unknown): string {
  return String((error as { code?: unknown } | null)?.code ?? "");
}

export function messageOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).split("\n")[0] ?? "";
}

function placeOf({ host, port }: Address): string {
  return host.startsWith("/") ? host : `${host}:${port}`;
}
