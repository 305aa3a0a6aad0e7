import { MetaMapsError } from "../errors/error.ts";
import { quote } from "../errors/suggest.ts";
import { type Arm, nodeType, otherEnd } from "../plan/arm.ts";
import { bind, type HeldRows } from "../plan/bind.ts";
import type { NodeType, Task } from "../plan/plan-types.ts";
import { parentsOf } from "../plan/tasks.ts";
import { cutRows, readFirst, readRows } from "../query/read.ts";
import type { Cut } from "../query/row-source.ts";
import { rowOrder } from "../steps/evaluate.ts";
import { firstHop, isPlain } from "../steps/route.ts";
import { holdsStandIns } from "../steps/stand-in.ts";
import type { Predicate } from "../steps/step.ts";
import { formatCount } from "../values/count.ts";
import { append } from "../values/lists.ts";
import type { Row } from "../values/value.ts";
import { MOST_NODES } from "../view/view.ts";
import { linkEnds } from "./links.ts";
import type { Run } from "./run.ts";
import { SelectedRows } from "./selected-rows.ts";

const PURPOSES: Record<Task["kind"], string> = {
  limit: "first rows of",
  groups: "groups of",
  narrow: "still linked rows of",
  rows: "rows of",
};

/** Returns the types that were read whole. It stops at the first that would pass the budget. */
export async function runTasks(run: Run): Promise<Map<string, readonly Row[]>> {
  const { plan, fetcher } = run;
  const held = new Map<string, readonly Row[]>();
  for (const { kind, node: id, step } of plan.tasks) {
    run.report(`${PURPOSES[kind]} ${id}`);
    const node = nodeType(plan, id);
    const where = bind(plan, step.table, step.where, held);
    if (kind === "rows") {
      const shown = [...held].filter(
        ([other, rows]) => nodeType(plan, other).isDrawn && !holdsStandIns(rows),
      );
      const room = shown.reduce((left, [, rows]) => left - rows.length, plan.maxNodes);
      const rows = await readRows(fetcher, node, { where, limit: Math.max(room + 1, 0) });
      if (rows.length > room) break;
      held.set(id, rows);
    } else if (kind === "limit" && node.cut) held.set(id, await firstRows(run, node, node.cut, where, held));
    else if (node.aggregate)
      held.set(id, await readAll(run, node, where, kind === "groups" ? node.having : undefined));
    else held.set(id, await fetcher.rowsAmong(held.get(id) ?? [], { ...step, where }));
  }
  return held;
}

async function firstRows(
  run: Run,
  node: NodeType,
  cut: Cut,
  where: Predicate,
  held: HeldRows,
): Promise<readonly Row[]> {
  const parents = parentsOf(run.plan, node);
  const link = parents?.route.hops.length === 1 ? firstHop(parents.route).link : undefined;
  const isByFields = link && isPlain(link) && !node.aggregate && !parents?.far.aggregate;
  if (parents && !isByFields) return firstAlong(run, parents, cut, where, held);
  return requireFew(
    node,
    await readFirst(run.fetcher, node, { where }, { cut, per: link?.near, most: MOST_NODES + 1 }),
  );
}

/** Where a row may have several parents, no source can rank it, so the linked rows are read and ranked here. */
async function firstAlong(
  run: Run,
  { edge, end, near, far }: Arm,
  cut: Cut,
  where: Predicate,
  held: HeldRows,
): Promise<Row[]> {
  const selected = new SelectedRows(run, held);
  const rows = (await readAll(run, near, where)).sort(rowOrder(near.results, near.order));
  const parents = held.get(far.id) ?? (await readAll(run, far, selected.test(far)));
  const ends = end === "from" ? { from: rows, to: parents } : { from: parents, to: rows };
  const places = new Map(rows.map((row, place) => [row, place]));
  const lists = new Map<Row, Row[]>();
  for (const link of (await linkEnds(run, edge, ends, selected)).pairs())
    append(lists, link[otherEnd(end)], link[end]);
  const byPlace = (a: Row, b: Row): number => (places.get(a) ?? 0) - (places.get(b) ?? 0);
  run.fetcher.rehearsal?.note(`take the first rows of ${near.id} for each ${far.id}`);
  return [...new Set([...lists.values()].flatMap((list) => cutRows(list.sort(byPlace), cut)))];
}

async function readAll(
  { fetcher }: Run,
  node: NodeType,
  where: Predicate,
  having?: Predicate,
): Promise<Row[]> {
  return requireFew(node, await readRows(fetcher, node, { where, having, limit: MOST_NODES + 1 }));
}

function requireFew({ id }: NodeType, rows: Row[]): Row[] {
  if (rows.length <= MOST_NODES) return rows;
  throw new MetaMapsError(
    "too-large",
    `A limit or a "having" would hold more than ${formatCount(MOST_NODES)} rows of ${quote(id)}.`,
    {
      hint: 'Narrow it, or the rows that it is linked to, with a filter or a "where".',
    },
  );
}
