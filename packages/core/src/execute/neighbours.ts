import type { Fetcher } from "../fetch/fetcher.ts";
import { type Arm, linkedToHeld, reverse } from "../plan/arm.ts";
import { bind } from "../plan/bind.ts";
import type { Shape } from "../plan/plan-types.ts";
import type { Predicate } from "../steps/step.ts";
import type { Row } from "../values/value.ts";

/** What every part of a run works with. */
export interface Run<P extends Shape = Shape> {
  readonly plan: P;
  readonly fetcher: Fetcher;
  readonly report: (message: string) => void;
}

/** A test on an arm's far rows: linked to one of these near rows. */
export function neighboursOf(shape: Shape, arm: Arm, nearRows: readonly Row[]): Predicate {
  return bind(shape, arm.far.table, linkedToHeld(reverse(arm)), new Map([[arm.near.id, nearRows]]));
}
