import { bind, type HeldRows } from "../plan/bind.ts";
import type { EdgeType, NodeType } from "../plan/plan-types.ts";
import { isRanked } from "../plan/resolve-node.ts";
import { SelectionTests } from "../plan/selection.ts";
import { type Part, readRows } from "../query/read.ts";
import { COUNT } from "../query/row-source.ts";
import { groupsOf } from "../steps/derived.ts";
import { rowOrder } from "../steps/evaluate.ts";
import { and, hasOwnKey } from "../steps/predicate.ts";
import type { Predicate } from "../steps/step.ts";
import type { Row } from "../values/value.ts";
import type { Run } from "./run.ts";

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
    const limited = !node.cut || node.aggregate ? undefined : this.#held.get(node.id);
    const test = limited ? hasOwnKey(node.table, node.key, limited) : this.testAwayFrom(node);
    this.#tests.set(node, test);
    return test;
  }

  testAwayFrom(node: NodeType, edge?: EdgeType): Predicate {
    const { plan } = this.#run;
    return bind(plan, node.table, new SelectionTests(plan, this.#held.keys()).of(node, edge), this.#held);
  }

  async count(node: NodeType): Promise<number> {
    const held = this.#held.get(node.id);
    if (held) return held.length;
    this.#run.report(`count of ${node.id}`);
    const { fetcher } = this.#run;
    if (!node.aggregate) return fetcher.count(node.table, this.test(node));
    return fetcher.count(groupsOf(node.table, this.test(node), { by: node.key, measures: [] }));
  }

  /** All of a type's selected rows or groups. Any that are not held yet are read with these fields alone. */
  async all(node: NodeType, fields: readonly string[]): Promise<readonly Row[]> {
    const { table, aggregate } = node;
    return (
      this.#held.get(node.id) ?? this.#run.fetcher.rows({ table, fields, where: this.test(node), aggregate })
    );
  }

  /** The groups with the most rows, or the first where the view gives an order. */
  async largestGroups(node: NodeType, limit: number): Promise<readonly Row[]> {
    const { results, order } = node;
    const orderBy = isRanked(node) ? order : [{ field: COUNT, direction: "desc" as const }, ...order];
    const held = this.#held.get(node.id);
    if (held) return held.toSorted(rowOrder(results, orderBy)).slice(0, limit);
    return readRows(this.#run.fetcher, node, { where: this.test(node), orderBy, limit });
  }

  /** Those of a type's selected rows that also pass `where`, in the type's own order. */
  read(node: NodeType, part: Pick<Part, "where" | "limit" | "limitPer">): Promise<Row[]> {
    const { fetcher } = this.#run;
    const ordered = { ...part, orderBy: node.order };
    const held = this.#held.get(node.id);
    return held
      ? fetcher.rowsAmong(held, { table: node.table, fields: node.fields, ...ordered }, node.results)
      : readRows(fetcher, node, { ...ordered, where: and([part.where, this.test(node)]) });
  }
}
