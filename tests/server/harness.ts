import { randomUUID } from "node:crypto";
import { request } from "node:http";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { defineAdapter } from "@metamaps/core";
import { startServer } from "@metamaps/server";
import { SignJWT } from "jose";
import { afterAll, vi } from "vitest";
import * as z from "zod";
import { scratchFolder } from "../support/scratch.ts";

/** The bundle's worker starts in a third of the time, so all tests but one file's take that. */
const worker = vi.hoisted(() => ({ isBundled: true }));
vi.mock("../../packages/server/src/assets.ts", async (original) => {
  const real = await original<any>();
  const { fileURLToPath } = await import("node:url");
  const bundled = fileURLToPath(new URL("../../dist/worker.js", import.meta.url));
  return {
    ...real,
    pathOf: (name) => (name === "#worker" && worker.isBundled ? bundled : real.pathOf(name)),
  };
});

export function useUnbundledWorker() {
  worker.isBundled = false;
}

export const SECRET = "a secret of more than thirty-two characters";
export const TOKEN = "the-token-of-the-operator";
export const SITE = "maps.example.org";
export const JWT = { type: "HS256", key: "a signing key of more than thirty-two characters" };

/** A small view of the demo, with one filter to open to readers and one to keep closed. */
export const VIEW = {
  version: 1,
  title: "Guilds",
  sources: { demo: {} },
  nodes: [
    { id: "guild", fields: ["name"] },
    { id: "player", fields: [], z: 1 },
  ],
  edges: [{ from: "player", to: "guild" }],
  filters: [
    { id: "realm", kind: "value", node: "guild", field: "realm_id", value: 1 },
    { id: "role", kind: "multivalue", node: "player", field: "role" },
  ],
};

export function jwtFor(id, { key = JWT.key, expires = "5m", stringify = false } = {}) {
  const claims = { "x-hasura-default-role": "player", "x-hasura-user-id": id };
  return new SignJWT({ "https://hasura.io/jwt/claims": stringify ? JSON.stringify(claims) : claims })
    .setProtectedHeader({ alg: "HS256" })
    .setExpirationTime(expires)
    .sign(new TextEncoder().encode(key));
}

/** Sends "METHOD /path" as one caller. Unlike fetch, it can set the Host. */
export function clientOf(url, token, host?) {
  return (route, body?, { headers = {}, signal = undefined } = {}) =>
    new Promise<any>((resolve, reject) => {
      const [method, path] = route.split(" ");
      const all = {
        ...(host && { host }),
        ...(token && { authorization: `Bearer ${token}` }),
        ...(body !== undefined && { "content-type": "application/json" }),
        ...headers,
      };
      request(url + path, { method, headers: all, signal }, async (response) => {
        const bytes = await buffer(response);
        const text = bytes.toString();
        const json = text && /json/.test(response.headers["content-type"]) ? JSON.parse(text) : undefined;
        resolve({
          status: response.statusCode,
          headers: response.headers,
          bytes,
          text,
          json,
          code: json?.error?.code,
        });
      })
        .on("error", reject)
        .end(typeof body === "object" ? JSON.stringify(body) : body);
    });
}

/** Call it at the top level. The function that it returns starts real servers, which stop after the file's tests. */
export function servers() {
  const folder = scratchFolder();
  const running = [];
  afterAll(() => Promise.all(running.map((server) => server.close())));
  return async ({ shared = undefined, ...rest } = {}) => {
    const log = [];
    const options = {
      store: join(folder, `${randomUUID()}.sqlite`),
      secret: SECRET,
      token: TOKEN,
      log: { write: (line) => log.push(line) },
      ...rest,
      shared: shared && { publicUrl: `https://${SITE}`, ...shared },
    };
    const server = await startServer(options);
    running.push(server);
    const as = (token?) => clientOf(server.url, token, shared && SITE);
    return {
      ...server,
      log,
      store: options.store,
      as,
      operator: as(TOKEN),
      player: async (id) => as(await jwtFor(id)),
    };
  };
}

export async function profiled(call, name) {
  for (;;) {
    const { json } = await call(`GET /api/connections/${name}/profile`);
    if (json.status !== "running") return json;
    await new Promise((resolve) => setTimeout(resolve, 20));
  }
}

/** An adapter of one table, `t`, whose scans wait while the gate is shut. */
export function gatedAdapter() {
  const settings = z.object({ url: z.string(), key: z.string().optional().meta({ secret: true }) });
  const gate = { scans: [], isShut: false };
  const adapter = defineAdapter({ title: "Gated", schemes: ["gated"], settings }, () => ({
    introspect: () => ({ tables: [{ name: "t", key: ["id"], fields: [{ name: "id", type: "integer" }] }] }),
    async *scan(_request, { signal }) {
      if (gate.isShut) {
        await new Promise((resolve, reject) => {
          gate.scans.push({ signal, release: resolve });
          signal.addEventListener("abort", () => reject(signal.reason));
        });
      }
      yield [{ id: 1 }, { id: 2 }];
    },
  }));
  return { gate, adapter };
}
