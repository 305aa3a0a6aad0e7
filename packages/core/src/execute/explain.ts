import type { Warning } from "../errors/warning.ts";
import type { Fetcher } from "../fetch/fetcher.ts";
import { type ExplainedStep, type Rehearsal, rehearse } from "../fetch/rehearsal.ts";
import type { ResolvedPlan } from "../plan/plan-types.ts";
import { formatCount } from "../values/count.ts";
import { chooseRows } from "./choose.ts";

export interface Explanation {
  readonly steps: readonly ExplainedStep[];
  /** Further queries that depend on what the steps return. */
  readonly notes: readonly string[];
  readonly warnings: readonly Warning[];
}

/** The queries that a plan would send. It runs the plan as `run` does, on sources that only pretend to answer. */
export async function explainPlan(
  plan: ResolvedPlan,
  fetcherFor: (rehearsal: Rehearsal) => Fetcher,
): Promise<Explanation> {
  let scans: Warning[] | undefined;
  const { steps, hasEveryCase } = await rehearse(async (rehearsal) => {
    const fetcher = fetcherFor(rehearsal);
    await chooseRows({
      plan,
      fetcher,
      report(purpose) {
        rehearsal.purpose = purpose;
      },
    });
    scans ??= [...fetcher.scans.values()];
  });
  const notes = [
    "Core joins the rows into edges. A query for the keys of no rows is not sent, and a long list goes in batches.",
    `Past ${formatCount(plan.maxNodes)} nodes, further queries count each type and grow a connected sample.`,
    ...(plan.view.analyze?.length
      ? ["Core works out the analyses. Past the budget, it first reads the keys of the whole selection."]
      : []),
    ...(plan.view.reach
      ? [`The steps outward from ${plan.view.reach.node} repeat while they find new rows.`]
      : []),
    ...(hasEveryCase
      ? []
      : ["The data decides among more cases than are listed, so a run may send other queries than these."]),
  ];
  return { steps, notes, warnings: [...plan.warnings, ...(scans ?? [])] };
}
