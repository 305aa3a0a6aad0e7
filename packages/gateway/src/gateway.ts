import { addResolversToSchema, makeExecutableSchema } from "@graphql-tools/schema";
import {
  type CallOptions,
  type Catalog,
  type Connection,
  MetaMapsError,
  type PlanOptions,
  type Row,
  type View,
  type ViewInput,
} from "@metamaps/core";
import { CatalogLookup, knownCatalogs, planView, quote } from "@metamaps/core/internal";
import {
  type ExecutionResult,
  execute,
  GraphQLError,
  type GraphQLFieldResolver,
  type GraphQLSchema,
} from "graphql";
import type { Answer } from "./answer/plan.ts";
import { Plans } from "./answer/plans.ts";
import { collect } from "./query/collect.ts";
import { asGraphQLError, withCodes } from "./query/errors.ts";
import { DEFAULT_LIMITS, type GatewayLimits } from "./query/limits.ts";
import { checkedOperation, documentChecker, operationOf, type Request } from "./query/operation.ts";
import type { Translation } from "./query/parts.ts";
import { modelOf } from "./schema/model.ts";
import { exactScalar } from "./schema/scalars.ts";
import { typeDefinitions } from "./schema/type-definitions.ts";
import { Links } from "./views/links.ts";
import { documentOf } from "./views/to-document.ts";
import { viewOf } from "./views/to-view.ts";

export interface GatewayOptions {
  /** What `connection.profile()` gave, for its inferred keys and relations, those across sources too. */
  readonly catalog?: Catalog | undefined;
  readonly limits?: Partial<GatewayLimits> | undefined;
  /** With "hasura", a timestamp ends in `+00:00` in place of `Z`, and an error's `code` is Hasura's where it has one. */
  readonly spelling?: "metamaps" | "hasura" | undefined;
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
  const isHasura = isSpelledAsHasura(options);
  const catalogs = catalogsOf(connection);
  const { model, profile } = modelOf(catalogs, options.catalog);
  if (model.size === 0)
    throw new MetaMapsError("empty-source", "The source has no tables to make a schema of.");
  const limits = { depth, rows, bytes };
  const plans = new Plans({ connection, model, profile, limits, utc: isHasura ? "+00:00" : undefined });

  // The first root field answers the whole operation, in one snapshot. Each execution has variables of its own.
  const answers = new WeakMap<object, Promise<Answer>>();
  const given = new WeakSet<object>();
  const resolve: GraphQLFieldResolver<Row, CallOptions | null> = (parent, _args, context, info) => {
    const { key, prev } = info.path;
    if (prev || given.has(parent)) return parent[key];
    const pending = answers.get(info.variableValues) ?? plans.ready(info).then((run) => run(context ?? {}));
    answers.set(info.variableValues, pending);
    return pending.then(
      ({ data }) => data[key],
      (error) => Promise.reject(asGraphQLError(error, isHasura)),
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
    async execute(request, call = {}) {
      let isRunning = false;
      try {
        const mistakes = mistakesIn(request);
        const operation = mistakes.length > 0 ? mistakes : operationOf(schema, request);
        if (!("operation" in operation)) return { errors: withCodes(operation, "validation-failed") };
        const run = await plans.ready(operation);
        isRunning = true;
        const { data, isFinished } = await run(call);
        if (isFinished) return { data };
        given.add(data);
        const result = await execute({ ...request, schema, rootValue: data });
        return result.errors ? { ...result, errors: withCodes(result.errors, "unexpected") } : result;
      } catch (thrown) {
        const error = asGraphQLError(thrown, isHasura);
        if (!(error instanceof GraphQLError)) throw error;
        // A variable's value is checked as the plan runs, but before any source is read.
        const hasRun =
          isRunning && !["invalid-value", "invalid-query"].includes((thrown as MetaMapsError).code);
        return { errors: withCodes([error], "validation-failed"), ...(hasRun && { data: null }) };
      }
    },
    async toView(query, { variableValues, operationName } = {}) {
      const operation = checkedOperation(schema, query, { variableValues, operationName });
      // Planning finds the query's mistakes, and names their places in it.
      await plans.check(operation);
      const translation: Translation = {
        depth,
        places: new WeakMap(),
        operand: <T>(value: unknown) => value as T,
      };
      return viewOf(collect(model, translation, operation).parts);
    },
    async toDocument(view, { set, ...call } = {}) {
      const spelled = await connection.spellOut(view, { ...call, profile: options.catalog ?? false });
      return documentOf(
        new Links(catalogs, model),
        schema,
        planView(spelled, knownCatalogs(catalogs, profile, undefined), { set }),
      );
    },
  };
}

function isSpelledAsHasura({ spelling = "metamaps" }: GatewayOptions): boolean {
  if (spelling === "metamaps" || spelling === "hasura") return spelling === "hasura";
  throw new MetaMapsError("invalid-option", `There is no spelling ${quote(spelling)}.`, {
    path: ["spelling"],
    hint: 'Write "metamaps" or "hasura".',
  });
}

function catalogsOf(connection: Connection): CatalogLookup {
  if (typeof connection?.prepare !== "function")
    throw new MetaMapsError("invalid-option", "This is not a connection.", {
      hint: "Give what `await open(…)` returns.",
    });
  return new CatalogLookup(
    Object.fromEntries(connection.sources.map((name) => [name, connection.catalog(name)])),
  );
}
