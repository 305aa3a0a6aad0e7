import { bind, type HeldRows } from "../plan/bind.ts";
import type { NodeType } from "../plan/plan-types.ts";
import { Selection } from "../plan/selection.ts";
import { and, hasKey } from "../steps/predicate.ts";
import type { Predicate, Step } from "../steps/step.ts";
import { type Row, valuesOf } from "../values/value.ts";
import type { Run } from "./neighbours.ts";

/** The rows that a view selects, whether they are held in memory or still lie in their source. */
export class SelectedRows {
  readonly #run: Run;
  readonly #held: HeldRows;
  readonly #tests = new Map<NodeType, Predicate>();

  constructor(run: Run, held: HeldRows) {
    this.#run = run;
    this.#held = held;
  }

  /** The test that a type's selected rows pass. */
  test(node: NodeType): Predicate {
    const known = this.#tests.get(node);
    if (known) return known;
    const { plan } = this.#run;
    const limited = node.limit === undefined ? undefined : this.#held.get(node.id);
    const test = limited
      ? hasKey(
          node.table,
          node.key,
          limited.map((row) => valuesOf(row, node.key)),
        )
      : bind(plan, node.table, new Selection(plan, this.#held.keys()).of(node), this.#held);
    this.#tests.set(node, test);
    return test;
  }

  async count(node: NodeType): Promise<number> {
    const held = this.#held.get(node.id);
    if (held) return held.length;
    this.#run.report(`Counting ${node.id}`);
    return this.#run.fetcher.count(node.table, this.test(node));
  }

  /** Those of a type's selected rows that also pass `where`, in the type's own order. */
  read(node: NodeType, part: Pick<Step, "where" | "limit" | "limitPer">): Promise<Row[]> {
    const { fetcher } = this.#run;
    const step = { table: node.table, fields: node.fields, orderBy: node.order, ...part };
    const held = this.#held.get(node.id);
    return held
      ? fetcher.rowsAmong(held, step)
      : fetcher.rows({ ...step, where: and([part.where, this.test(node)]) });
  }
}
