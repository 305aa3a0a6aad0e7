import type { Table } from "../catalog/catalog.ts";
import type { CatalogLookup } from "../catalog/lookup.ts";
import type { Path } from "../errors/error.ts";
import { quote, suggest } from "../errors/suggest.ts";
import { NEVER } from "../steps/predicate.ts";
import type { Open, Predicate } from "../steps/step.ts";
import { isRecord } from "../values/record.ts";
import type { Variable } from "../view/language.ts";
import { Checker, type ComparedAt, type LowerComparisons } from "./checker.ts";
import type { RowQuery } from "./query.ts";

export type Variables = Readonly<Record<string, unknown>>;

/** A test or a count that waits for variables. Given a checker that has them, it is made alone. */
export interface Opening {
  /** The table of a test. */
  readonly table?: Table;
  fill(checker: QueryChecker): Predicate | number;
}

type CountName = "offset" | "limit";

/** Checks a query with its variables' values. Until those are known, it leaves their places open. */
export class QueryChecker extends Checker {
  readonly openings: Opening[] = [];
  /** In a query that was not prepared, what looks like a variable is only JSON. */
  readonly #variables: Variables | "later" | undefined;

  constructor(catalogs: CatalogLookup, variables?: Variables | "later") {
    super(catalogs, "invalid-query");
    this.#variables = variables;
  }

  override compare(at: ComparedAt, comparisons: unknown, lower: LowerComparisons): Predicate {
    const tests = this.#variables && isRecord(comparisons) ? Object.entries(comparisons) : [];
    if (!tests.some(([, operand]) => isVariable(operand))) return lower(this, comparisons);
    if (this.#variables === "later") {
      const fill = (checker: QueryChecker): Predicate => checker.compare(at, comparisons, lower);
      // It is no member of the public type, since adapters that do not `nest` never meet one.
      return this.#open({ table: at.table, fill }, at.fields) as unknown as Predicate;
    }
    const known = this.problems.length;
    const filled = tests.map(([name, operand]) => [name, this.#valueOf(operand, [...at.path, name])]);
    return this.problems.length > known ? NEVER : lower(this, Object.fromEntries(filled));
  }

  /** A query's offset and limit. An open one counts as 1 meanwhile. */
  counts(
    query: RowQuery,
    path: Path,
  ): { counts: Partial<Record<CountName, number>>; openCut: Partial<Record<CountName, Open>> } {
    const found: ReturnType<QueryChecker["counts"]> = { counts: { offset: 0 }, openCut: {} };
    for (const name of ["offset", "limit"] as const) {
      const given = query[name];
      const fill = (checker: QueryChecker): number => checker.#count(given, [...path, name]);
      if (isVariable(given) && this.#variables === "later") found.openCut[name] = this.#open({ fill }, []);
      if (given !== undefined) found.counts[name] = found.openCut[name] ? 1 : fill(this);
    }
    return found;
  }

  #open(opening: Opening, fields: readonly string[]): Open {
    return { op: "open", index: this.openings.push(opening) - 1, fields };
  }

  #count(given: unknown, path: Path): number {
    const count = this.#valueOf(given, path);
    if (Number.isSafeInteger(count) && (count as number) >= 0) return count as number;
    const message = `The ${path.at(-1)} cannot be ${Number(count) < 0 ? "negative" : quote(count)}.`;
    if (count !== undefined) this.report("invalid-query", path, message, "Give a whole number from 0 up.");
    return 0;
  }

  #valueOf(operand: unknown, path: Path): unknown {
    if (!isVariable(operand)) return operand;
    const [name, given] = [operand._variable, isRecord(this.#variables) ? this.#variables : {}];
    if (Object.hasOwn(given, name) && given[name] !== undefined) return given[name];
    const hint = this.#variables
      ? suggest(
          name,
          Object.keys(given).filter((other) => other !== name),
        )
      : "Only a prepared query has variables: use `prepare`.";
    return this.report("invalid-value", path, `The variable ${quote(name)} has no value.`, hint);
  }
}

function isVariable(operand: unknown): operand is Variable {
  return isRecord(operand) && typeof operand._variable === "string" && Object.keys(operand).length === 1;
}
