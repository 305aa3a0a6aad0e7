import { MetaMapsError } from "@metamaps/core";
import { quote } from "@metamaps/core/internal";
import type { FastifyReply, FastifyRequest } from "fastify";
import type { SharedOptions } from "../options.ts";
import { jwtPlaceOf } from "../sign-in/jwt.ts";

const LOOPBACK = /^(localhost|127(\.\d{1,3}){3}|\[::1\])(:\d+)?$/i;

const HEADERS = {
  "cache-control": "no-store",
  "content-security-policy": "default-src 'none'; frame-ancestors 'none'",
  "referrer-policy": "no-referrer",
  "x-content-type-options": "nosniff",
};

export function isLoopback(host: string): boolean {
  return LOOPBACK.test(host === "::1" ? "[::1]" : host);
}

export function httpUrl(text: string): URL {
  if (/^https?:\/\//i.test(text) && URL.canParse(text)) return new URL(text);
  throw new MetaMapsError("invalid-option", `${quote(text)} is not a site's URL.`, {
    hint: "Write it as https://maps.example.org.",
  });
}

/** Refuses requests under a foreign Host, as DNS rebinding makes them, and from other sites' pages. */
export function guardFor(
  shared: SharedOptions | undefined,
): (request: FastifyRequest, reply: FastifyReply) => void {
  const site = shared && httpUrl(shared.publicUrl);
  const friends = (shared?.allowedOrigins ?? []).map((origin) => httpUrl(origin).origin);
  const place = shared?.jwt && jwtPlaceOf(shared.jwt);
  const signInHeaders = ["authorization", "x-hasura-role", ...(place?.kind === "header" ? [place.name] : [])];

  return (request, reply) => {
    reply.headers(HEADERS);
    const { host = "", origin } = request.headers;
    // A load balancer asks each server for its health by that server's own address.
    const isOwnHost = site ? host.toLowerCase() === site.host || request.url === "/health" : isLoopback(host);
    if (!isOwnHost) {
      const hint = site ? `Use ${site.origin}.` : "Use localhost, or share the server with --public-url.";
      throw new MetaMapsError("foreign-request", "The request is for another host.", { hint });
    }
    const isEmbeddable = request.routeOptions.config.isEmbeddable;
    if (isEmbeddable)
      reply.headers({ "access-control-allow-origin": "*", "access-control-expose-headers": "etag" });
    if (isEmbeddable || origin === undefined || origin === (site?.origin ?? `http://${host}`)) return;
    if (!friends.includes(origin)) {
      throw new MetaMapsError("foreign-request", "The request comes from another site's page.", {
        hint: "The operator of a shared server can let that site in, with --allow-origin.",
      });
    }
    reply.headers({
      "access-control-allow-origin": origin,
      "access-control-allow-headers": [...signInHeaders, "content-type", "if-none-match"].join(", "),
      ...(place?.kind === "cookie" && { "access-control-allow-credentials": "true" }),
      "access-control-allow-methods": "GET, POST, PUT, PATCH, DELETE",
      "access-control-expose-headers": "retry-after",
      "access-control-max-age": "600",
      vary: "origin",
    });
  };
}

declare module "fastify" {
  interface FastifyContextConfig {
    isEmbeddable?: boolean | undefined;
    describesSources?: boolean | undefined;
  }
}
