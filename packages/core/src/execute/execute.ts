import { assembleGraph } from "../graph/assemble.ts";
import type { Graph, Warning } from "../graph/graph.ts";
import { nodeType } from "../plan/arm.ts";
import { bind } from "../plan/bind.ts";
import type { ResolvedPlan } from "../plan/plan-types.ts";
import { fieldsOfAggregate } from "../steps/aggregate.ts";
import { fieldsOf } from "../steps/predicate.ts";
import type { Row } from "../values/value.ts";
import { readIncluded } from "./include.ts";
import { readLinks } from "./links.ts";
import type { Run } from "./neighbours.ts";
import { withReach } from "./reach.ts";
import { RowSet } from "./row-set.ts";
import { chooseWithinBudget } from "./sample/within-budget.ts";
import { SelectedRows } from "./selected-rows.ts";

/** Runs a plan: select, sample if that is over the budget, add what the view brings in, link, assemble. */
export async function execute(run: Run<ResolvedPlan>): Promise<Graph> {
  const { plan, fetcher } = run;
  for (const { table, fields, where, aggregate } of plan.nodes) {
    fetcher
      .sourceOf(table)
      .expect(table, [...(aggregate ? fieldsOfAggregate(aggregate) : fields), ...fieldsOf(where)]);
  }
  const drawn = plan.nodes.filter((node) => node.isDrawn);
  const warnings: Warning[] = [...plan.warnings];

  const held = await runTasks(run);
  const selected = new SelectedRows(run, held);
  const included = await readIncluded(run, selected, warnings);

  const counts = new Map<string, number>();
  for (const node of drawn) counts.set(node.id, await selected.count(node));
  const isSample =
    sum([...counts.values()]) + sum([...included.values()].map(({ added }) => added)) > plan.maxNodes;
  // Rows that the view names are always shown, so they take their room first.
  const budget = Math.max(0, plan.maxNodes - sum([...included.values()].map(({ rows }) => rows.length)));
  const chosen = isSample ? await chooseWithinBudget(run, selected, counts, budget) : held;
  const rows = new Map(drawn.map(({ id }) => [id, chosen.get(id) ?? []]));
  for (const [id, added] of included) {
    const all = new RowSet(nodeType(plan, id), rows.get(id));
    all.addAll(added.rows);
    rows.set(id, all.rows);
  }
  const { reach } = plan.view;
  const starts = new Set(reach && rows.get(reach.node));
  if (reach && !isSample)
    for (const [id, all] of await withReach(run, reach, rows, warnings)) rows.set(id, all);

  const totals = isSample
    ? new Map([...counts].map(([id, count]) => [id, count + (included.get(id)?.added ?? 0)]))
    : undefined;
  return assembleGraph(plan, { rows, links: await readLinks(run, rows, selected), totals, starts, warnings });
}

/** Returns the types that were read whole. It stops at the first that would pass the budget. */
async function runTasks({ plan, fetcher, report }: Run<ResolvedPlan>): Promise<Map<string, readonly Row[]>> {
  const held = new Map<string, readonly Row[]>();
  for (const { kind, node, step: planned } of plan.tasks) {
    report(`Reading ${node}`);
    const step = { ...planned, where: bind(plan, planned.table, planned.where, held) };
    if (kind === "limit") held.set(node, await fetcher.rows(step));
    else if (kind === "narrow") held.set(node, await fetcher.rowsAmong(held.get(node) ?? [], step));
    else {
      const room =
        plan.maxNodes - sum([...held].map(([id, rows]) => (nodeType(plan, id).isDrawn ? rows.length : 0)));
      const rows = await fetcher.rows({ ...step, limit: Math.max(room + 1, 0) });
      if (rows.length > room) break;
      held.set(node, rows);
    }
  }
  return held;
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}
