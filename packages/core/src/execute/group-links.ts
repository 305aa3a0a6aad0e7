import type { RowLink } from "../graph/assemble.ts";
import { armOf, reverse } from "../plan/arm.ts";
import type { HeldRows } from "../plan/bind.ts";
import { groupPartsStep, joinedGroupsStep, WEIGHT } from "../plan/group-edge.ts";
import type { EdgeType, NodeType } from "../plan/plan-types.ts";
import { and } from "../steps/predicate.ts";
import { keyText } from "../values/compare.ts";
import { type Row, valuesOf } from "../values/value.ts";
import { neighboursOf, type Run } from "./neighbours.ts";
import type { SelectedRows } from "./selected-rows.ts";

type LinkRows = (rows: HeldRows) => Promise<Iterable<RowLink>>;

/** The links of an edge type with a group at either end, each weighed by its number of linked pairs of rows. */
export async function groupLinks(
  run: Run,
  edge: EdgeType,
  shown: HeldRows,
  selected: SelectedRows,
  linkRows: LinkRows,
): Promise<RowLink[]> {
  const arm = armOf(run.plan, edge, "from");
  const { near, far } = arm;
  const [nearGroup, farGroup] = [groupFinder(near, shown), groupFinder(far, shown)];

  const joined =
    near.aggregate && far.aggregate
      ? await run.fetcher.joinedGroups(
          joinedGroupsStep(arm, (node, awayFrom) => selected.testAwayFrom(node, awayFrom)),
        )
      : undefined;
  if (joined) {
    return joined.flatMap((row) => {
      const [from, to] = [
        nearGroup(row, near.key),
        farGroup(
          row,
          far.key.map((_, i) => `far ${i}`),
        ),
      ];
      return from && to ? [{ from, to, weight: Number(row[WEIGHT]) }] : [];
    });
  }

  const parts = new Map(shown);
  const arms = [arm, reverse(arm)];
  for (const node of new Set([near, far].filter(({ aggregate }) => aggregate))) {
    const own = arms.filter((candidate) => candidate.near === node);
    const toRows = own
      .filter((candidate) => !candidate.far.aggregate)
      .map((out) => neighboursOf(run.plan, reverse(out), shown.get(out.far.id) ?? []));
    parts.set(
      node.id,
      await run.fetcher.rows(groupPartsStep(own, node, and([...toRows, selected.test(node)]))),
    );
  }

  const links: RowLink[] = [];
  const seen = new Map<Row, Set<Row>>();
  for (const link of await linkRows(parts)) {
    // Several junction rows for one pair of rows are still one pair.
    const partners = seen.get(link.from) ?? new Set();
    if (partners.has(link.to)) continue;
    seen.set(link.from, partners.add(link.to));
    const [from, to] = [nearGroup(link.from, near.key), farGroup(link.to, far.key)];
    if (from && to) links.push({ from, to, weight: sizeOf(near, link.from) * sizeOf(far, link.to) });
  }
  return links;
}

/** Finds the shown group that a row's fields name. For a type of plain rows, that is the row itself. */
function groupFinder(
  node: NodeType,
  shown: HeldRows,
): (row: Row, fields: readonly string[]) => Row | undefined {
  if (!node.aggregate) return (row) => row;
  const groups = new Map(shown.get(node.id)?.map((group) => [keyText(valuesOf(group, node.key)), group]));
  return (row, fields) => groups.get(keyText(valuesOf(row, fields)));
}

function sizeOf(node: NodeType, part: Row): number {
  return node.aggregate ? Number(part[WEIGHT]) : 1;
}
