import type { NodeType } from "../plan/plan-types.ts";
import { keyText } from "../values/compare.ts";
import { type Row, valuesOf } from "../values/value.ts";

/** The rows of one node type, gathered from several reads without counting any twice. */
export class RowSet {
  readonly #identity: readonly string[];
  readonly #rows = new Map<string, Row>();

  constructor(node: NodeType, rows: readonly Row[] = []) {
    this.#identity = node.isKeyless ? node.fields : node.key;
    this.addAll(rows);
  }

  get size(): number {
    return this.#rows.size;
  }

  get rows(): Row[] {
    return [...this.#rows.values()];
  }

  /** Exact repeats always arrive in one read, so their numbers within it tell them apart. */
  identify(rows: readonly Row[]): [string, Row][] {
    const repeats = new Map<string, number>();
    return rows.map((row) => {
      const text = keyText(valuesOf(row, this.#identity));
      const number = repeats.get(text) ?? 0;
      repeats.set(text, number + 1);
      return [`${number} ${text}`, row];
    });
  }

  has(id: string): boolean {
    return this.#rows.has(id);
  }

  add(id: string, row: Row): void {
    this.#rows.set(id, row);
  }

  /** Adds the rows of one read, and returns those that are new. */
  addAll(rows: readonly Row[], most = Number.POSITIVE_INFINITY): Row[] {
    const added = this.identify(rows)
      .filter(([id]) => !this.has(id))
      .slice(0, most);
    for (const [id, row] of added) this.add(id, row);
    return added.map(([, row]) => row);
  }
}
