import { type Figures, figuresOf } from "../analysis/figures.ts";
import { withPauses } from "../analysis/pauses.ts";
import { MetaMapsError } from "../errors/error.ts";
import { joinFields, nodeType } from "../plan/arm.ts";
import type { HeldRows } from "../plan/bind.ts";
import type { EdgeType, NodeType } from "../plan/plan-types.ts";
import { isDrawnEdge } from "../plan/tasks.ts";
import { hasOwnKey } from "../steps/predicate.ts";
import { keyText } from "../values/compare.ts";
import { formatCount } from "../values/count.ts";
import type { Key, Row } from "../values/value.ts";
import { type Analysis, rankingAmong } from "../view/analyses.ts";
import type { Included } from "./include.ts";
import { type EdgeLinks, readLinks } from "./links.ts";
import { type Numbering, numberRows, pairsAmong } from "./numbering.ts";
import { RowSet } from "./row-set.ts";
import type { Run } from "./run.ts";
import { quotas } from "./sample/quotas.ts";
import type { SelectedRows } from "./selected-rows.ts";

const MOST_ROWS = 2_000_000;

export interface SelectionAnalysis extends Figures {
  /** The view's analyses of one node. */
  readonly figuresOf: (type: string, key: Key) => Row;
  /** Over the budget: the rows that rank highest, and by what. */
  readonly highest?: HeldRows;
  readonly keptBy?: Analysis;
}

interface LargeSelection {
  readonly selected: SelectedRows;
  readonly included: ReadonlyMap<string, Included>;
  readonly counts: ReadonlyMap<string, number>;
  readonly budget: number;
}

/** Analyses rows and links that are at hand. */
export async function analyzeRows(
  run: Run,
  rows: HeldRows,
  links: ReadonlyMap<EdgeType, EdgeLinks>,
  numbering: Numbering = numberRows(run.plan, rows),
): Promise<SelectionAnalysis> {
  const work = figuresOf(numbering.size, pairsAmong(numbering, links), run.plan.view.analyze ?? []);
  const { columns, warnings } = await withPauses(work, run.signal);
  return {
    columns,
    warnings,
    figuresOf(type, key) {
      // A source with no snapshots may gain a row between two reads.
      const v = numbering.types.get(type)?.byKey.get(keyText(key)) ?? -1;
      return Object.fromEntries([...columns].map(([name, column]) => [name, column[v] ?? null]));
    },
  };
}

/** Analyses a selection that is over the budget, of which it reads only keys and the fields that edges join by. */
export async function analyzeByKeys(
  run: Run,
  { selected, included, counts, budget }: LargeSelection,
): Promise<SelectionAnalysis> {
  const { plan } = run;
  refuseTooMany([...counts.values()].reduce((sum, count) => sum + count, 0));
  const edges = plan.edges.filter((edge) => isDrawnEdge(plan, edge));
  const [own, rows] = [new Map<string, readonly Row[]>(), new Map<string, readonly Row[]>()];
  for (const id of counts.keys()) {
    run.report(`keys of ${id}`);
    const node = nodeType(plan, id);
    const fields = node.aggregate ? node.fields : [...new Set([...node.key, ...joinFields(edges, id)])];
    const read = await selected.all(node, fields);
    const listed = included.get(id)?.rows;
    own.set(id, read);
    rows.set(id, listed ? read.concat(new RowSet({ ...node, fields }, read).addAll(listed)) : read);
  }
  const links = new Map<EdgeType, EdgeLinks>();
  for (const edge of edges) {
    run.report(`all links of ${edge.id}`);
    links.set(edge, await readLinks(run, { ...edge, data: [] }, rows, selected));
  }
  const numbering = numberRows(plan, rows);
  const analysis = await analyzeRows(run, rows, links, numbering);
  const keptBy = rankingAmong(plan.view.analyze ?? []);
  if (!keptBy) return analysis;

  const highest = new Map<string, readonly Row[]>();
  let room = budget;
  for (const [id, quota] of quotas(counts, budget)) {
    run.report(`highest rows of ${id}`);
    const byRow = numbering.types.get(id)?.byRow;
    const ranks = analysis.columns.get(keptBy) ?? [];
    const numberOf = (row: Row): number => byRow?.get(row) ?? 0;
    const best = (own.get(id) ?? [])
      .map((row) => ({ row, v: numberOf(row) }))
      .sort((a, b) => ranks[b.v]! - ranks[a.v]! || a.v - b.v)
      .slice(0, Math.min(quota, room))
      .map(({ row }) => row);
    room -= best.length;
    highest.set(id, await readWhole(nodeType(plan, id), best, selected));
  }
  return { ...analysis, highest, keptBy };
}

async function readWhole(
  node: NodeType,
  rows: readonly Row[],
  selected: SelectedRows,
): Promise<readonly Row[]> {
  if (node.aggregate || rows.length === 0) return rows;
  // The exact repeats of a keyless row all come with it, and may pass the budget.
  return selected.read(node, { where: hasOwnKey(node.table, node.key, rows), limit: rows.length });
}

function refuseTooMany(count: number): void {
  if (count <= MOST_ROWS) return;
  const message = `The view selects ${formatCount(count)} rows, and at most ${formatCount(MOST_ROWS)} are analysed.`;
  throw new MetaMapsError("too-large", message, {
    path: ["analyze"],
    hint: 'Narrow the view with filters or limits, group its rows, or leave out "analyze".',
  });
}
