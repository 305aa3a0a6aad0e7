import type { Table } from "../catalog/catalog.ts";
import { and, conjuncts, flip, isIn, keysOfRows } from "../steps/predicate.ts";
import type { Link, Predicate, Related } from "../steps/step.ts";
import { keyText } from "../values/compare.ts";
import type { Row } from "../values/value.ts";
import { missingArguments } from "./arguments.ts";
import { divide, supportOf } from "./divide.ts";
import type { Fetcher } from "./fetcher.ts";
import { followFrom, followMatching } from "./follow.ts";

/**
 * Answers a `related` test that the source cannot, starting from the smaller side. If that is the far
 * side, its keys are read now. Otherwise the test is left as it is, to be looked up page by page.
 */
export async function resolveRelated(
  fetcher: Fetcher,
  table: Table,
  known: Predicate,
  test: Related,
): Promise<Predicate> {
  const { link } = test;
  if (link.via?.from === "near") return test;
  if (link.via) return isIn(table, link.near, await followMatching(fetcher, table, test));
  if (await isNearSideSmaller(fetcher, table, known, test)) return test;
  const rows = await fetcher.rows({ table: test.table, fields: link.far, where: test.where, distinct: true });
  return linkedToRows(table, link, rows);
}

/** For rows at hand, a test on their own fields that picks those for which the `related` test holds. */
export async function lookUpMatches(
  fetcher: Fetcher,
  table: Table,
  rows: readonly Row[],
  test: Related,
): Promise<Predicate> {
  const { link } = test;
  if (link.via?.from === "far") return isIn(table, link.near, await followMatching(fetcher, table, test));
  if (link.via) {
    const keys = keysOfRows(rows, link.near);
    const pairs = await followFrom(fetcher, table, keys, test);
    return isIn(
      table,
      link.near,
      pairs.map(({ from }) => from),
    );
  }
  const where = and([linkedToRows(test.table, flip(link), rows), test.where]);
  return linkedToRows(
    table,
    link,
    await fetcher.rows({ table: test.table, fields: link.far, where, distinct: true }),
  );
}

/** Picks the rows of `table` whose fields match one of these far rows. */
export function linkedToRows(table: Table, link: Link, farRows: readonly Row[]): Predicate {
  const keys = keysOfRows(farRows, link.far, link.list === "far");
  return isIn(table, link.near, keys, link.list === "near");
}

async function isNearSideSmaller(
  fetcher: Fetcher,
  table: Table,
  known: Predicate,
  test: Related,
): Promise<boolean> {
  if (missingArguments(test.table, test.where).length > 0) return true;
  if (missingArguments(table, known).length > 0) return false;
  const lookUp: Predicate = { op: "in", fields: test.link.far, values: [] };
  const canLookUp = supportOf(lookUp, test.table, fetcher.sourceOf(test.table).capabilities) !== "none";
  if (!canLookUp || test.link.list) return false;
  const nearSize = await sizeOf(fetcher, table, known);
  return Number.isFinite(nearSize) && nearSize < (await sizeOf(fetcher, test.table, test.where));
}

/** An upper bound on a side's rows that costs no scan. */
async function sizeOf(fetcher: Fetcher, table: Table, where: Predicate): Promise<number> {
  const { capabilities } = fetcher.sourceOf(table);
  const exact = and(conjuncts(where).filter((test) => supportOf(test, table, capabilities) === "exact"));
  const sameKey = (fields: readonly string[]): boolean => keyText(fields) === keyText(table.key ?? []);
  for (const test of conjuncts(where))
    if (test.op === "in" && sameKey(test.fields)) return test.values.length;
  const canCount = divide({ table, fields: [], where: exact, count: true }, capabilities).isComplete;
  return canCount ? fetcher.count(table, exact) : (table.rows ?? Number.POSITIVE_INFINITY);
}
