import type { Warning } from "../errors/warning.ts";
import { type Arm, armsOf, neighboursOf, nodeType } from "../plan/arm.ts";
import type { HeldRows } from "../plan/bind.ts";
import { readRows } from "../query/read.ts";
import { and } from "../steps/predicate.ts";
import { counted, formatCount } from "../values/count.ts";
import type { Row } from "../values/value.ts";
import { DEEPEST_REACH, type View } from "../view/view.ts";
import { RowSet } from "./row-set.ts";
import type { Run } from "./run.ts";

/** An owned row belongs to the start. A shared row is only referred to, so we never go back down from it. */
type Standing = "owned" | "shared";
type Frontier = Record<Standing, Map<string, Row[]>>;

/**
 * Adds all that belongs to the start rows, and what those rows refer to. The forest reaches each type by one
 * path; this takes every path, such as the staff of a customer's payments as well as of their rentals.
 */
export async function withReach(
  { plan, fetcher, report }: Run,
  { node: start, depth }: NonNullable<View["reach"]>,
  selected: HeldRows,
  warnings: Warning[],
): Promise<HeldRows> {
  const shown = new Map([...selected].map(([id, rows]) => [id, new RowSet(nodeType(plan, id), rows)]));
  const newSets = (): Map<string, RowSet> => new Map(plan.nodes.map((node) => [node.id, new RowSet(node)]));
  const visited = { owned: newSets(), shared: newSets() };
  let room = plan.maxNodes - [...shown.values()].reduce((sum, { size }) => sum + size, 0);
  let isCut = false;

  async function step(arm: Arm, rows: readonly Row[], standing: Standing): Promise<Row[]> {
    const { id, order, cut, where, aggregate } = arm.far;
    const set = shown.get(id);
    if (!set || cut || aggregate) return [];
    // The start type's filters pick the start; they are no test of the rows reached from it.
    const test = and([neighboursOf(arm, rows), id === start ? undefined : where]);
    const found = set.identify(
      await readRows(fetcher, arm.far, { where: test, orderBy: order, limit: set.size + room + 1 }),
    );
    const unowned: Row[] = [];
    for (const [rowId, row] of found) {
      if (!set.has(rowId)) {
        isCut ||= room <= 0;
        if (room <= 0) continue;
        set.add(rowId, row);
        room--;
      }
      if (!visited.owned.get(id)?.has(rowId)) unowned.push(row);
    }
    return visited[standing].get(id)?.addAll(unowned) ?? [];
  }

  const startRows = visited.owned.get(start)?.addAll(shown.get(start)?.rows ?? []) ?? [];
  let frontier: Frontier = { owned: new Map([[start, startRows]]), shared: new Map() };
  const isEmpty = (): boolean => frontier.owned.size + frontier.shared.size === 0;
  for (let distance = 1; distance <= (depth ?? DEEPEST_REACH) && !isEmpty(); distance++) {
    report(`rows ${counted(distance, "step")} from ${start}`);
    const next: Frontier = { owned: new Map(), shared: new Map() };
    for (const standing of ["owned", "shared"] as const) {
      for (const [id, rows] of frontier[standing]) {
        for (const arm of armsOf(plan, id).filter(
          ({ direction }) => standing === "owned" || direction === "up",
        )) {
          const nextStanding = arm.direction === "down" ? "owned" : "shared";
          const added = await step(arm, rows, nextStanding);
          if (added.length > 0)
            next[nextStanding].set(arm.far.id, added.concat(next[nextStanding].get(arm.far.id) ?? []));
        }
      }
    }
    frontier = next;
  }

  if (isCut) {
    const message = `More rows can be reached than the budget of ${formatCount(plan.maxNodes)} nodes holds. Raise it, or lower the depth.`;
    warnings.push({ code: "reach-cut", message });
  } else if (depth === undefined && !isEmpty()) {
    warnings.push({
      code: "reach-cut",
      message: `Rows more than ${DEEPEST_REACH} steps away are not shown.`,
    });
  }
  return new Map([...shown].map(([id, { rows }]) => [id, rows]));
}
