import { randomUUID } from "node:crypto";
import rateLimit from "@fastify/rate-limit";
import { MetaMapsError } from "@metamaps/core";
import fastify, { type FastifyInstance, LogController } from "fastify";
import type { ServerLimits, ServerOptions } from "../options.ts";
import { withoutUploadPaths } from "../sources/uploads-folder.ts";
import { sendError } from "./errors.ts";
import { guardFor } from "./guard.ts";
import { studioHandler } from "./studio.ts";

const RECEIVE_MS = 60_000;

/** An HTTP server with our guards, limits, errors and log, and no routes yet. */
export async function createApp(options: ServerOptions, limits: ServerLimits): Promise<FastifyInstance> {
  const { shared, log } = options;
  const guard = guardFor(shared);
  const app = fastify({
    // An error's other properties may hold a query's values.
    logger: log && {
      stream: log,
      serializers: { err: ({ name, message, stack = "" }) => ({ type: name, message, stack }) },
    },
    // Fastify's own lines would hold the URL, with its token and filter values.
    logController: new LogController({ disableRequestLogging: true }),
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
  app.addContentTypeParser("application/json", { parseAs: "string" }, (_request, text, done) =>
    done(null, text),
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
  app.addHook("onResponse", async ({ log: line, method, url, errorCode: code }, reply) => {
    const [path] = url.split("?");
    line.info({ method, path, status: reply.statusCode, code, ms: Math.round(reply.elapsedTime) }, "request");
  });
  return app;
}
