import { MetaMapsError } from "@metamaps/core";
import { type DocumentNode, GraphQLError, parse, visit } from "graphql";

export interface GatewayLimits {
  /** Levels of rows in a selection, and of relationships in a `where` or an `order_by`. */
  readonly depth: number;
  /** Rows in an answer, with repeats, and rows that one level reads. */
  readonly rows: number;
  /** Bytes of an answer, with repeats. */
  readonly bytes?: number;
}

export const DEFAULT_LIMITS: Required<GatewayLimits> = { depth: 8, rows: 100_000, bytes: 128 * 2 ** 20 };

export const MOST_FIELDS = 2000;
const MOST_TOKENS = 100_000;
// Validation compares every pair of fields that share a name.
const MOST_NAMESAKES = 250;

export function tooDeep(limits: Pick<GatewayLimits, "depth">, path: readonly string[]): MetaMapsError {
  return new MetaMapsError("too-large", `The query is nested more than ${limits.depth} levels deep.`, {
    path,
    hint: "Split it into several queries.",
  });
}

export function tooManyFields(): MetaMapsError {
  return new MetaMapsError("too-large", "The query selects too many fields.", {
    hint: `Select at most ${MOST_FIELDS}, and at most ${MOST_NAMESAKES} under one name.`,
  });
}

/** Parses a document, and refuses one whose mere validation would take long. */
export function parseQuery(text: string): DocumentNode {
  let document: DocumentNode;
  try {
    document = parse(text, { maxTokens: MOST_TOKENS });
  } catch (error) {
    throw error instanceof RangeError ? new GraphQLError("The document is nested too deeply.") : error;
  }
  const counts = new Map<string, number>();
  let total = 0;
  const count = (name: string): void => {
    counts.set(name, (counts.get(name) ?? 0) + 1);
    if (++total > MOST_FIELDS || (counts.get(name) ?? 0) > MOST_NAMESAKES) throw tooManyFields();
  };
  visit(document, {
    Field: ({ alias, name }) => count((alias ?? name).value),
    FragmentSpread: () => count("..."),
  });
  return document;
}
