import { MetaMapsError, type Predicate, type Row, type Table } from "@metamaps/core";
import { fieldsOf, rowTest } from "@metamaps/core/kit";

/** A server may ignore a filter that it offers, so its rows are tested again, as far as their own fields tell. */
export interface Recheck {
  readonly fields: readonly string[];
  passes(row: Row): boolean;
}

export function recheckOf(table: Table, where: Predicate | undefined): Recheck {
  const own = withoutRelated(where ?? { op: "and", of: [] }, true);
  return { fields: [...new Set(fieldsOf(own))], passes: rowTest(table, own) };
}

/** Each test of related rows is taken to have come out in the row's favour. */
function withoutRelated(predicate: Predicate, isWanted: boolean): Predicate {
  if (predicate.op === "related") return { op: isWanted ? "and" : "or", of: [] };
  if (predicate.op === "not") return { op: "not", of: withoutRelated(predicate.of, !isWanted) };
  return "of" in predicate
    ? { ...predicate, of: predicate.of.map((part) => withoutRelated(part, isWanted)) }
    : predicate;
}

export function conjunctsOf(where: Predicate | undefined): readonly Predicate[] {
  return where?.op === "and" ? where.of : where ? [where] : [];
}

export function relatedTestsIn(predicate: Predicate | undefined): (Predicate & { op: "related" })[] {
  if (predicate?.op === "related") return [predicate];
  return predicate && "of" in predicate ? [predicate.of].flat().flatMap(relatedTestsIn) : [];
}

export const PUSH_DOWN_HINT = "To filter and sort its rows here instead, add the setting `pushDown: false`.";

/** For the failure of a request that carried a filter. */
export function withPushDownHint(error: unknown): unknown {
  const isRefusal =
    error instanceof MetaMapsError && error.code === "query-failed" && !/rate/.test(error.message);
  return isRefusal
    ? new MetaMapsError(error.code, error.message, {
        hint: `It may have refused the filter. ${PUSH_DOWN_HINT}`,
      })
    : error;
}
