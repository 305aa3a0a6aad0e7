import type { Table } from "../catalog/catalog.ts";
import type { Reference } from "../catalog/lookup.ts";
import { MetaMapsError } from "../errors/error.ts";
import { quote } from "../errors/suggest.ts";
import { ALWAYS, and, conjuncts, distinctKeys, fieldsOf, flip, keysOfRows } from "../steps/predicate.ts";
import type { Predicate, Related } from "../steps/step.ts";
import { keyText } from "../values/compare.ts";
import { isNew } from "../values/lists.ts";
import { type Key, type Row, valuesOf } from "../values/value.ts";
import { choiceOfWays, isFromParent } from "./arguments.ts";
import type { Fetching } from "./fetching.ts";
import type { FollowedRow } from "./source.ts";

/** Follows a `via` link from rows of `parent`, and keeps the pairs whose far row passes the test. */
export async function followFrom(
  fetcher: Fetching,
  parent: Table,
  keys: readonly Key[],
  { table: target, link, where }: Omit<Related, "op">,
  wanted: readonly string[] = [],
): Promise<FollowedRow[]> {
  const fields = [...new Set([...link.far, ...wanted, ...fieldsOf(where)])];
  const request = { table: parent, via: link.via?.field ?? "", keys: distinctKeys(keys), target, fields };
  const kept: FollowedRow[][] = [];
  for await (const page of fetcher.sourceOf(parent).follow(request)) {
    const rows = page.map(({ row }) => row);
    const passing = new Set(await fetcher.rowsAmong(rows, { table: target, fields, where }));
    kept.push(page.filter(({ row }) => passing.has(row)));
  }
  return kept.flat();
}

/** The keys of the rows of `table` that hang from a parent which passes the test. */
export async function followMatching(fetcher: Fetching, table: Table, test: Related): Promise<Key[]> {
  const keys: Key[][] = [];
  for await (const page of childrenOf(fetcher, table, [], test))
    keys.push(page.map((row) => valuesOf(row, test.link.near)));
  return keys.flat();
}

/** Reads a table that only its parents can reach: through those that the tests name, or else through all. */
export async function* readThroughParents(
  fetcher: Fetching,
  table: Table,
  wanted: readonly string[],
  where: Predicate,
): AsyncGenerator<readonly Row[]> {
  const tests = conjuncts(where);
  const named = tests.find(isFromParent);
  const choice = named ? undefined : choiceOfWays(table, where);
  const rest = and(tests.filter((test) => test !== named && test !== choice));
  if (choice) return yield* readEachWay(fetcher, table, wanted, choice.of, rest);
  const seen = new Set<string>();
  for (const parent of named ? [named] : waysIn(fetcher, table)) {
    for await (const page of childrenOf(fetcher, table, [...wanted, ...fieldsOf(rest)], parent)) {
      const unseen = page.filter((row) => isNew(seen, keyText(valuesOf(row, parent.link.near))));
      yield* fetcher.filter(table, [unseen], rest);
    }
  }
}

/** Reads each part of an `or` apart. A row that several parts reach is kept only from the first, so none repeats. */
async function* readEachWay(
  fetcher: Fetching,
  table: Table,
  wanted: readonly string[],
  ways: readonly Predicate[],
  rest: Predicate,
): AsyncGenerator<readonly Row[]> {
  const tested = [...new Set(ways.flatMap(fieldsOf))];
  const fields = [...new Set([...wanted, ...tested])];
  const firstWays = new Map<string, Predicate>();
  for (const way of ways) {
    for await (const page of fetcher.pages({ table, fields, where: and([way, rest]) })) {
      yield page.filter((row) => {
        const values = keyText(valuesOf(row, tested));
        if (!firstWays.has(values)) firstWays.set(values, way);
        return firstWays.get(values) === way;
      });
    }
  }
}

async function* childrenOf(
  fetcher: Fetching,
  table: Table,
  fields: readonly string[],
  parent: Related,
): AsyncGenerator<Row[]> {
  const { link, where } = parent;
  const follow = async (keys: readonly Key[]): Promise<Row[]> => {
    const pairs = await followFrom(
      fetcher,
      parent.table,
      keys,
      { table, link: flip(link), where: ALWAYS },
      fields,
    );
    return pairs.map(({ row }) => row);
  };
  if (where.op === "in" && keyText(where.fields) === keyText(link.far))
    return yield await follow(where.values);
  for await (const page of fetcher.pages({ table: parent.table, fields: link.far, where })) {
    yield await follow(keysOfRows(page, link.far));
  }
}

/** The parents that are fewest steps from a table that can be scanned; a longer way may run in a circle. */
function waysIn(fetcher: Fetching, table: Table): Related[] {
  const parentsOf = (child: Table): Reference[] =>
    fetcher.catalogs.referencesTo(child).filter(({ relation }) => relation.via !== undefined);
  const reached = new Set(fetcher.catalogs.tables.filter(({ access }) => !access || access.kind === "root"));
  for (;;) {
    const ways = parentsOf(table).filter(({ from }) => reached.has(from));
    if (ways.length > 0) {
      return ways.map(({ from, relation }) => ({
        op: "related",
        table: from,
        link: { near: table.key ?? [], far: from.key ?? [], via: { field: relation.via ?? "", from: "far" } },
        where: ALWAYS,
      }));
    }
    const next = fetcher.catalogs.tables.filter(
      (child) =>
        child.access?.kind === "parent" &&
        !reached.has(child) &&
        parentsOf(child).some(({ from }) => reached.has(from)),
    );
    if (next.length === 0) {
      throw new MetaMapsError("filter-required", `${quote(table.name)} can be read only through a parent.`, {
        hint: "Add the parent to the view, with an edge to it and a filter that picks its rows.",
      });
    }
    for (const child of next) reached.add(child);
  }
}
