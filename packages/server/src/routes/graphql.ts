import { MetaMapsError, parseJson } from "@metamaps/core";
import { createGateway, type Gateway, parseQuery } from "@metamaps/gateway";
import { type DocumentNode, type ExecutionArgs, validate } from "graphql";
import { createHandler } from "graphql-http";
import { LRUCache } from "lru-cache";
import * as z from "zod";
import { graphiqlPage, sendGraphiqlFile } from "../http/graphiql.ts";
import { notSignedIn } from "../http/mount.ts";
import { type Call, route } from "../http/route.ts";
import type { ServerLimits } from "../options.ts";
import { findConnection } from "../sources/offer.ts";
import type { Opened } from "../sources/sources.ts";

const MOST_CONNECTIONS = 20;
const REMEMBERED_CHARACTERS = 200_000;

/** A gateway with the documents that have been found valid for it, by their text. */
interface Endpoint {
  readonly gateway: Gateway;
  readonly documents: LRUCache<string, DocumentNode>;
}

const endpoints = new WeakMap<Opened, Endpoint>();

export const graphqlRoutes = {
  "POST /graphql/:name": route({
    summary:
      "GraphQL over HTTP. Several connections, as `a,b`, make one schema with the relations between them",
    access: "player",
    takesText: "query",
    body: z.object({
      query: z.string(),
      variables: z.record(z.string(), z.unknown()).nullish(),
      operationName: z.string().nullish(),
    }),
    reply: "application/graphql-response+json",
    handle: answer,
  }),

  "GET /graphql/:name": route({
    summary: "GraphQL over HTTP, or for a browser, GraphiQL",
    access: "anyone",
    query: z.looseObject({
      query: z.string().optional(),
      variables: z.string().optional(),
      operationName: z.string().optional(),
    }),
    reply: "application/graphql-response+json",
    async handle(call) {
      const isBrowser = call.request.headers.accept?.includes("text/html") && call.query.query === undefined;
      return isBrowser ? graphiqlPage(call.reply) : answer(call);
    },
  }),

  "GET /graphiql/:name": route({
    summary: "GraphiQL's scripts and styles",
    access: "open",
    reply: "*/*",
    handle: ({ request, reply, params }) => sendGraphiqlFile(request, reply, params.name),
  }),
};

/** The gateway over open sources, made once for each state of their catalogs. */
export async function endpointOf(
  opened: Opened,
  names: readonly string[],
  limits: ServerLimits,
  signal: AbortSignal,
): Promise<Endpoint> {
  const known = endpoints.get(opened);
  if (known) return known;
  const { connection, profile } = opened;
  // A stored profile knows only its own source's relations.
  const catalog = names.length > 1 ? await connection.profile({ signal }) : profile;
  const endpoint: Endpoint = {
    gateway: await createGateway(connection, {
      catalog,
      limits: { depth: limits.queryDepth, rows: limits.queryRows },
    }),
    documents: new LRUCache({
      maxSize: REMEMBERED_CHARACTERS,
      sizeCalculation: (_document, text) => text.length,
    }),
  };
  endpoints.set(opened, endpoint);
  return endpoint;
}

async function answer(call: Call): Promise<unknown> {
  const { services, player, params, signal } = call;
  if (!player) throw notSignedIn();
  const names = [...new Set(params.name.split(","))];
  if (names.length > MOST_CONNECTIONS)
    throw new MetaMapsError("too-large", `One schema joins at most ${MOST_CONNECTIONS} connections.`);
  const wanted = names.map(async (name) => ({ connection: await findConnection(services, player.id, name) }));
  return services.sources.use(await Promise.all(wanted), { signal, wantsProfile: true }, async (opened) =>
    respond(await endpointOf(opened, names, services.limits, signal), call),
  );
}

async function respond({ gateway, documents }: Endpoint, { request, reply, signal }: Call): Promise<unknown> {
  let text = "";
  let failure: unknown;
  const handler = createHandler({
    schema: gateway.schema,
    parse(source) {
      text = String(source);
      try {
        return documents.get(text) ?? parseQuery(text);
      } catch (error) {
        failure = error;
        throw error;
      }
    },
    validate(schema, document) {
      const mistakes = documents.get(text) === document ? [] : validate(schema, document);
      if (mistakes.length === 0) documents.set(text, document);
      return mistakes;
    },
    async execute(args) {
      const result = await gateway.execute(
        { ...args, variableValues: exactVariables(request, args) },
        { signal },
      );
      failure = result.data ? undefined : result.errors?.[0]?.originalError;
      return result;
    },
  });
  const { method, url, headers } = request;
  const [body, init] = await handler({
    method,
    url,
    headers,
    body: (request.body as string | undefined) ?? null,
    raw: request,
    context: undefined,
  });
  // A limit, or a source that is down, is answered as on every other route.
  if (failure instanceof MetaMapsError && !failure.code.startsWith("invalid-")) throw failure;
  return reply
    .code(init.status)
    .headers(init.headers ?? {})
    .send(body);
}

/** graphql-http has checked the variables, but read their numbers as doubles. */
function exactVariables(
  { method, query, body }: Call["request"],
  { variableValues }: ExecutionArgs,
): ExecutionArgs["variableValues"] {
  if (!variableValues) return undefined;
  const given =
    method === "POST"
      ? (parseJson(body as string) as { variables: unknown }).variables
      : parseJson((query as { variables: string }).variables);
  return given as ExecutionArgs["variableValues"];
}
