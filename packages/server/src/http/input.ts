import { MetaMapsError, type Problem, parseJson } from "@metamaps/core";
import { quote, throwProblems, validate } from "@metamaps/core/internal";
import type * as z from "zod";
import { type Bytes, bytesOf } from "../workers/bytes.ts";

export function checkedBody<Body>(schema: z.ZodType<Body>, text: string): Body {
  const body = parseJson(text, "The body");
  try {
    return validate(schema, body, "invalid-request");
  } catch (error) {
    if (error instanceof MetaMapsError)
      throwProblems(error.problems.map((problem) => namingMissing(problem, body, "The body's key")));
    throw error;
  }
}

export function checkedQuery<Query>(schema: z.ZodType<Query>, query: object): Query | undefined {
  const { data, error } = schema.safeParse({ ...query });
  const problems = (error?.issues ?? []).map(
    ({ path, message }): Problem => ({
      code: "invalid-request",
      path: path.map(String),
      message: `${message}.`,
      hint: "/openapi.json lists each route's parameters.",
    }),
  );
  throwProblems(problems.map((problem) => namingMissing(problem, query, "The parameter")));
  return data;
}

/** Many clients show only the message, so that must say what is missing. */
function namingMissing(problem: Problem, input: unknown, noun: string): Problem {
  const { path = [] } = problem;
  const found = path.reduce((part, key) => (part as Record<string, unknown> | undefined)?.[key], input);
  return found === undefined
    ? { ...problem, message: `${noun} ${quote(path.join("."))} is missing.` }
    : problem;
}

/** The body of a route that `takesText`, for a job to parse. */
export function bodyBytes({ body }: { readonly body: unknown }): Bytes {
  return bytesOf(body instanceof Uint8Array && body.length > 0 ? body : "{}");
}
