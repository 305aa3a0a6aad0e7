import type { Table } from "../catalog/catalog.ts";
import type { Warning } from "../errors/warning.ts";
import { readIncluded } from "../execute/include.ts";
import { withReach } from "../execute/reach.ts";
import type { Run } from "../execute/run.ts";
import { SelectedRows } from "../execute/selected-rows.ts";
import { runTasks } from "../execute/tasks.ts";
import type { NodeType } from "../plan/plan-types.ts";
import { isDrawnEdge } from "../plan/tasks.ts";
import { isDerived } from "../steps/derived.ts";
import { ALWAYS, and, hasOwnKey, NEVER, or } from "../steps/predicate.ts";
import { endingWhere, leadsTo, type Route, reverseRoute } from "../steps/route.ts";
import type { Predicate } from "../steps/step.ts";
import type { Row } from "../values/value.ts";
import type { View } from "../view/view.ts";

const NO_BUDGET = 2 ** 31 - 2;

/** Rows that were chosen for their own sake. */
export interface Seed {
  readonly table: Table;
  readonly where: Predicate;
}

/** The same selection, with no more of a row than it takes to choose it. */
export function keysAlone({
  styles: _styles,
  arrangement: _arrangement,
  analyze: _analyze,
  ...view
}: View): View {
  return { ...view, nodes: view.nodes.map(({ z: _z, ...node }) => ({ ...node, fields: [], label: [] })) };
}

/** All the rows that a view selects, whatever its budget, and those that its edges pass on their way. */
export async function seedsOf(run: Run, warnings: Warning[]): Promise<Seed[]> {
  const { plan } = run;
  const drawn = plan.nodes.filter(({ isDrawn }) => isDrawn);
  const held = await runTasks(run);
  const selected = new SelectedRows(run, held);
  const included = await readIncluded(run, selected, warnings);
  const isAmong = (node: NodeType, rows: readonly Row[] = []): Predicate =>
    hasOwnKey(node.table, node.key, rows);
  const tests = new Map(
    drawn.map((node) => {
      // A limit or a `having` picks groups, so the test of their rows does not know of it.
      const groups = node.aggregate && held.get(node.id);
      const own = and([selected.test(node), groups && isAmong(node, groups)]);
      return [node.id, or([own, isAmong(node, included.get(node.id)?.rows)])];
    }),
  );

  if (plan.view.reach) {
    const plain = drawn.filter(({ aggregate }) => !aggregate);
    const starts = new Map<string, readonly Row[]>();
    for (const { id, table, fields } of plain)
      starts.set(id, await run.fetcher.rows({ table, fields, where: tests.get(id) }));
    const unbounded = { ...run, plan: { ...plan, maxNodes: NO_BUDGET } };
    const reached = await withReach(unbounded, plan.view.reach, starts, warnings);
    for (const node of plain) tests.set(node.id, isAmong(node, reached.get(node.id)));
  }

  const between = plan.edges
    .filter((edge) => isDrawnEdge(plan, edge))
    .flatMap(({ route, from, to }) => rowsOnTheWay(route, tests.get(from) ?? NEVER, tests.get(to) ?? NEVER));
  return [...drawn.map(({ id, table }) => ({ table, where: tests.get(id) ?? NEVER })), ...between].filter(
    ({ table }) => !isDerived(table),
  );
}

/** For each table between a route's ends, its rows that lie on a walk from a chosen row to a chosen row. */
function rowsOnTheWay(given: Route, from: Predicate, to: Predicate): Seed[] {
  const route = endingWhere(
    { ...given, start: { ...given.start, where: and([given.start.where, from]) } },
    to,
  );
  return route.hops.slice(0, -1).map((hop, i) => {
    const back = leadsTo(reverseRoute({ start: route.start, hops: route.hops.slice(0, i + 1) }));
    const { table } = hop;
    if (isDerived(table) && table.derivation.kind === "successions") {
      const stored = { ...hop, table: table.derivation.table, where: table.derivation.where };
      return { table: stored.table, where: leadsTo(reverseRoute({ start: route.start, hops: [stored] })) };
    }
    const onward = leadsTo({ start: { table, where: ALWAYS }, hops: route.hops.slice(i + 1) });
    return { table, where: and([back, onward]) };
  });
}
