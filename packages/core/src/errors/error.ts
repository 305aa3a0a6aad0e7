import { scrubSecrets } from "./scrub.ts";

/** A place in the user's input, such as `["nodes", 0, "table"]`. */
export type Path = readonly (string | number)[];

/** Stable: a code is never renamed or reused, though later releases may add more. */
export type ErrorCode =
  | "invalid-json"
  | "invalid-view"
  | "invalid-backup"
  | "invalid-catalog"
  | "invalid-option"
  | "invalid-value"
  | "invalid-source"
  | "invalid-query"
  | "internal"
  | "newer-version"
  | "unknown-source"
  | "unknown-table"
  | "unknown-field"
  | "unknown-node"
  | "unknown-edge"
  | "unknown-filter"
  | "unknown-relation"
  | "unknown-row"
  | "ambiguous-table"
  | "ambiguous-edge"
  | "no-relation"
  | "filter-required"
  | "schema-drift"
  | "empty-source"
  | "missing-file"
  | "missing-driver"
  | "missing-variable"
  | "connection-failed"
  | "authentication-failed"
  | "permission-denied"
  | "query-failed"
  | "bad-response"
  | "adapter-fault"
  | "write-failed"
  | "unsupported"
  | "too-large"
  | "timeout"
  | "cancelled"
  | "closed"
  | "forbidden"
  | "source-not-allowed"
  | ServerErrorCode;

/** The server's refusals. They are listed here because its clients get the same error class. */
type ServerErrorCode =
  | "invalid-request"
  | "foreign-request"
  | "not-signed-in"
  | "not-found"
  | "conflict"
  | "too-many-requests"
  | "busy";

/** One mistake: what is wrong, where, and the way out. */
export interface Problem {
  readonly code: ErrorCode;
  readonly message: string;
  readonly path?: Path | undefined;
  readonly hint?: string | undefined;
}

interface Details {
  readonly path?: Path | undefined;
  readonly hint?: string | undefined;
  readonly cause?: unknown;
  readonly problems?: readonly Problem[];
}

const BRAND = Symbol.for("metamaps.error");

/** The one error that MetaMaps throws. Whatever input it repeats, it repeats without the secrets. */
export class MetaMapsError extends Error {
  override readonly name = "MetaMapsError";
  readonly code: ErrorCode;
  readonly path: Path;
  readonly hint: string | undefined;
  /** Every mistake that was found. `code`, `path` and `hint` are those of the first. */
  readonly problems: readonly Problem[];

  constructor(code: ErrorCode, message: string, details: Details = {}) {
    super(scrubSecrets(message), details.cause === undefined ? undefined : { cause: details.cause });
    this.code = code;
    this.path = details.path ?? [];
    this.hint = details.hint && scrubSecrets(details.hint);
    this.problems = details.problems?.map((problem) => ({
      ...problem,
      message: scrubSecrets(problem.message),
    })) ?? [{ code, message: this.message, path: this.path, hint: this.hint }];
    Object.defineProperty(this, BRAND, { value: true });
  }

  /** A third party's adapter may bring its own copy of core; its errors are ours all the same. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    return typeof value === "object" && value !== null && BRAND in value;
  }

  /** Each problem with its place and hint, as text for a person. */
  describe(): string {
    return this.problems
      .map((problem) => locate(problem) + (problem.hint ? `\n  ${problem.hint}` : ""))
      .join("\n");
  }

  toJSON(): Problem & { readonly problems: readonly Problem[] } {
    return {
      code: this.code,
      message: this.message,
      path: this.path,
      hint: this.hint,
      problems: this.problems,
    };
  }
}

/** Throws all the problems as one error, if there are any. */
export function throwProblems(problems: readonly Problem[]): void {
  const [first] = problems;
  if (!first) return;
  const message = problems.length === 1 ? first.message : problems.map(locate).join("\n");
  throw new MetaMapsError(first.code, message, { path: first.path, hint: first.hint, problems });
}

export function throwIfCancelled(signal: AbortSignal | undefined): void {
  if (signal?.aborted)
    throw new MetaMapsError("cancelled", "The work was cancelled.", { cause: signal.reason });
}

function locate({ path = [], message }: Problem): string {
  const place = path
    .map((part, i) => (typeof part === "number" ? `[${part}]` : i ? `.${part}` : part))
    .join("");
  return place ? `${place}: ${message}` : message;
}
