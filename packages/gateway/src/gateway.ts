import { addResolversToSchema, makeExecutableSchema } from "@graphql-tools/schema";
import {
  type CallOptions,
  type Catalog,
  type Connection,
  MetaMapsError,
  type PlanOptions,
  type View,
  type ViewInput,
} from "@metamaps/core";
import { type Fetcher, planView, readSteps } from "@metamaps/core/internal";
import {
  type ExecutionResult,
  execute,
  GraphQLError,
  type GraphQLFieldResolver,
  type GraphQLSchema,
} from "graphql";
import { collect, type Operation } from "./query/collect.ts";
import { DEFAULT_LIMITS, type GatewayLimits } from "./query/limits.ts";
import {
  asGraphQLError,
  checkedOperation,
  documentChecker,
  operationOf,
  type Request,
} from "./query/operation.ts";
import type { Part } from "./query/selection.ts";
import { type Answer, answerRoot } from "./resolve/answer.ts";
import { Reading } from "./resolve/reading.ts";
import { modelOf } from "./schema/model.ts";
import { exactScalar } from "./schema/scalars.ts";
import { typeDefinitions } from "./schema/type-definitions.ts";
import { documentOf } from "./views/to-document.ts";
import { viewOf } from "./views/to-view.ts";

export interface GatewayOptions {
  /** What `connection.profile()` gave, for its inferred keys and relations, those across sources too. */
  readonly catalog?: Catalog | undefined;
  readonly limits?: Partial<GatewayLimits> | undefined;
}

export interface Gateway {
  /** For any GraphQL server. Its context may hold a `signal` and `credentials`. */
  readonly schema: GraphQLSchema;
  /** graphql-js's `validate` and `execute`, and several times as fast on a large answer. */
  execute(request: Request, options?: CallOptions): Promise<ExecutionResult>;
  /** A view of the rows that a query returns. */
  toView(query: string, options?: Omit<Request, "document"> & CallOptions): Promise<View>;
  /** A query for the rows that a view shows. */
  toDocument(view: ViewInput, options?: Pick<PlanOptions, "set"> & CallOptions): Promise<string>;
}

/** A read-only GraphQL schema in Hasura's dialect, over a connection's sources. */
export async function createGateway(connection: Connection, options: GatewayOptions = {}): Promise<Gateway> {
  const {
    depth = DEFAULT_LIMITS.depth,
    rows = DEFAULT_LIMITS.rows,
    bytes = DEFAULT_LIMITS.bytes,
  } = options.limits ?? {};
  const limits = { depth, rows, bytes };
  const catalogs = await readSteps(connection, {}, async (fetcher) => fetcher.catalogs);
  const model = modelOf(catalogs, options.catalog);
  if (model.size === 0)
    throw new MetaMapsError("empty-source", "The source has no tables to make a schema of.");

  // The answer does not wait for its snapshots to be released, which takes another round trip.
  const answer = (parts: readonly Part[], { signal, credentials, maxBytes = bytes }: CallOptions = {}) =>
    new Promise<{ data: Answer; isWellTyped: boolean }>((deliver, fail) => {
      const read = async (fetcher: Fetcher): Promise<void> => {
        const reading = new Reading(fetcher, limits);
        deliver({ data: await answerRoot(reading, parts), isWellTyped: reading.isWellTyped });
      };
      readSteps(connection, { signal, credentials, maxBytes }, read).catch(fail);
    });

  // The first root field answers the whole operation, in one snapshot. Each execution has variables of its own.
  const answers = new WeakMap<object, Promise<{ data: Answer }>>();
  const given = new WeakSet<object>();
  const answerOnce = async (operation: Operation, context: CallOptions | null): Promise<{ data: Answer }> =>
    answer(collect(model, limits, operation).parts, context ?? {});
  const resolve: GraphQLFieldResolver<Answer, CallOptions> = (parent, _args, context, info) => {
    const { key, prev } = info.path;
    if (prev || given.has(parent)) return parent[key];
    const pending = answers.get(info.variableValues) ?? answerOnce(info, context);
    answers.set(info.variableValues, pending);
    return pending.then(
      ({ data }) => data[key],
      (error) => Promise.reject(asGraphQLError(error)),
    );
  };

  const { text, scalars } = typeDefinitions(model);
  const schema = addResolversToSchema({
    schema: makeExecutableSchema({ typeDefs: text, assumeValidSDL: true }),
    resolvers: Object.fromEntries(scalars.map((name) => [name, exactScalar(name)])),
    defaultFieldResolver: resolve,
    updateResolversInPlace: true,
  });

  const mistakesIn = documentChecker(schema);

  return {
    schema,
    async execute(request, call) {
      const errors = mistakesIn(request);
      if (errors.length > 0) return { errors };
      const operation = operationOf(schema, request);
      if (!("operation" in operation)) return { errors: operation };
      let isRunning = false;
      try {
        const { parts, introspects } = collect(model, limits, operation);
        isRunning = true;
        const { data, isWellTyped } = await answer(parts, call);
        if (isWellTyped && !introspects) return { data };
        given.add(data);
        return await execute({ ...request, schema, rootValue: data });
      } catch (thrown) {
        const error = asGraphQLError(thrown);
        if (!(error instanceof GraphQLError)) throw error;
        return { errors: [error], ...(isRunning && { data: null }) };
      }
    },
    async toView(query, { variableValues, operationName, ...call } = {}) {
      const { parts } = collect(
        model,
        limits,
        checkedOperation(schema, query, { variableValues, operationName }),
      );
      return readSteps(connection, call, (fetcher) => viewOf(fetcher, parts));
    },
    async toDocument(view, { set, ...call } = {}) {
      const spelled = await connection.spellOut(view, { ...call, profile: options.catalog ?? false });
      return documentOf(model, schema, planView(spelled, catalogs, { set }));
    },
  };
}
