import { MetaMapsError } from "@metamaps/core";
import {
  type DocumentNode,
  type ExecutionArgs,
  GraphQLError,
  type GraphQLSchema,
  getOperationAST,
  getVariableValues,
  Kind,
  validate,
} from "graphql";
import type { Operation } from "./collect.ts";
import { parseQuery } from "./limits.ts";

export type Request = Pick<ExecutionArgs, "document" | "variableValues" | "operationName">;

/** Gives what is wrong with a request's document. One that has passed is not validated again. */
export function documentChecker(schema: GraphQLSchema): (request: Request) => readonly GraphQLError[] {
  const valid = new WeakSet<DocumentNode>();
  return (request) => {
    const document = request?.document;
    if (valid.has(document)) return [];
    if (document?.kind !== Kind.DOCUMENT) {
      throw new MetaMapsError("invalid-query", "The request has no parsed document.", {
        hint: "Call execute({ document: parseQuery(text) }).",
      });
    }
    const mistakes = validate(schema, document);
    if (mistakes.length === 0) valid.add(document);
    return mistakes;
  };
}

/** The operation that a request means, with its variables coerced, or else what is wrong with it. */
export function operationOf(schema: GraphQLSchema, request: Request): Operation | readonly GraphQLError[] {
  const { document, operationName, variableValues } = request;
  const operation = getOperationAST(document, operationName);
  if (!operation) return [new GraphQLError("Name one of the document's operations.")];
  if (operation.operation !== "query")
    return [new GraphQLError("The gateway only reads.", { nodes: operation })];
  const { coerced, errors } = getVariableValues(
    schema,
    operation.variableDefinitions ?? [],
    variableValues ?? {},
    { maxErrors: 20 },
  );
  if (errors) return errors;
  const fragments: Operation["fragments"] = Object.create(null);
  for (const part of document.definitions)
    if (part.kind === Kind.FRAGMENT_DEFINITION) fragments[part.name.value] = part;
  return { schema, operation, fragments, variableValues: coerced };
}

/** The same from a query's text, with each mistake as one of our problems. */
export function checkedOperation(
  schema: GraphQLSchema,
  text: string,
  rest: Omit<Request, "document">,
): Operation {
  let document: DocumentNode;
  try {
    document = parseQuery(text);
  } catch (error) {
    if (!(error instanceof GraphQLError)) throw error;
    throw invalidQuery([error]);
  }
  const mistakes = validate(schema, document);
  const found = mistakes.length > 0 ? mistakes : operationOf(schema, { ...rest, document });
  if ("operation" in found) return found;
  throw invalidQuery(found);
}

function invalidQuery(errors: readonly GraphQLError[]): MetaMapsError {
  const problems = errors.map(({ message, locations: [place] = [] }) => ({
    code: "invalid-query" as const,
    message: place ? `At line ${place.line}, column ${place.column} of the query: ${message}` : message,
  }));
  return new MetaMapsError("invalid-query", problems.map(({ message }) => message).join("\n"), { problems });
}
