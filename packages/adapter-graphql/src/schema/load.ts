import { type CallContext, MetaMapsError } from "@metamaps/core";
import { parseDocument, valueAt } from "@metamaps/http/internal";
import {
  buildClientSchema,
  buildSchema,
  type GraphQLError,
  type GraphQLSchema,
  getIntrospectionQuery,
  type IntrospectionQuery,
} from "graphql";
import { type Endpoint, post } from "../read/endpoint.ts";

// Published schemas break small rules, as GitHub's does by defining fields twice, so none is validated.
const LENIENT = { assumeValid: true, assumeValidSDL: true, noLocation: true };

export async function introspectSchema(client: Endpoint, context: CallContext): Promise<GraphQLSchema> {
  try {
    return await parseSchema(await post(client, { text: getIntrospectionQuery(), params: {} }, context));
  } catch (error) {
    const isRefusal =
      error instanceof MetaMapsError &&
      (/introspect|__schema/i.test(error.message) || error.message.startsWith("The GraphQL server"));
    if (!isRefusal || error.code === "authentication-failed") throw error;
    throw new MetaMapsError("permission-denied", `The server does not give its schema. ${error.message}`, {
      hint: 'Where introspection is off, give the schema as a file: the setting `schema: "schema.graphql"`.',
    });
  }
}

/** SDL, or the result of the introspection query, with or without its `data`. */
export async function parseSchema(content: string | object): Promise<GraphQLSchema> {
  const isSdl = typeof content === "string" && !content.trimStart().startsWith("{");
  const result = isSdl ? undefined : await parseDocument(content, "The schema");
  try {
    const schema = isSdl
      ? buildSchema(content, LENIENT)
      : buildClientSchema((valueAt(result, ["data"]) ?? result) as IntrospectionQuery, LENIENT);
    if (!schema.getQueryType()) throw new Error("it has no query type.");
    return schema;
  } catch (error) {
    const { message, locations } = error as GraphQLError;
    const place = locations?.[0] ? `, at line ${locations[0].line}` : "";
    throw new MetaMapsError(
      "invalid-source",
      `The GraphQL schema cannot be read${place}: ${message.slice(0, 200)}`,
      {
        path: ["schema"],
        hint: "Give SDL, or the JSON result of the introspection query.",
      },
    );
  }
}
