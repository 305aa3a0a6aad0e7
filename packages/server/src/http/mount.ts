import { MetaMapsError } from "@metamaps/core";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import type { Services } from "../services.ts";
import type { Player } from "../store/players.ts";
import { isWritten } from "../workers/bytes.ts";
import { checkedBody, checkedQuery } from "./input.ts";
import type { Call, Route, Routes } from "./route.ts";
import { sendJson } from "./send-bytes.ts";

const TIME_IS_UP = Symbol("time is up");

export function mountRoutes(app: FastifyInstance, services: Services, routes: Routes): void {
  for (const [name, route] of Object.entries(routes)) {
    const [method = "", url = ""] = name.split(" ");
    app.route({
      method,
      url,
      bodyLimit: route.takesText === "map" ? services.limits.exportBody : services.limits.body,
      config: { isEmbeddable: route.isEmbeddable, describesSources: route.describesSources },
      // Before the body is read, so that nobody can make the server hold one without signing in.
      preParsing: async (request) => {
        request.player = await identify(services, route, request);
      },
      handler: (request, reply) =>
        whileWanted(reply, services.limits.seconds, async (signal) => {
          if (route.status || !route.reply) reply.code(route.status ?? 204);
          const result = await route.handle({
            services,
            player: request.player,
            caller: request.player?.id ?? request.ip,
            params: request.params as Call["params"],
            body: bodyOf(route, request),
            query: route.query && checkedQuery(route.query, request.query as object),
            signal,
            request,
            reply,
          });
          // A handler that has answered by itself gives the reply, which resolves to nothing.
          if (result === undefined && route.reply) return reply;
          return isWritten(result) ? sendJson(reply, result) : reply.send(result);
        }),
    });
  }
}

async function identify(
  { callers }: Services,
  route: Route,
  request: FastifyRequest,
): Promise<Player | undefined> {
  if (route.access === "open") return undefined;
  const { token } = request.query as { token?: unknown };
  const inLink =
    route.isEmbeddable && typeof token === "string" && /^[!-~]+$/.test(token) ? token : undefined;
  const player = await callers.identify(request.headers, inLink);
  if (player || route.access === "anyone") return player;
  throw notSignedIn();
}

export function notSignedIn(): MetaMapsError {
  return new MetaMapsError("not-signed-in", "This needs a signed-in player.", {
    hint: "Send your token as `Authorization: Bearer …`.",
  });
}

function bodyOf({ body, takesText }: Route, request: FastifyRequest): unknown {
  return body && !takesText ? checkedBody(body, String(request.body ?? "") || "{}") : undefined;
}

/** Gives the work a signal that aborts when the client leaves or the time is up. */
async function whileWanted<T>(
  reply: FastifyReply,
  seconds: number,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  const timer = setTimeout(() => controller.abort(TIME_IS_UP), 1000 * seconds);
  const leave = (): void => void (reply.raw.writableEnded || controller.abort());
  if (reply.raw.destroyed) leave();
  reply.raw.once("close", leave);
  try {
    return await work(controller.signal);
  } catch (error) {
    if (controller.signal.reason !== TIME_IS_UP) throw error;
    throw new MetaMapsError("timeout", `The request took more than ${seconds} seconds.`, {
      hint: "Narrow it with filters, or try again.",
    });
  } finally {
    clearTimeout(timer);
  }
}

declare module "fastify" {
  interface FastifyRequest {
    player?: Player | undefined;
  }
}
