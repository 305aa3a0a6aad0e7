import { type Connection, MetaMapsError, parseJson } from "@metamaps/core";
import { createGateway, type Gateway, type GatewayOptions, parseQuery } from "@metamaps/gateway";
import { type DocumentNode, type ExecutionArgs, GraphQLError, validate, visit } from "graphql";
import { createHandler } from "graphql-http";
import { LRUCache } from "lru-cache";
import { isOpen } from "../audience.ts";
import { answerTooLarge, type Bytes, bytesOf } from "../workers/bytes.ts";
import { type JobContext, type JobSources, onSources } from "./job.ts";
import type { ViewJobInput } from "./views.ts";

const REMEMBERED_CHARACTERS = 200_000;
const LARGEST_BATCH = 25;

type Spelling = NonNullable<GatewayOptions["spelling"]>;

/** A gateway with the documents that have been found valid for it, by their text. */
interface Endpoint {
  readonly gateway: Gateway;
  readonly documents: LRUCache<string, DocumentNode>;
}

interface HttpQuery {
  readonly method: string;
  readonly url: string;
  readonly headers: Record<"accept" | "content-type", string | undefined>;
  readonly body: string | null;
  readonly spelling: Spelling;
}

interface HttpAnswer {
  readonly status: number;
  readonly headers: Record<string, string>;
  readonly bytes: Bytes;
  /** The profile that is under way may change the answer: the query is not valid yet, or asks for the schema. */
  readonly awaitsProfile: boolean;
}

type TextAnswer = Omit<HttpAnswer, "bytes"> & { readonly text: string };

const endpoints = {
  metamaps: new WeakMap<Connection, Endpoint>(),
  hasura: new WeakMap<Connection, Endpoint>(),
};

export const viewAsQuery = onSources(async (sources, { view, set }: ViewJobInput, context) => {
  const { gateway } = await endpointOf(sources, context, "metamaps");
  return { query: await gateway.toDocument(view, { ...sources.call, set }) };
});

export const answerQuery = onSources(async (sources, query: HttpQuery, context): Promise<HttpAnswer> => {
  const isBatch = query.method === "POST" && /^\s*\[/.test(query.body ?? "");
  const { text, ...rest } = await (isBatch ? answerBatch : answerOne)(sources, query, context);
  return { ...rest, bytes: bytesOf(text) };
});

/** A list of requests, as Apollo's clients send it, gets the list of their answers. */
async function answerBatch(sources: JobSources, query: HttpQuery, context: JobContext): Promise<TextAnswer> {
  const requests = parseJson(query.body ?? "", "The body") as unknown[];
  if (requests.length > LARGEST_BATCH) {
    throw new MetaMapsError("too-large", `A batch holds at most ${LARGEST_BATCH} requests.`, {
      hint: "Send several batches.",
    });
  }
  const texts: string[] = [];
  let length = 0;
  for (const request of requests) {
    const answer = await answerOne(sources, { ...query, body: JSON.stringify(request) }, context);
    // An answer with no body refuses the headers, which all of the requests share.
    if (answer.awaitsProfile || answer.text === "") return answer;
    length += answer.text.length;
    if (length > context.limits.answer) throw answerTooLarge(context.limits.answer);
    texts.push(answer.text);
  }
  const headers = { "content-type": "application/json; charset=utf-8" };
  return { status: 200, headers, text: `[${texts.join(",")}]`, awaitsProfile: false };
}

async function answerOne(sources: JobSources, query: HttpQuery, context: JobContext): Promise<TextAnswer> {
  const { gateway, documents } = await endpointOf(sources, context, query.spelling);
  const { isProfiling = false } = context.loan;
  let text = "";
  let failure: unknown;
  let awaitsProfile = false;
  const handler = createHandler({
    schema: gateway.schema,
    formatError: withCode,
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
      awaitsProfile = isProfiling && (mistakes.length > 0 || asksForSchema(document));
      return mistakes;
    },
    async execute(args) {
      const variableValues = exactVariables(query, args);
      const result = await gateway.execute({ ...args, variableValues }, sources.call);
      failure = result.errors?.map(({ originalError }) => originalError).find(endsRequest);
      // A variable, too, may name a relationship that is still to be found.
      awaitsProfile ||= isProfiling && result.errors !== undefined && result.data === undefined;
      return result.errors ? { ...result, errors: result.errors.map(withoutValues) } : result;
    },
  });
  const [body, { status, headers = {} }] = await handler({ ...query, raw: undefined, context: undefined });
  if (endsRequest(failure)) throw failure;
  return { status, headers, text: body ?? "", awaitsProfile };
}

/** The gateway over open sources, made once for each state of their catalogs. */
async function endpointOf(
  { connection, profile }: JobSources,
  context: JobContext,
  spelling: Spelling,
): Promise<Endpoint> {
  const known = endpoints[spelling].get(connection);
  if (known) return known;
  const { limits, loan, signal } = context;
  // A stored profile knows only its own source's relations.
  const catalog = loan.sources.length > 1 ? await connection.profile({ signal }) : profile;
  const endpoint: Endpoint = {
    gateway: await createGateway(connection, {
      catalog,
      spelling,
      limits: { depth: limits.queryDepth, rows: limits.queryRows, bytes: limits.answer },
    }),
    documents: new LRUCache({
      maxSize: REMEMBERED_CHARACTERS,
      sizeCalculation: (_document, text) => text.length,
    }),
  };
  endpoints[spelling].set(connection, endpoint);
  return endpoint;
}

/** A limit, or a source's failure, is answered as on every other route. A mistake in the query is GraphQL's to tell. */
function endsRequest(error: unknown): boolean {
  return error instanceof MetaMapsError && !(error.code.startsWith("invalid-") && isOpen(error));
}

/** graphql-http gives its own errors no code. They get Hasura's. */
function withCode(error: Readonly<GraphQLError | Error>): GraphQLError {
  if (!(error instanceof GraphQLError))
    return new GraphQLError(error.message, { extensions: { code: "parse-failed" } });
  error.extensions.code ??= "validation-failed";
  return error;
}

/** graphql-js quotes a value that it cannot write. Only such errors have a place in the answer. */
function withoutValues(error: GraphQLError): GraphQLError {
  const { nodes, path, originalError, extensions } = error;
  if (!path || originalError instanceof MetaMapsError) return error;
  const message = "The source's value is missing, or does not fit the field's type.";
  return new GraphQLError(message, { nodes, path, extensions: { code: extensions.code } });
}

function asksForSchema(document: DocumentNode): boolean {
  let isFound = false;
  visit(document, {
    Field({ name }) {
      isFound ||= name.value === "__schema" || name.value === "__type";
    },
  });
  return isFound;
}

/** graphql-http has checked the variables, but read their numbers as doubles. */
function exactVariables(
  { method, url, body }: HttpQuery,
  args: ExecutionArgs,
): ExecutionArgs["variableValues"] {
  if (!args.variableValues) return undefined;
  const given =
    method === "POST"
      ? (parseJson(body ?? "") as { variables: unknown }).variables
      : parseJson(new URLSearchParams(url.slice(url.indexOf("?"))).get("variables") ?? "");
  return given as ExecutionArgs["variableValues"];
}
