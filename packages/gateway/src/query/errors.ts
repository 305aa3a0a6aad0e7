import { type ErrorCode, MetaMapsError } from "@metamaps/core";
import { GraphQLError } from "graphql";

const HASURA_CODES: Partial<Record<ErrorCode, string>> = {
  "invalid-query": "validation-failed",
  "invalid-value": "data-exception",
  unsupported: "not-supported",
  "permission-denied": "permission-error",
};

/** Our error as GraphQL carries it. Where `code` is Hasura's, ours is in `reason`. */
export function asGraphQLError(error: unknown, isHasura = false): unknown {
  if (!(error instanceof MetaMapsError)) return error;
  const { code, path, hint } = error;
  const codes = isHasura ? { code: HASURA_CODES[code] ?? code, reason: code } : { code };
  return new GraphQLError(error.message, {
    originalError: error,
    extensions: { ...codes, path, ...(hint && { hint }) },
  });
}

/** graphql-js gives its own errors no code. They get Hasura's. */
export function withCodes(errors: readonly GraphQLError[], code: string): readonly GraphQLError[] {
  for (const { extensions } of errors) extensions.code ??= code;
  return errors;
}
