import { dirname, extname } from "node:path";
import send from "@fastify/send";
import { MetaMapsError } from "@metamaps/core";
import type { FastifyReply, FastifyRequest } from "fastify";
import { pathOf } from "../assets.ts";

const RULES = [
  "default-src 'self'",
  "worker-src 'self' blob:",
  "style-src 'self' 'unsafe-inline'",
  "font-src 'self' data:",
  // A view's nodes and annotations may show images from the web.
  "img-src 'self' data: blob: https:",
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'self'",
];
const POLICY = [...RULES, "frame-ancestors 'none'"].join("; ");

const NOT_A_PAGE = /^\/(api|graphql|maps)(\/|$)/;

/** Answers what no route does: a file of the studio, or its page for a path that it handles in the browser. */
export function studioHandler(): (request: FastifyRequest, reply: FastifyReply) => Promise<FastifyReply> {
  const root = studioFolder();
  return async (request, reply) => {
    const [path = "/"] = request.url.split("?");
    if (["GET", "HEAD"].includes(request.method) && !NOT_A_PAGE.test(path)) {
      reply.header("content-security-policy", POLICY);
      if (root) {
        if (await sendFile(request, reply, root, extname(path) ? path : "/index.html")) return reply;
      } else if (path === "/") return reply.type("text/html; charset=utf-8").send(plainPage(request));
    }
    throw new MetaMapsError("not-found", "There is no such route.", { hint: "/openapi.json lists them." });
  };
}

export function hasStudio(): boolean {
  return studioFolder() !== undefined;
}

/** Whether a person will look at the answer, and no program. */
export function isBrowsing({ method, headers }: FastifyRequest): boolean {
  return method === "GET" && headers.accept?.startsWith("text/html") === true;
}

/** The studio's page, which under this path sends no credential, and so may lie in another site's frame. */
export async function sendEmbed(request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply> {
  const root = studioFolder();
  reply.header("content-security-policy", RULES.join("; "));
  if (root && (await sendFile(request, reply, root, "/index.html"))) return reply;
  throw new MetaMapsError("not-found", "The studio is not installed.", {
    hint: "Embed /maps/ID.html instead.",
  });
}

/** A failure as a page, for a frame or a tab that asked for a map. */
export function failurePage({ message, hint = "" }: MetaMapsError): string {
  const text = (plain: string): string => plain.replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  return page(`<h1>This map cannot be shown</h1>\n<p>${text(message)} ${text(hint)}</p>`);
}

/** A checkout builds the studio only when it is asked to. */
function studioFolder(): string | undefined {
  try {
    return dirname(pathOf("#studio/index.html"));
  } catch {
    return undefined;
  }
}

/** False if the folder has no such file. */
export async function sendFile(
  request: FastifyRequest,
  reply: FastifyReply,
  root: string,
  path: string,
): Promise<boolean> {
  const { type, statusCode, headers, stream } = await send(request.raw, path, { root, index: false });
  if (type !== "file") return false;
  await reply.code(statusCode).headers(headers).header("cache-control", "no-cache").send(stream);
  return true;
}

function plainPage(request: FastifyRequest): string {
  const { token } = request.query as { token?: unknown };
  const query = typeof token === "string" ? `?${new URLSearchParams({ token })}` : "";
  return page(`<h1>MetaMaps</h1>
<p>The server is running. The studio, <code>@metamaps/studio</code>, is not installed beside it.</p>
<ul>
<li><a style="color: #79f8fb" href="/maps/default.html${query}">The default map</a>
<li><a style="color: #79f8fb" href="/openapi.json">The routes, as OpenAPI</a>
</ul>`);
}

function page(body: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>MetaMaps</title>
<link rel="icon" href="data:,">
<body style="background: #1b0d2a; color: #f6f8f9; font: 18px/1.6 system-ui; max-width: 36em; margin: 4em auto; padding: 0 1em">
${body}
</html>
`;
}
