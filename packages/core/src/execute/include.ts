import { quote } from "../errors/suggest.ts";
import type { Warning } from "../graph/graph.ts";
import { keyRows } from "../graph/nodes.ts";
import type { ResolvedPlan } from "../plan/plan-types.ts";
import { distinctKeys, hasKey } from "../steps/predicate.ts";
import { keyText } from "../values/compare.ts";
import type { Row } from "../values/value.ts";
import type { Run } from "./neighbours.ts";
import { RowSet } from "./row-set.ts";
import type { SelectedRows } from "./selected-rows.ts";

export interface Included {
  readonly rows: readonly Row[];
  /** How many of them the selection does not hold already. */
  readonly added: number;
}

/** Reads the rows that a view lists under `include`. */
export async function readIncluded(
  { plan, fetcher }: Run<ResolvedPlan>,
  selected: SelectedRows,
  warnings: Warning[],
): Promise<Map<string, Included>> {
  const included = new Map<string, Included>();
  for (const node of plan.nodes) {
    const keys = distinctKeys(plan.include.flatMap((entry) => (entry.node === node.id ? entry.keys : [])));
    if (keys.length === 0) continue;
    const { table, fields } = node;
    const where = hasKey(
      table,
      node.key,
      keys.map((key) => key.slice(0, node.key.length)),
    );
    const wanted = new Set(keys.map(keyText));
    const found = keyRows(node, await fetcher.rows({ table, fields, where })).filter(({ key }) =>
      wanted.has(keyText(key)),
    );
    const rows = found.map(({ row }) => row);
    included.set(node.id, {
      rows,
      added: new RowSet(node, await selected.read(node, { where })).addAll(rows).length,
    });

    const foundKeys = new Set(found.map(({ key }) => keyText(key)));
    const missing = keys.filter((key) => !foundKeys.has(keyText(key)));
    if (missing.length > 0) {
      const message = `${missing.length} of the included rows of ${quote(node.id)} cannot be found, such as ${quote(missing[0])}.`;
      warnings.push({ code: "missing-include", message });
    }
  }
  return included;
}
