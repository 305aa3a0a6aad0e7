import { fork } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { json } from "node:stream/consumers";
import jsonServer from "json-server";

// Vitest would import a second copy of graphql, which refuses the first one's schemas.
export const require = createRequire(import.meta.url);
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
  return { ...(await serveSchema(makeExecutableSchema({ typeDefs, resolvers }), spell)), typeDefs };
}

export async function serveSchema(schema, spell = JSON.stringify) {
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
  return { ...server, origin: server.url, url: `${server.url}/graphql` };
}

/** Stands before a server, to count its answers' bytes or, with `tamper(request)`, to change what it is asked. */
export async function serveRelay(target, tamper = (request) => request) {
  const { origin, pathname } = new URL(target);
  const server = await listen(async (request, response, record) => {
    const body = request.method === "POST" ? await json(request) : undefined;
    const { host: _host, connection: _connection, "content-length": _length, ...headers } = request.headers;
    const sent = tamper({ url: request.url, body: structuredClone(body) });
    if (sent.answer) return reply(response, sent.answer, sent.status);
    const answer = await fetch(origin + sent.url, {
      method: request.method,
      headers,
      body: sent.body && JSON.stringify(sent.body),
    });
    const text = await answer.text();
    Object.assign(record, { body, bytes: Buffer.byteLength(text) });
    reply(response, text, answer.status, {
      "content-type": answer.headers.get("content-type") ?? "text/plain",
    });
  });
  return { ...server, url: server.url + pathname };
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
