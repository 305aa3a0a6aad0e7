import type { CatalogLookup } from "../catalog/lookup.ts";
import { MetaMapsError, throwProblems } from "../errors/error.ts";
import { quote } from "../errors/suggest.ts";
import type { CapabilitiesOf } from "../fetch/divide.ts";
import type { Fetcher } from "../fetch/fetcher.ts";
import type { Row } from "../values/value.ts";
import { type Found, resultsOf } from "./answer.ts";
import { asOneQuery } from "./one-query.ts";
import type { RowQuery } from "./query.ts";
import { resolveQueries } from "./resolve-query.ts";
import type { ResolvedQuery } from "./resolved.ts";
import { readStepwise } from "./stepwise.ts";
import { QueryChecker, type Variables } from "./variables.ts";

const DEFAULT_MAX_ROWS = 1_000_000;

/** Runs work on one snapshot of the sources. With `isOneQuery`, the work promises to send no more than that. */
export type Read = <T>(work: (fetcher: Fetcher) => Promise<T>, isOneQuery: boolean) => Promise<T>;
export type Answer = (read: Read, variables?: Variables) => Promise<Row[][]>;

interface Setting {
  readonly catalogs: CatalogLookup;
  readonly capabilitiesOf: CapabilitiesOf;
  readonly maxRows?: number | undefined;
  readonly takesVariables: boolean;
}

/** Checks and compiles queries once. A call then costs only the comparisons that its variables are in. */
export function prepareQueries(input: RowQuery | readonly RowQuery[], setting: Setting): Answer {
  const { catalogs, capabilitiesOf, maxRows = DEFAULT_MAX_ROWS, takesVariables } = setting;
  if (!(maxRows >= 0))
    throw new MetaMapsError("invalid-option", `maxRows is a number from 0 up, not ${quote(maxRows)}.`, {
      path: ["maxRows"],
    });
  const most = Math.min(Math.floor(maxRows), Number.MAX_SAFE_INTEGER - 1);
  const checker = new QueryChecker(catalogs, takesVariables ? "later" : undefined);
  const queries = resolveQueries(checker, input);
  const { openings } = checker;
  const whole = asOneQuery(queries, openings, capabilitiesOf, most);
  const fixed = openings.length === 0 ? whole?.bind([]) : undefined;
  const answers = (asked: readonly ResolvedQuery[], found: readonly Found[]): Row[][] =>
    asked.map((query, i) => resultsOf(query, found[i] as Found)({}));

  return async (read, variables = {}) => {
    const given = new QueryChecker(catalogs, variables);
    const filled = openings.map(({ fill }) => fill(given));
    throwProblems(given.problems);
    const query = openings.length === 0 ? fixed : whole?.bind(filled);
    const found = whole && query && (await read((fetcher) => whole.read(fetcher, query), true));
    if (found) return answers(queries, found);

    // Which steps a source can take, and how, depends on their values.
    const closed = openings.length === 0 ? queries : resolveQueries(given, input);
    return answers(closed, await read((fetcher) => readStepwise(fetcher, closed, most), false));
  };
}
