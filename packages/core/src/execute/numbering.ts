import type { Pairs } from "../analysis/figures.ts";
import { MetaMapsError } from "../errors/error.ts";
import { quote } from "../errors/suggest.ts";
import { nodeType } from "../plan/arm.ts";
import type { HeldRows } from "../plan/bind.ts";
import type { EdgeType, ViewTypes } from "../plan/plan-types.ts";
import { ascending } from "../steps/evaluate.ts";
import { WALKS } from "../steps/route.ts";
import { keyText } from "../values/compare.ts";
import { formatCount } from "../values/count.ts";
import type { Row } from "../values/value.ts";
import { keyRows } from "./key-rows.ts";
import type { EdgeLinks } from "./links.ts";

const MOST_LINKS = 10_000_000;

/** A number for each node of a selection. */
export interface Numbering {
  readonly size: number;
  readonly types: ReadonlyMap<
    string,
    { readonly byKey: Map<string, number>; readonly byRow: Map<Row, number> }
  >;
}

/** Nodes go by type and then by key, so neither an adapter's order nor the budget changes an analysis. */
export function numberRows(plan: ViewTypes, rows: HeldRows): Numbering {
  let size = 0;
  const types = [...rows].map(([id, own]) => {
    const node = nodeType(plan, id);
    const [byKey, byRow] = [new Map<string, number>(), new Map<Row, number>()];
    for (const { key, row } of keyRows({ ...node, order: ascending(node.key), fields: [] }, own)) {
      const text = keyText(key);
      if (!byKey.has(text)) byKey.set(text, size++);
      byRow.set(row, byKey.get(text)!);
    }
    return [id, { byKey, byRow }] as const;
  });
  return { size, types: new Map(types) };
}

/** The edges that the graph would have, as pairs of numbers. */
export function pairsAmong({ size, types }: Numbering, links: ReadonlyMap<EdgeType, EdgeLinks>): Pairs {
  const pairs: Pairs = { from: [], to: [], weight: [] };
  for (const [edge, { weighted, single }] of links) {
    const [froms, tos] = [edge.from, edge.to].map((id) => types.get(id)!.byRow);
    // Rows that share a key share a node, and can link one pair twice.
    const sharesKeys = [edge.from, edge.to].some(
      (id) => types.get(id)!.byKey.size < types.get(id)!.byRow.size,
    );
    const seen = sharesKeys && !weighted ? new Set<number>() : undefined;
    for (const { from, to, between } of (weighted ?? single)?.pairs() ?? []) {
      const [a, b] = [froms!.get(from)!, tos!.get(to)!];
      if ((edge.isSymmetric && a >= b) || seen?.has(a * size + b)) continue;
      if (pairs.from.length === MOST_LINKS) throw tooManyLinks(edge);
      seen?.add(a * size + b);
      pairs.from.push(a);
      pairs.to.push(b);
      pairs.weight.push(weighted ? Number(between?.[WALKS]) : 1);
    }
  }
  return pairs;
}

function tooManyLinks({ id }: EdgeType): MetaMapsError {
  const message = `With ${quote(id)} the selection has more than ${formatCount(MOST_LINKS)} edges, which is the most that are analysed.`;
  return new MetaMapsError("too-large", message, {
    path: ["analyze"],
    hint: 'Narrow the view with filters or limits, or leave out "analyze".',
  });
}
