import { type ErrorCode, MetaMapsError, type Query } from "@metamaps/core";
import { parseExactJson } from "@metamaps/core/values";
import {
  type Call,
  type HttpClient,
  type HttpResponse,
  isRecord,
  jsonOf,
  placeOf,
  statusError,
  valueAt,
} from "@metamaps/http/internal";

const NOT_FOUND = /not.?found|could not resolve to|no entry|does not exist/i;
const TOO_MUCH =
  /exceed|too (many|large|big|complex|expensive)|maximum|at most|(greater|more|larger|less) than|must be between|complexity|\bcost\b/i;
const NOT_THE_SIZE = /depth|too deep|rate.?limit/i;
const RATE_LIMITED = /rate.?limit|throttled|too.many.requests/i;
const LONGEST_REFUSAL = 100_000;
const CODES: [RegExp, ErrorCode][] = [
  [/unauthenticated|unauthorized|invalid-jwt|jwt-|invalid-headers|access-denied/i, "authentication-failed"],
  [/forbidden|permission/i, "permission-denied"],
  [/validation.failed/i, "schema-drift"],
];
const HINTS: Partial<Record<ErrorCode, string>> = {
  "authentication-failed": "Give a credential, such as the setting `token`.",
  "schema-drift":
    "The server's schema, or this role's part of it, is not the one that was read. Open the source again.",
  "too-large": "Lower `pageSize`, or list fewer `fields` in the view.",
};

/** A server, or an executor that stands for one. */
export type Endpoint = Pick<HttpClient, "url" | "send" | "close">;

/** Sends a document. Any error fails it, even beside data, except that a row which was looked up is not there. */
export async function post(
  client: Endpoint,
  { text, params }: Omit<Query, "language">,
  call: Call,
  lookups: readonly string[] = [],
): Promise<Record<string, unknown>> {
  const response = await client.send(
    { url: client.url, body: { query: text, variables: params }, isRateLimited },
    call,
  );
  const body = [400, 422].includes(response.status) ? refusalIn(response) : jsonOf(response);
  const [data, errors] = [valueAt(body, ["data"]), valueAt(body, ["errors"]) ?? []];
  const isMissingRow = (error: unknown): boolean => {
    const path = valueAt(error, ["path"]);
    return (
      isRecord(data) &&
      Array.isArray(path) &&
      lookups.includes(path.filter((part) => typeof part === "string").join(".")) &&
      NOT_FOUND.test(`${codeOf(error)} ${messageOf(error)}`)
    );
  };
  const faults = [errors].flat().filter((error) => !isMissingRow(error));
  if (faults.length > 0) throw errorOf(faults, response);
  if (isRecord(data)) return data;
  throw new MetaMapsError("bad-response", `${placeOf(client.url)} did not answer as a GraphQL server does.`, {
    hint: "Check the URL's path, which is often /graphql or /v1/graphql.",
  });
}

/** Hasura, GitHub and Shopify all say so with the status 200. */
function isRateLimited({ text }: HttpResponse): boolean {
  if (text.length > LONGEST_REFUSAL || !RATE_LIMITED.test(text)) return false;
  try {
    return [valueAt(JSON.parse(text), ["errors"]) ?? []]
      .flat()
      .some((error) => RATE_LIMITED.test(codeOf(error)));
  } catch {
    return false;
  }
}

function refusalIn(response: HttpResponse): unknown {
  try {
    const body = parseExactJson(response.text);
    if (Array.isArray(valueAt(body, ["errors"]))) return body;
  } catch {
    // The status says all that there is to say.
  }
  throw statusError(response);
}

function errorOf([first, ...rest]: readonly unknown[], response: HttpResponse): MetaMapsError {
  const message = messageOf(first);
  if (RATE_LIMITED.test(codeOf(first))) {
    return new MetaMapsError(
      "query-failed",
      `The GraphQL server limits its rate: ${response.quote(message)}`,
      {
        hint: "Try later, or raise `retries` or `pageSize`.",
      },
    );
  }
  const isTooMuch = TOO_MUCH.test(message) && !NOT_THE_SIZE.test(message);
  const code = isTooMuch
    ? "too-large"
    : (CODES.find(([pattern]) => pattern.test(codeOf(first)))?.[1] ?? "query-failed");
  const path = valueAt(first, ["path"]);
  const place = Array.isArray(path) ? ` at ${response.quote(path.join("."))}` : "";
  const more = rest.length > 0 ? ` (and ${rest.length} more)` : "";
  return new MetaMapsError(
    code,
    `The GraphQL server reported an error${place}: ${response.quote(message)}${more}`,
    {
      hint: HINTS[code] ?? (place ? "If one field fails, leave it out of the node's `fields`." : undefined),
    },
  );
}

function messageOf(error: unknown): string {
  return String(valueAt(error, ["message"]) ?? JSON.stringify(error));
}

function codeOf(error: unknown): string {
  return String(valueAt(error, ["extensions", "code"]) ?? valueAt(error, ["type"]) ?? "");
}
