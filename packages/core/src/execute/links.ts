import { followFrom } from "../fetch/follow.ts";
import type { RowLink } from "../graph/assemble.ts";
import { type Arm, armOf } from "../plan/arm.ts";
import { bind, type HeldRows } from "../plan/bind.ts";
import type { EdgeType, JunctionJoin } from "../plan/plan-types.ts";
import { hasGroups, isDrawnEdge, junctionStep } from "../plan/tasks.ts";
import { ascending, rowTest } from "../steps/evaluate.ts";
import { ALWAYS, keysIn, keysOfRows } from "../steps/predicate.ts";
import { keyText } from "../values/compare.ts";
import { append } from "../values/lists.ts";
import type { Key, Row } from "../values/value.ts";
import { groupLinks } from "./group-links.ts";
import type { Run } from "./neighbours.ts";
import type { SelectedRows } from "./selected-rows.ts";

/** For each drawn edge type, the pairs of shown rows that it links. A pair may come more than once. */
export async function readLinks(
  run: Run,
  shown: HeldRows,
  selected: SelectedRows,
): Promise<Map<EdgeType, Iterable<RowLink>>> {
  const links = new Map<EdgeType, Iterable<RowLink>>();
  for (const edge of run.plan.edges.filter((candidate) => isDrawnEdge(run.plan, candidate))) {
    run.report(`Linking ${edge.id}`);
    const link = (rows: HeldRows): Promise<Iterable<RowLink>> => linkRows(run, edge, rows);
    links.set(
      edge,
      await (hasGroups(run.plan, edge) ? groupLinks(run, edge, shown, selected, link) : link(shown)),
    );
  }
  return links;
}

async function linkRows(run: Run, edge: EdgeType, rows: HeldRows): Promise<Iterable<RowLink>> {
  const { join } = edge;
  if ("table" in join) return junctionLinks(run, edge, join, rows);
  if (join.link.via) return followedLinks(run, edge, join.link.via.from === "near" ? "from" : "to", rows);
  return directLinks(armOf(run.plan, edge, "from"), rows);
}

function* directLinks({ near, far, link, nearWhere, farWhere }: Arm, shown: HeldRows): Generator<RowLink> {
  const farRows = indexRows(
    shown.get(far.id)?.filter(rowTest(far.table, farWhere)),
    link.far,
    link.list === "far",
  );
  for (const from of shown.get(near.id)?.filter(rowTest(near.table, nearWhere)) ?? []) {
    for (const to of farRows(keysIn(from, link.near, link.list === "near"))) yield { from, to };
  }
}

async function junctionLinks(
  { plan, fetcher }: Run,
  edge: EdgeType,
  join: JunctionJoin,
  shown: HeldRows,
): Promise<Iterable<RowLink>> {
  const step = junctionStep(plan, edge, join);
  // Of several junction rows for one pair the first gives the data, so their order must not be left to chance.
  const junctions = await fetcher.rows({
    ...step,
    where: bind(plan, step.table, step.where, shown),
    orderBy: ascending(join.data),
  });
  const [fromRows, toRows] = [
    indexRows(shown.get(edge.from), join.from.far),
    indexRows(shown.get(edge.to), join.to.far),
  ];
  return (function* (): Generator<RowLink> {
    for (const junction of junctions) {
      for (const from of fromRows(keysIn(junction, join.from.near))) {
        for (const to of toRows(keysIn(junction, join.to.near))) yield { from, to, junction };
      }
    }
  })();
}

async function followedLinks(
  { plan, fetcher }: Run,
  edge: EdgeType,
  parentEnd: "from" | "to",
  shown: HeldRows,
): Promise<RowLink[]> {
  const { near, far, link } = armOf(plan, edge, parentEnd);
  const keys = shown.get(far.id)?.length ? keysOfRows(shown.get(near.id) ?? [], link.near) : [];
  const pairs = await followFrom(fetcher, near.table, keys, { table: far.table, link, where: ALWAYS });
  const [parents, children] = [
    indexRows(shown.get(near.id), link.near),
    indexRows(shown.get(far.id), link.far),
  ];
  return pairs.flatMap((pair) =>
    parents([pair.from]).flatMap((parent) =>
      children(keysIn(pair.row, link.far)).map((child) =>
        parentEnd === "from" ? { from: parent, to: child } : { from: child, to: parent },
      ),
    ),
  );
}

/** Returns a function that finds the rows whose fields equal any of the given keys. */
export function indexRows(
  rows: readonly Row[] | undefined,
  fields: readonly string[],
  isList = false,
): (keys: readonly Key[]) => Row[] {
  const index = new Map<string, Row[]>();
  for (const row of rows ?? [])
    for (const key of keysIn(row, fields, isList)) append(index, keyText(key), row);
  return (keys) =>
    keys.length === 1 && keys[0]
      ? (index.get(keyText(keys[0])) ?? [])
      : keys.flatMap((key) => index.get(keyText(key)) ?? []);
}
