import type { Table } from "../catalog/catalog.ts";
import { isDerived } from "../steps/derived.ts";
import { and, conjuncts, flip, isIn, keysOfRows } from "../steps/predicate.ts";
import { linkedToRows } from "../steps/route.ts";
import type { Predicate, Related } from "../steps/step.ts";
import { keyText } from "../values/compare.ts";
import type { Row } from "../values/value.ts";
import { missingArguments } from "./arguments.ts";
import { divide } from "./divide.ts";
import type { Fetching } from "./fetching.ts";
import { followFrom, followMatching } from "./follow.ts";
import { supportOf } from "./support.ts";

/**
 * Answers a `related` test that the source cannot, starting from the smaller side. If that is the far
 * side, its keys are read now. Otherwise the test is left as it is, to be looked up page by page.
 */
export async function resolveRelated(
  fetcher: Fetching,
  table: Table,
  known: Predicate,
  test: Related,
): Promise<Predicate> {
  const { link } = test;
  if (link.via?.from === "near") return test;
  if (link.via) return isIn(table, link.near, await followMatching(fetcher, table, test));
  if (await isNearSideSmaller(fetcher, table, known, test)) return test;
  const rows = await fetcher.rows({ table: test.table, fields: link.far, where: test.where, distinct: true });
  return linkedToRows(table, test, rows);
}

/** For rows at hand, a test on their own fields that picks those for which the `related` test holds. */
export async function lookUpMatches(
  fetcher: Fetching,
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
  const where = and([linkedToRows(test.table, { table, link: flip(link) }, rows), test.where]);
  return linkedToRows(
    table,
    test,
    await fetcher.rows({ table: test.table, fields: link.far, where, distinct: true }),
  );
}

async function isNearSideSmaller(
  fetcher: Fetching,
  table: Table,
  known: Predicate,
  test: Related,
): Promise<boolean> {
  if (missingArguments(test.table, test.where).length > 0) return true;
  if (missingArguments(table, known).length > 0) return false;
  if (test.link.list || !canLookUp(fetcher, test.table, test.link.far)) return false;
  const nearSize = await rowsAtMost(fetcher, table, known);
  if (nearSize === Number.POSITIVE_INFINITY) return false;
  const farSize = await rowsAtMost(fetcher, test.table, test.where);
  if (farSize === Number.POSITIVE_INFINITY) return true;
  return Number.isNaN(nearSize + farSize)
    ? fetcher.rehearsal?.choose(`${table.name} has fewer rows to test than ${test.table.name}`) === true
    : nearSize < farSize;
}

function canLookUp(fetcher: Fetching, table: Table, fields: readonly string[]): boolean {
  const { derivation } = isDerived(table) ? table : {};
  // Groups are looked up by the rows that they are made of.
  if (derivation?.kind === "groups" && fields.every((field) => derivation.aggregate.by.includes(field)))
    return canLookUp(fetcher, derivation.table, fields);
  return supportOf({ op: "in", fields, values: [] }, table, fetcher.capabilitiesFor(table)) !== "none";
}

/** An upper bound on a side's rows that costs no scan. NaN in a rehearsal, where only a source could tell. */
async function rowsAtMost(fetcher: Fetching, table: Table, where: Predicate): Promise<number> {
  if (isDerived(table)) return rowsAtMost(fetcher, table.derivation.table, table.derivation.where);
  const capabilities = fetcher.capabilitiesFor(table);
  const exact = and(conjuncts(where).filter((test) => supportOf(test, table, capabilities) === "exact"));
  const sameKey = (fields: readonly string[]): boolean => keyText(fields) === keyText(table.key ?? []);
  for (const test of conjuncts(where))
    if (test.op === "in" && sameKey(test.fields)) return test.from ? Number.NaN : test.values.length;
  const canCount = divide({ table, fields: [], where: exact, count: true }, capabilities).isComplete;
  return canCount ? fetcher.count(table, exact) : (table.rows ?? Number.POSITIVE_INFINITY);
}
