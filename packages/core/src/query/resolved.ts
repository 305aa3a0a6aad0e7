import type { Path } from "../errors/error.ts";
import type { Route } from "../steps/route.ts";
import type { Open } from "../steps/step.ts";
import type { NamedMeasure } from "./measure.ts";
import type { RowsToRead } from "./read.ts";

/** One figure of a summary. Until it is given its `name`, it goes by an `as` that no field or other figure has. */
export interface Figure extends NamedMeasure {
  readonly name: string;
}

/** A query with every name looked up. */
export interface ResolvedQuery extends RowsToRead {
  readonly path: Path;
  /** The keys of each result, before the nested ones. */
  readonly selected: readonly string[];
  /** What stands for the cut's own numbers, until a call gives them. */
  readonly openCut: { readonly offset?: Open; readonly limit?: Open };
  readonly summary: readonly Figure[] | undefined;
  readonly nested: readonly ResolvedNested[];
  /** Nested summaries that need no rows, since they are among this query's measures. */
  readonly measured: readonly ResolvedNested[];
}

export interface ResolvedNested extends ResolvedQuery {
  readonly name: string;
  /** From the parent, with at most one table in between, which has no pair twice. */
  readonly route: Route;
  readonly isOne: boolean;
}
