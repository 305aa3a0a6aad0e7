import type { Warning } from "../errors/warning.ts";
import { nodeType } from "../plan/arm.ts";
import type { HeldRows } from "../plan/bind.ts";
import type { EdgeType } from "../plan/plan-types.ts";
import { isDrawnEdge } from "../plan/tasks.ts";
import { withMeasures } from "../query/read.ts";
import { fieldsOfAggregate } from "../steps/aggregate.ts";
import { fieldsOf } from "../steps/predicate.ts";
import { holdsStandIns } from "../steps/stand-in.ts";
import type { Row } from "../values/value.ts";
import type { SelectionAnalysis } from "./analyze-selection.ts";
import { readIncluded } from "./include.ts";
import { type EdgeLinks, readLinks } from "./links.ts";
import { withReach } from "./reach.ts";
import { RowSet } from "./row-set.ts";
import type { Run } from "./run.ts";
import { chooseWithinBudget } from "./sample/within-budget.ts";
import { SelectedRows } from "./selected-rows.ts";
import { runTasks } from "./tasks.ts";

/** The rows that a map shows, and how they are linked. */
export interface ChosenRows {
  readonly rows: HeldRows;
  readonly links: ReadonlyMap<EdgeType, EdgeLinks>;
  /** How many rows the view selects, where the rows are only a sample of them. */
  readonly totals: ReadonlyMap<string, number> | undefined;
  /** The rows from which `reach` set out. */
  readonly starts: ReadonlySet<Row>;
  readonly analysis: SelectionAnalysis | undefined;
  readonly warnings: readonly Warning[];
}

/** Runs a plan: select, sample if that is over the budget, add what the view brings in, measure, link. */
export async function chooseRows(run: Run): Promise<ChosenRows> {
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

  const total = sum([...counts.values()]) + sum([...included.values()].map(({ added }) => added));
  const isSample = total > plan.maxNodes && ![...held.values()].some(holdsStandIns);
  // Rows that the view names are always shown, so they take their room first.
  const budget = Math.max(0, plan.maxNodes - sum([...included.values()].map(({ rows }) => rows.length)));
  const analyst =
    plan.view.analyze?.length && !fetcher.rehearsal ? await import("./analyze-selection.ts") : undefined;
  const whole = isSample
    ? await analyst?.analyzeByKeys(run, { selected, included, counts, budget })
    : undefined;
  const chosen = isSample
    ? (whole?.highest ?? (await chooseWithinBudget(run, selected, counts, budget)))
    : held;

  const rows = new Map(drawn.map(({ id }) => [id, chosen.get(id) ?? []]));
  for (const [id, added] of included) {
    const all = new RowSet(nodeType(plan, id), rows.get(id));
    all.addAll(added.rows);
    rows.set(id, all.rows);
  }
  const { reach } = plan.view;
  // With no depth, a reach only measures, and included rows are among what it measures the distance to.
  const startCount = (reach && (reach.depth === 0 ? chosen : rows).get(reach.node)?.length) ?? 0;
  if (reach && !isSample)
    for (const [id, all] of await withReach(run, reach, rows, warnings)) rows.set(id, all);

  for (const node of drawn.filter(({ additions }) => additions.length > 0)) {
    run.report(`measures of ${node.id}`);
    rows.set(node.id, await withMeasures(fetcher, node, rows.get(node.id) ?? []));
  }
  const links = new Map<EdgeType, EdgeLinks>();
  for (const edge of plan.edges.filter((candidate) => isDrawnEdge(plan, candidate))) {
    run.report(`links of ${edge.id}`);
    links.set(edge, await readLinks(run, edge, rows, selected));
  }
  const analysis = whole ?? (await analyst?.analyzeRows(run, rows, links));
  const totals = isSample
    ? new Map([...counts].map(([id, count]) => [id, count + (included.get(id)?.added ?? 0)]))
    : undefined;
  // Rows that are reached come after those that they were reached from.
  return {
    rows,
    links,
    totals,
    starts: new Set(reach && rows.get(reach.node)?.slice(0, startCount)),
    analysis,
    warnings: [...warnings, ...(analysis?.warnings ?? []), ...run.fetcher.scans.values()],
  };
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}
