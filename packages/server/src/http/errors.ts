import { type ErrorCode, MetaMapsError } from "@metamaps/core";
import type { FastifyError, FastifyReply, FastifyRequest } from "fastify";
import { toldTo } from "../audience.ts";
import { type Log, traceOf } from "../log.ts";
import { failurePage, isBrowsing } from "./studio.ts";

const RETRY_SECONDS = 2;

/** Any other code is a mistake in the request, and gets 400. A source's own failures are 502. */
const STATUSES: Partial<Record<ErrorCode, number>> = {
  "not-signed-in": 401,
  forbidden: 403,
  "foreign-request": 403,
  "source-not-allowed": 403,
  "not-found": 404,
  "unknown-source": 404,
  "unknown-row": 404,
  conflict: 409,
  "schema-drift": 409,
  "too-large": 413,
  "too-many-requests": 429,
  cancelled: 499,
  internal: 500,
  "missing-driver": 501,
  "connection-failed": 502,
  "authentication-failed": 502,
  "permission-denied": 502,
  "query-failed": 502,
  "bad-response": 502,
  "adapter-fault": 502,
  busy: 503,
  closed: 503,
  timeout: 504,
};

interface Refusal {
  readonly error: MetaMapsError;
  readonly status: number;
}

const ENCLOSURES = new WeakMap<MetaMapsError, object>();

/** Puts more into the answer, beside `error`. */
export function answeredWith(error: MetaMapsError, enclosure: object): MetaMapsError {
  ENCLOSURES.set(error, enclosure);
  return error;
}

/** Answers any failure as `{ error }`. One that we did not expect is logged, and the client told nothing of it. */
export function errorSender(log: Log) {
  return (thrown: unknown, request: FastifyRequest, reply: FastifyReply): FastifyReply =>
    send(classify(thrown, request, log), request, reply);
}

function send({ error: whole, status }: Refusal, request: FastifyRequest, reply: FastifyReply): FastifyReply {
  // An application passes the gateway's errors on to its own users, so even an owner gets only an outline there.
  const isGateway = request.url.startsWith("/graphql/") || request.routeOptions.url?.startsWith("/graphql/");
  const error = toldTo(isGateway ? undefined : request.player?.id, whole);
  if (status === 401) reply.header("www-authenticate", "Bearer");
  if (status === 503) reply.header("retry-after", RETRY_SECONDS);
  request.errorCode = error.code;
  const { code, path, hint } = error;
  // GraphQL's clients look for a failure here.
  const errors = isGateway ? [{ message: error.message, extensions: { code, path, hint } }] : undefined;
  reply.removeHeader("etag").header("cache-control", "no-store").code(status);
  if (request.routeOptions.config?.isEmbeddable && isBrowsing(request)) {
    reply.header(
      "content-security-policy",
      "default-src 'none'; style-src 'unsafe-inline'; img-src data:; sandbox",
    );
    return reply.type("text/html; charset=utf-8").send(failurePage(error));
  }
  return reply.type("application/json").send({ error: error.toJSON(), errors, ...ENCLOSURES.get(error) });
}

function classify(thrown: unknown, request: FastifyRequest, log: Log): Refusal {
  if (thrown instanceof MetaMapsError) return { error: thrown, status: STATUSES[thrown.code] ?? 400 };
  const { statusCode: status = 500, message } = (thrown ?? {}) as Partial<FastifyError>;
  if (status < 500) return { error: refusalByFastify(status, message, request), status };
  log("error", "unexpected failure", { reqId: request.id, err: traceOf(thrown) });
  const hint = `The server's log has the place, under the request ${request.id}.`;
  return {
    error: new MetaMapsError("internal", "Something went wrong inside MetaMaps.", { hint }),
    status: 500,
  };
}

function refusalByFastify(
  status: number,
  message: string | undefined,
  request: FastifyRequest,
): MetaMapsError {
  if (status === 413) {
    const limit = request.routeOptions.bodyLimit?.toLocaleString("en");
    return new MetaMapsError("too-large", `The body is larger than ${limit} bytes.`, { hint: "Send less." });
  }
  if (status === 415)
    return new MetaMapsError("invalid-request", "The body is not JSON.", {
      hint: "Send it as application/json.",
    });
  // Fastify's own words for a bad URL would repeat it, token and all.
  return new MetaMapsError(
    "invalid-request",
    message?.includes("url") ? "The URL cannot be read." : `${message}.`,
  );
}

declare module "fastify" {
  interface FastifyRequest {
    /** For the log. */
    errorCode?: ErrorCode;
  }
}
