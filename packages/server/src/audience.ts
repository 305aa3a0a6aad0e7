import { type ErrorCode, MetaMapsError, type Problem } from "@metamaps/core";
import { throwProblems } from "@metamaps/core/internal";

/** Our own words under these codes are made of the request and the schema, which whoever may read a source knows. */
const OPEN_CODES: ReadonlySet<ErrorCode> = new Set([
  "invalid-json",
  "invalid-view",
  "invalid-backup",
  "invalid-option",
  "invalid-value",
  "invalid-query",
  "invalid-request",
  "newer-version",
  "unknown-source",
  "unknown-table",
  "unknown-field",
  "unknown-node",
  "unknown-edge",
  "unknown-filter",
  "unknown-relation",
  "unknown-row",
  "ambiguous-table",
  "ambiguous-edge",
  "no-relation",
  "filter-required",
  "schema-drift",
  "empty-source",
  "unsupported",
  "too-large",
  "busy",
  "cancelled",
] as const);

const ASK_OWNER = "Its owner sees why on drawing a map of it.";
const TRY_AGAIN = "Try again soon.";

/** What is said in place of an error that may not be passed on. */
const OUTLINES: Partial<Record<ErrorCode, readonly [message: string, hint: string]>> = {
  "too-large": ["The answer would be larger than the server allows.", "Narrow it with filters."],
  timeout: ["The source took too long.", "Narrow the request with filters, or try again."],
  busy: ["The server cannot take this just now.", TRY_AGAIN],
  "connection-failed": ["The source cannot be reached.", ASK_OWNER],
  "authentication-failed": ["The source refused the connection's credentials.", ASK_OWNER],
  "permission-denied": ["The connection may not read this part of the source.", ASK_OWNER],
  "query-failed": ["The source refused a query.", ASK_OWNER],
  "schema-drift": ["The source's schema has changed.", ASK_OWNER],
  "filter-required": ["The source needs a filter that was not given.", ASK_OWNER],
};

const FROM_SOURCE = new WeakSet<object>();
const OWNERS = new WeakMap<object, readonly string[]>();

/** Marks what an adapter threw. Its words are the source's, and may hold an address, a secret or a row. */
export function fromSource(thrown: unknown): unknown {
  if (thrown instanceof Object) FROM_SOURCE.add(thrown);
  return thrown;
}

/** Whether anyone who may read the error's sources may hear it. */
export function isOpen(error: MetaMapsError): boolean {
  const isOurs = !FROM_SOURCE.has(error) && !FROM_SOURCE.has(error.cause as object);
  return isOurs && error.problems.every(({ code }) => OPEN_CODES.has(code));
}

/** Keeps an error's words for the player who owns the connections behind it, unless they are open. */
export function keptFor(owners: readonly string[], thrown: unknown): unknown {
  if (thrown instanceof MetaMapsError && !isOpen(thrown)) OWNERS.set(thrown, owners);
  return thrown;
}

export function toldTo(playerId: string | undefined, error: MetaMapsError): MetaMapsError {
  const isTheirs = OWNERS.get(error)?.every((owner) => owner === playerId) ?? true;
  return isTheirs ? error : outlineOf(error.code);
}

export function outlineOf(code: ErrorCode): MetaMapsError {
  const [message, hint] = OUTLINES[code] ?? ["The source cannot give this just now.", ASK_OWNER];
  return new MetaMapsError(code, message, { hint });
}

/** A map's reader knows neither its schema nor its other rows, and hears only of the problems that are `theirs`. */
export function refuseReader(error: MetaMapsError, isTheirs: (problem: Problem) => boolean): never {
  if (isOpen(error) && error.problems.every(isTheirs)) throwProblems(error.problems);
  throw outlineOf(error.code);
}
