import { randomUUID } from "node:crypto";
import rateLimit from "@fastify/rate-limit";
import { MetaMapsError } from "@metamaps/core";
import fastify, { type FastifyInstance, type FastifyRequest } from "fastify";
import type { Log } from "../log.ts";
import type { ServerLimits, ServerOptions } from "../options.ts";
import { withoutUploadPaths } from "../sources/uploads-folder.ts";
import { errorSender } from "./errors.ts";
import { guardFor } from "./guard.ts";
import { studioHandler } from "./studio.ts";

const RECEIVE_MS = 60_000;

/** An HTTP server with our guards, limits, errors and log, and no routes yet. */
export async function createApp(
  options: ServerOptions,
  limits: ServerLimits,
  log: Log,
): Promise<FastifyInstance> {
  const { shared } = options;
  const sendError = errorSender(log);
  const guard = guardFor(shared);
  const app = fastify({
    // Fastify gets no log: its own lines would hold URLs, with their tokens and filter values.
    genReqId: () => randomUUID(),
    bodyLimit: limits.body,
    requestTimeout: RECEIVE_MS,
    trustProxy: (_address, hop) => hop < (shared?.proxies ?? 0),
    routerOptions: { maxParamLength: 1000 },
    frameworkErrors: sendError,
    return503OnClosing: false,
  });
  let isClosing = false;

  // Bodies are parsed by core, which keeps every digit.
  app.removeAllContentTypeParsers();
  app.addContentTypeParser("application/json", { parseAs: "buffer" }, (_request, body, done) =>
    done(null, body),
  );
  app.setErrorHandler(sendError);
  app.setNotFoundHandler(studioHandler());

  await app.register(rateLimit, { global: false });
  const countRequest = app.createRateLimit({ max: limits.requestsPerMinute, timeWindow: 60_000 });
  app.addHook("onRequest", async (request, reply) => {
    guard(request, reply);
    if (isClosing) throw new MetaMapsError("busy", "The server is stopping.", { hint: "Try again soon." });
    const count = request.url === "/health" ? undefined : await countRequest(request);
    if (count && !count.isAllowed && count.isExceeded) {
      reply.header("retry-after", count.ttlInSeconds);
      const message = `One address may send ${limits.requestsPerMinute} requests a minute.`;
      throw new MetaMapsError("too-many-requests", message, { hint: `Wait ${count.ttlInSeconds} seconds.` });
    }
    return request.method === "OPTIONS" ? reply.code(204).send() : undefined;
  });
  app.addHook("preClose", async () => {
    isClosing = true;
  });
  app.addHook("onSend", async (request, reply, payload) => {
    if (isClosing) reply.header("connection", "close");
    const mayNameFiles =
      request.errorCode !== undefined || request.routeOptions.config.describesSources === true;
    return mayNameFiles && typeof payload === "string" ? withoutUploadPaths(options, payload) : payload;
  });
  app.addHook("onResponse", async (request, { statusCode: status, elapsedTime }) => {
    const { id: reqId, method, errorCode: code } = request;
    log("info", "request", {
      reqId,
      method,
      path: pathOf(request),
      status,
      code,
      ms: Math.round(elapsedTime),
    });
  });
  return app;
}

/** The route, with those of its parameters that are plain names. A mistyped URL may hold a token anywhere. */
function pathOf({ routeOptions, params }: FastifyRequest): string | undefined {
  return routeOptions.url?.replace(/:(\w+)/g, (placeholder, name: string) => {
    const value = (params as Record<string, string | undefined>)[name] ?? "";
    return /^[\p{L}\p{N}_,-]{1,64}$/u.test(value) ? value : placeholder;
  });
}
