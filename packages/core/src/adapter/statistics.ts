import type { Table } from "../catalog/catalog.ts";
import type { Step } from "../steps/step.ts";

/** A step that only the profiler sends, and only to an adapter that has declared it. */
export interface StatisticsStep extends Step {
  /** With `count`: the engine's own idea of the table's size, which costs no scan. */
  readonly estimate?: boolean;
  /** With `aggregate`: values may be told apart and ranked as they are stored, where that is much quicker. */
  readonly asStored?: boolean;
  /** With `aggregate`: a `distinct` may be off by a few percent. */
  readonly approximate?: boolean;
  /** About `rows` of the table's `of` rows, taken from all over it, and the same ones each time. */
  readonly sample?: { readonly rows: number; readonly of: number };
}

/** What an adapter can do to spare the profiler a scan. If such a step fails, the profiler does without. */
export interface Statistics {
  estimate?(table: Table): boolean;
  approximate?(table: Table): boolean;
  sample?(table: Table): boolean;
}
