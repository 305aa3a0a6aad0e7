import * as z from "zod";
import { VERSION } from "../assets.ts";
import { digest } from "../digest.ts";
import { bodyBytes } from "../http/input.ts";
import { type Call, route } from "../http/route.ts";
import { sendBytes } from "../http/send-bytes.ts";
import { hasStudio, isBrowsing, sendEmbed } from "../http/studio.ts";
import type { Drawing } from "../jobs/draw.ts";
import { readableMap, requireOpenFilters } from "../maps/access.ts";
import { asTold, graphOf } from "../maps/run.ts";
import type { Bytes } from "../workers/bytes.ts";
import { backup } from "./schemas.ts";

type Format = Drawing["format"];

const MEDIA_TYPES: Record<Format, string> = {
  svg: "image/svg+xml",
  png: "image/png",
  html: "text/html",
  json: "application/json",
  gexf: "application/gexf+xml",
  graphml: "application/graphml+xml",
};

// In its sandbox a picture is of no origin, so nothing in it could act as the studio. The page has a policy too.
const POLICIES: Partial<Record<Format, string>> = {
  svg: "default-src 'none'; style-src 'unsafe-inline'; font-src data:; img-src data: https:; sandbox allow-popups allow-popups-to-escape-sandbox",
  html: "sandbox allow-scripts allow-popups allow-popups-to-escape-sandbox allow-downloads",
  gexf: "default-src 'none'; sandbox",
  graphml: "default-src 'none'; sandbox",
};

/** What mail, adverts and social sites add to a link. Any other parameter is meant as a filter, and is never dropped. */
const TRACKER = /^(utm_\w+|\w*clid|[gw]braid|mc_[ce]id|mkt_tok|igshid|_ga|_gl|_hs\w+|ref|ref_src|si)$/;

const flag = z.stringbool().optional();
const drawing = {
  z: z
    .string()
    .regex(/^-?\d{1,15}$/, "A layer is a whole number")
    .transform(Number)
    .pipe(z.int())
    .optional()
    .describe("Draws one layer, with its neighbours as ghosts."),
  theme: z.enum(["metagame", "light"]).optional(),
  stacked: flag,
  redact: flag.describe("Masks personal fields."),
};

function pictureRoute(format: Format) {
  return route({
    summary: `A saved map as ${format === "json" ? "a backup" : format.toUpperCase()}. Any other parameter sets the filter with that id`,
    access: "anyone",
    isEmbeddable: true,
    query: z
      .object({ ...drawing, token: z.string().optional() })
      .catchall(z.string("Give a filter once; for several values, write a,b")),
    reply: MEDIA_TYPES[format],
    async handle(call) {
      const { z: layer, theme, stacked, redact, token, ...rest } = call.query;
      // With `set.` before it, a filter's id may be any of the names above.
      const opened = await readableMap(call, call.params.id);
      const { view, visibility, openFilters } = opened.map;
      const given = Object.entries(rest).filter(
        ([name]) => !TRACKER.test(name) || view.filters?.some(({ id }) => id === name),
      );
      const set = Object.fromEntries(given.map(([id, value]) => [id.replace(/^set\./, ""), value]));
      // A file cannot ask for other rows, so a browser gets the page that can.
      const hasControls =
        format === "html" && visibility === "public" && openFilters.length > 0 && !redact && !token;
      if (format === "html") call.reply.header("vary", "accept");
      if (hasControls && isBrowsing(call.request) && hasStudio()) {
        requireOpenFilters({ ...opened, isOwner: false }, Object.keys(set));
        const query = Object.entries({ z: layer, theme, stacked }).filter(([, value]) => value !== undefined);
        const search = [...query, ...Object.entries(set).map(([id, value]) => [`set.${id}`, value])];
        return call.reply.redirect(
          `/embed/${opened.map.id}?${new URLSearchParams(search as [string, string][])}`,
        );
      }
      const how = { format, z: layer, theme, stacked, redact };
      const key = digest(opened.map.id, opened.map.view, opened.isOwner, opened.map.openFilters, set);
      const picture = await call.services.renderer.pictureOf(key, how, call.signal, (signal) =>
        graphOf({ ...call, signal }, opened, { set }),
      );
      const etag = `"${digest(picture.tag, VERSION)}"`;
      call.reply.headers({ etag, "cache-control": "private, no-cache" });
      const held = call.request.headers["if-none-match"]
        ?.split(",")
        .map((tag) => tag.trim().replace(/^W\//, ""));
      if (held?.includes(etag)) return call.reply.code(304).send();
      return send(call, format, await asTold(opened, [], () => picture.bytes(call)));
    },
  });
}

export const pictureRoutes = {
  "GET /maps/:id.svg": pictureRoute("svg"),
  "GET /maps/:id.png": pictureRoute("png"),
  "GET /maps/:id.html": pictureRoute("html"),
  "GET /maps/:id.json": pictureRoute("json"),
  "GET /maps/:id.gexf": pictureRoute("gexf"),
  "GET /maps/:id.graphml": pictureRoute("graphml"),

  "GET /embed/:id": route({
    summary:
      "A page that shows a public map with its open filters, for any site to embed. It never signs anyone in",
    access: "open",
    isEmbeddable: true,
    reply: "text/html",
    handle: ({ request, reply }) => sendEmbed(request, reply),
  }),

  "POST /api/export": route({
    summary: "Draws a posted map, which is laid out already, as a file",
    access: "player",
    takesText: "map",
    body: backup,
    query: z.strictObject({ format: z.enum(["svg", "png", "html", "json", "gexf", "graphml"]), ...drawing }),
    reply: "*/*",
    async handle(call) {
      const input = { kind: "backup" as const, bytes: bodyBytes(call.request), drawing: { ...call.query } };
      return send(call, call.query.format, await call.services.renderer.draw(input, call));
    },
  }),
};

function send({ reply }: Call, format: Format, bytes: Bytes): unknown {
  const policy = POLICIES[format];
  if (policy) reply.header("content-security-policy", policy);
  reply.type(MEDIA_TYPES[format] + (format === "png" ? "" : "; charset=utf-8"));
  return sendBytes(reply, bytes);
}
