import { quote } from "../errors/suggest.ts";
import type { Warning } from "../errors/warning.ts";
import type { NodeType } from "../plan/plan-types.ts";
import { readRows } from "../query/read.ts";
import { distinctKeys, hasKey, hasOwnKey } from "../steps/predicate.ts";
import { holdsStandIns } from "../steps/stand-in.ts";
import type { Predicate } from "../steps/step.ts";
import { keyText } from "../values/compare.ts";
import { type Key, type Row, valuesOf } from "../values/value.ts";
import { isDigestKey, rowDigest, withDigest } from "../view/node-id.ts";
import { keyRows } from "./key-rows.ts";
import { RowSet } from "./row-set.ts";
import type { Run } from "./run.ts";
import type { SelectedRows } from "./selected-rows.ts";

export interface Included {
  readonly rows: readonly Row[];
  /** How many of them the selection does not hold already. */
  readonly added: number;
}

/** Reads the rows that a view lists under `include`. */
export async function readIncluded(
  run: Run,
  selected: SelectedRows,
  warnings: Warning[],
): Promise<Map<string, Included>> {
  const { plan, fetcher } = run;
  const included = new Map<string, Included>();
  for (const node of plan.nodes) {
    const given = plan.include.flatMap((entry) => (entry.node === node.id ? entry.keys : []));
    if (given.length === 0) continue;
    run.report(`included rows of ${node.id}`);
    const where = await testFor(run, node, given);
    const read = await readRows(fetcher, node, { where });
    const wanted = new Set(
      distinctKeys(node.isKeyless ? given.map((key) => withDigest(node.key, key)) : given).map(keyText),
    );
    const found = keyRows(node, read).filter(({ key }) => wanted.has(keyText(key)));
    const rows = holdsStandIns(read) ? read : found.map(({ row }) => row);
    included.set(node.id, {
      rows,
      added: new RowSet(node, await selected.read(node, { where })).addAll(rows).length,
    });

    const missing = wanted.size - new Set(found.map(({ key }) => keyText(key))).size;
    if (missing > 0) {
      const message = `${missing} of the rows of ${quote(node.id)} that the view lists under "include" cannot be found.`;
      warnings.push({ code: "missing-include", message });
    }
  }
  return included;
}

/** No source can look a digest up, so those rows are found by reading the table. */
async function testFor(
  { fetcher }: Run,
  { table, key, isKeyless }: NodeType,
  keys: readonly Key[],
): Promise<Predicate> {
  if (!isKeyless || !keys.some(isDigestKey))
    return hasKey(
      table,
      key,
      keys.map((values) => values.slice(0, key.length)),
    );
  const digests = new Set(keys.map((values) => withDigest(key, values)[0]));
  const matches: Row[] = [];
  for await (const page of fetcher.pages({ table, fields: key }))
    for (const row of page)
      if (fetcher.rehearsal || digests.has(rowDigest(key, valuesOf(row, key)))) matches.push(row);
  return hasOwnKey(table, key, matches);
}
