import { fork } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { json } from "node:stream/consumers";
import jsonServer from "json-server";

// Vitest would import a second copy of graphql, which refuses the first one's schemas.
const require = createRequire(import.meta.url);
const { makeExecutableSchema } = require("@graphql-tools/schema");
const { graphql } = require("graphql");

const stops = [];

export async function stopAll() {
  await Promise.all(stops.splice(0).map((stop) => stop()));
}

/** Serves a handler on loopback, and records each request. */
export async function listen(handler) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push({ method: request.method, url: request.url, headers: request.headers });
    handler(request, response, requests.at(-1));
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  stops.push(() => server.close().closeAllConnections());
  return { url: `http://127.0.0.1:${server.address().port}`, requests };
}

export function reply(response, body, status = 200, headers = {}) {
  response.writeHead(status, { "content-type": "application/json", ...headers });
  response.end(typeof body === "string" ? body : JSON.stringify(body));
}

/** Answers each GET with what `answer(url, request)` returns: a body, or `[status, body, headers]` under `raw`. */
export function serveJson(answer) {
  return listen((request, response) => {
    const body = answer(new URL(request.url, `http://${request.headers.host}`), request);
    if (body?.raw) reply(response, body.raw[1], body.raw[0], body.raw[2]);
    else reply(response, body ?? {}, body === undefined ? 404 : 200);
  });
}

/** graphql-js validates and runs each document. Resolvers get the request's headers as their context. */
export async function serveGraphql(typeDefs, resolvers, spell = JSON.stringify) {
  const schema = makeExecutableSchema({ typeDefs, resolvers });
  const server = await listen(async (request, response, record) => {
    if (request.method === "POST") record.body = await json(request);
    const { query = new URL(request.url, "http://any").searchParams.get("query") ?? "", variables } =
      record.body ?? {};
    reply(
      response,
      spell(
        await graphql({ schema, source: query, variableValues: variables, contextValue: request.headers }),
      ),
    );
  });
  return { ...server, typeDefs, origin: server.url, url: `${server.url}/graphql` };
}

/** The real json-server, over collections in memory. */
export function serveCollections(collections, files = {}) {
  const app = jsonServer.create();
  for (const [path, content] of Object.entries(files))
    app.get(path, (_request, response) => response.json(content));
  app.use(
    jsonServer.defaults({ logger: false, readOnly: true, noGzip: true }),
    jsonServer.router(collections),
  );
  return listen((request, response) => app(request, response));
}

/** The real PostGraphile. Resolves to a function that gives a database's endpoint. */
export async function startPostGraphile(postgres) {
  const child = fork(new URL("../../postgraphile/serve.js", import.meta.url), [postgres], { execArgv: [] });
  stops.push(() => child.kill());
  const [port] = await Promise.race([
    once(child, "message"),
    once(child, "exit").then(() => Promise.reject(new Error("PostGraphile did not start."))),
  ]);
  return (database) => `http://127.0.0.1:${port}/${database}/graphql`;
}
