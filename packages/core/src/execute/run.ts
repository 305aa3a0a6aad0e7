import type { Fetcher } from "../fetch/fetcher.ts";
import type { ResolvedPlan } from "../plan/plan-types.ts";

/** What every part of a run works with. */
export interface Run {
  readonly plan: ResolvedPlan;
  readonly fetcher: Fetcher;
  readonly signal?: AbortSignal | undefined;
  /** Says what the next reads are for, such as "rows of album". */
  readonly report: (purpose: string) => void;
}
