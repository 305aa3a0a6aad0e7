import type { Table } from "../catalog/catalog.ts";
import { usableKey } from "../catalog/table.ts";
import type { Path } from "../errors/error.ts";
import { quote } from "../errors/suggest.ts";
import type { Checker } from "../query/checker.ts";
import { lowerCondition } from "../query/condition.ts";
import { resolveLink } from "../query/resolve-link.ts";
import { resolveOrder } from "../query/row-source.ts";
import { type Joining, referencesToValues, routeThrough } from "../query/ways.ts";
import { nextField, successionsOf } from "../steps/derived.ts";
import { ALWAYS, and, isAlways, not } from "../steps/predicate.ts";
import { firstHop, isPlain } from "../steps/route.ts";
import type { Link } from "../steps/step.ts";
import type { ViewEdge } from "../view/view.ts";
import type { EdgeEnd, NodeType } from "./plan-types.ts";

type Sequence = NonNullable<ViewEdge["sequence"]>;

/** An edge from each row of a sequence to the next, or between the rows that those two refer to. */
export function resolveSequence(
  checker: Checker,
  edge: ViewEdge,
  sequence: Sequence,
  ends: Readonly<Record<EdgeEnd, NodeType>>,
  edgePath: Path,
): Joining | undefined {
  const path = [...edgePath, "sequence"];
  const stray = (["relation", "on", "through", "via", "path", "each", "where"] as const).find(
    (key) => edge[key] !== undefined,
  );
  if (stray)
    return checker.report(
      "invalid-view",
      edgePath,
      `This has both "sequence" and ${quote(stray)}.`,
      "Keep one.",
    );
  const table =
    sequence.table === undefined
      ? (referencesToValues(ends.from.table)[0]?.from ?? ends.from.table)
      : checker.tableBeside([ends.from.table], sequence.table, sequence.source, path);
  const from = table && linkTo(checker, table, sequence, ends.from, path);
  const to =
    table &&
    from &&
    (ends.to.table === ends.from.table ? from : linkTo(checker, table, sequence, ends.to, path));
  if (!table || !from || !to) return undefined;

  const within = checker.fields(table, sequence.within ?? [], [...path, "within"]);
  const orderBy = resolveOrder(
    checker,
    table,
    sequence,
    usableKey(table) ?? [...new Set([...from.near, ...to.near])],
    path,
  );
  const where = and([
    ...within.map((field) => not({ op: "null", field })),
    lowerCondition(checker, sequence.where, { table }, [...path, "where"]),
  ]);
  const successions = successionsOf(table, where, { within, orderBy, linked: to.near });
  const onward = { ...to, near: to.near.map(nextField) };
  return {
    route: routeThrough({ from: ends.from.table, to: ends.to.table }, successions, from, onward),
    holder: undefined,
  };
}

function linkTo(
  checker: Checker,
  table: Table,
  { on }: Sequence,
  end: NodeType,
  path: Path,
): Link | undefined {
  if (table === end.table && !on) {
    const key = end.aggregate || end.isKeyless ? usableKey(table) : end.key;
    const hint = 'Give it a "key", or draw the values of one of its fields with "valuesOf".';
    return key
      ? { near: key, far: key }
      : checker.report("invalid-view", path, `${quote(table.name)} has no key to tell its rows apart.`, hint);
  }
  const route = resolveLink(checker, {
    from: table,
    to: end.table,
    linking: { on },
    path,
    lower: () => ALWAYS,
  })?.route;
  if (!route) return undefined;
  if (route.hops.length === 1 && isPlain(firstHop(route).link) && isAlways(route.start.where))
    return firstHop(route).link;
  const hint = `Map its fields to those of ${quote(end.table.name)} with "on".`;
  return checker.report(
    "invalid-view",
    path,
    `Each row of ${quote(table.name)} must refer to one of ${quote(end.id)}.`,
    hint,
  );
}
