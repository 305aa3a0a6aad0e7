import { type Credentials, MetaMapsError } from "@metamaps/core";
import { type Call, HttpClient, type HttpSettings } from "@metamaps/http/internal";
import { type DocumentNode, execute, type GraphQLSchema, parse } from "graphql";
import type { Endpoint } from "./endpoint.ts";

/** Answers a document, as an executor of GraphQL Tools does. */
export type Executor = (request: {
  document: DocumentNode;
  variables: Record<string, unknown>;
  // biome-ignore lint/suspicious/noExplicitAny: it is whatever the host's own resolvers take
  context: any;
  signal: AbortSignal;
}) => unknown;

/** It is never asked for. Errors name it. */
const ADDRESS = "http://executor/";
const FOR_REQUESTS = [
  ...[
    "url",
    "headers",
    "getHeaders",
    "token",
    "user",
    "password",
    "apiKey",
    "adminSecret",
    "role",
    "proxy",
    "fetch",
  ],
];

export function executorOf(schema: GraphQLSchema): Executor {
  return ({ document, variables, context }) =>
    execute({ schema, document, variableValues: variables, contextValue: context });
}

/** An executor in the place of a server, under the same time-out, limits and budget. */
export function executorEndpoint(
  executor: Executor,
  settings: HttpSettings & { context?: unknown },
): Endpoint {
  const stray = FOR_REQUESTS.find((name) => Reflect.get(settings, name) !== undefined);
  if (stray)
    throw new MetaMapsError(
      "invalid-source",
      `An executor sends no request, so it has no use for "${stray}".`,
      {
        path: [stray],
        hint: "Leave it out. Resolvers get `context`.",
      },
    );
  // Each call has a client of its own, so that no context can reach another caller's request.
  const clients = new WeakMap<Call, HttpClient>();
  const clientFor = ({ credentials }: Call): HttpClient => {
    const context = contextIn(credentials) ?? settings.context;
    return new HttpClient(ADDRESS, {
      ...settings,
      environment: undefined,
      async fetch(_url, { body = "", signal }) {
        const { query, variables } = JSON.parse(body);
        const result = await executor({ document: parse(query), variables, context, signal });
        return new Response(
          JSON.stringify(result, (_, value) => (typeof value === "bigint" ? `${value}` : value)),
        );
      },
    });
  };
  return {
    url: new URL(ADDRESS),
    async send(request, call) {
      const client = clients.get(call) ?? clientFor(call);
      clients.set(call, client);
      return client.send(request, { ...call, credentials: undefined });
    },
    close: () => undefined,
  };
}

/** A credential that went unused would leave the call with the rights of whoever opened the source. */
function contextIn({ context, ...rest }: Credentials = {}): unknown {
  const stray = Object.keys(rest).find((name) => rest[name] !== undefined);
  if (stray === undefined) return context;
  throw new MetaMapsError(
    "invalid-option",
    `An executor takes no credential called ${JSON.stringify(stray)}.`,
    {
      path: ["credentials", stray],
      hint: "Give `context`, which its resolvers get.",
    },
  );
}
