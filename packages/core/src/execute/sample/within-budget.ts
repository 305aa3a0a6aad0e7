import type { HeldRows } from "../../plan/bind.ts";
import type { Row } from "../../values/value.ts";
import type { Run } from "../run.ts";
import type { SelectedRows } from "../selected-rows.ts";
import { quotas } from "./quotas.ts";
import { sample } from "./sample.ts";

/** Chooses what to show of a selection that is over the budget: each type's largest groups, and a sample of rows. */
export async function chooseWithinBudget(
  run: Run,
  selected: SelectedRows,
  counts: ReadonlyMap<string, number>,
  budget: number,
): Promise<HeldRows> {
  const shares = quotas(counts, budget);
  const groups = new Map<string, readonly Row[]>();
  let room = budget;
  for (const node of run.plan.nodes.filter(({ id, aggregate }) => aggregate && counts.has(id))) {
    const largest = await selected.largestGroups(node, Math.min(room, shares.get(node.id) ?? 0));
    groups.set(node.id, largest);
    room -= largest.length;
  }
  const rowCounts = new Map([...counts].filter(([id]) => !groups.has(id)));
  return new Map([...groups, ...(await sample(run, selected, rowCounts, room))]);
}
