import {
  type Adapter,
  type AdapterFactory,
  type CallContext,
  defineAdapter,
  MetaMapsError,
  type Reader,
  type Schema,
  type Snapshot,
} from "@metamaps/core";
import { Budget, HttpClient, parseDocument, readDocument } from "@metamaps/http/internal";
import { introspectionFromSchema, isSchema } from "graphql";
import { hasura } from "./conventions/hasura/index.ts";
import { list } from "./conventions/list.ts";
import { relay } from "./conventions/relay.ts";
import { graphqlDialects } from "./dialects/built-in.ts";
import { GRAPHQL_KIND } from "./kind.ts";
import { QueryBuilder } from "./query/builder.ts";
import { capabilitiesOf } from "./query/capabilities.ts";
import type { Endpoint } from "./read/endpoint.ts";
import { executorEndpoint, executorOf } from "./read/executor.ts";
import { Pager } from "./read/pager.ts";
import { GraphqlReader } from "./read/reader.ts";
import { catalogOf } from "./schema/catalog.ts";
import { introspectSchema, parseSchema } from "./schema/load.ts";
import { type GraphqlSettings, settingsSchema } from "./settings.ts";

const description = {
  title: "GraphQL API",
  schemes: GRAPHQL_KIND.schemes,
  settings: settingsSchema,
};
const checked = defineAdapter(description, createAdapter);

/** Reads a GraphQL endpoint, an executable schema or an executor. It sends only queries. */
export const graphqlAdapter: AdapterFactory<GraphqlSettings> = Object.assign(
  (settings: GraphqlSettings) => checked(withSchemaAsData(settings)),
  description,
);

/** A `GraphQLSchema` describes the source, and also answers for it unless a server or an executor is given. */
function withSchemaAsData(settings: GraphqlSettings): GraphqlSettings {
  if (!isSchema(settings?.schema)) return settings;
  const { schema, url, executor = url === undefined ? executorOf(schema) : undefined } = settings;
  return { ...settings, schema: introspectionFromSchema(schema), executor };
}

function createAdapter(settings: GraphqlSettings): Adapter {
  const {
    url,
    schema,
    metadata,
    adminSecret,
    role,
    conventions = [],
    dialects = [],
    pushDown = true,
    executor,
    context,
  } = settings;
  if (url === undefined && schema === undefined && !executor)
    throw new MetaMapsError("invalid-source", "A GraphQL source needs a `url` or a `schema`.", {
      path: ["url"],
    });
  if (context !== undefined && !executor)
    throw new MetaMapsError("invalid-source", "Only an executable schema or an executor takes a `context`.", {
      path: ["context"],
      hint: "A server gets `headers`.",
    });
  const headers = {
    ...(adminSecret !== undefined && { "x-hasura-admin-secret": adminSecret }),
    ...(role !== undefined && { "x-hasura-role": role }),
    ...settings.headers,
  };
  const client = executor
    ? executorEndpoint(executor, settings)
    : url === undefined
      ? undefined
      : new HttpClient(url, { ...settings, headers });
  const builder = new QueryBuilder([...conventions, hasura, relay, list], settings.pageSize);

  function endpoint(): Endpoint {
    if (client) return client;
    throw new MetaMapsError("unsupported", "A GraphQL schema on its own holds no rows.", {
      hint: "Only its schema can be drawn. For rows, give the endpoint's URL, with this file as its `schema` option.",
    });
  }

  function reader(context: CallContext): Required<Reader> & Snapshot {
    const call = { ...context, budget: new Budget(settings) };
    const reader = new GraphqlReader(new Pager(endpoint(), builder, call, settings.maxPages), builder);
    return {
      scan: (request) => reader.run(request),
      run: (_query, step) => reader.run(step),
      follow: (request) => reader.follow(request),
      release: async () => {},
    };
  }

  async function introspect(context: CallContext, isUnfolded: boolean): Promise<Schema> {
    const read =
      schema === undefined
        ? await introspectSchema(endpoint(), context)
        : await parseSchema(await readDocument(schema));
    const model =
      metadata === undefined
        ? undefined
        : await parseDocument(await readDocument(metadata), "The Hasura metadata");
    return catalogOf(
      {
        schema: read,
        conventions: builder.conventions,
        dialects: [...dialects, ...Object.values(graphqlDialects)],
        isUnfolded,
      },
      model,
    );
  }

  return {
    capabilities: capabilitiesOf(builder, pushDown),
    introspect: (context) => introspect(context, false),
    introspectAsBefore: (context) => introspect(context, true),
    snapshot: async (context) => reader(context),
    scan: (request, context) => reader(context).scan(request, context),
    run: (query, step, context) => reader(context).run(query, step, context),
    follow: (request, context) => reader(context).follow(request, context),
    close: () => client?.close(),
  };
}
