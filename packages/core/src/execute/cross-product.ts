import { isUnique } from "../catalog/table.ts";
import { MetaMapsError } from "../errors/error.ts";
import { quote } from "../errors/suggest.ts";
import { indexRows } from "../fetch/match.ts";
import type { EdgeEnd, EdgeType } from "../plan/plan-types.ts";
import { groupsOf } from "../steps/derived.ts";
import { and, flip, keysIn } from "../steps/predicate.ts";
import { isPlain, linkedToRows, type Route, type RouteHop, reverseRoute, WALKS } from "../steps/route.ts";
import { formatCount } from "../values/count.ts";
import type { Row } from "../values/value.ts";
import type { Run } from "./run.ts";

const MOST_WALKS = 20_000_000;
/** With a `minWeight`, most pairs are dropped where they are made. */
const MOST_WALKS_TO_WEIGH = 200_000_000;

/**
 * A path that gathers many rows into one and then spreads out again pairs everything on one side with everything on
 * the other. Its walks are counted from both sides of that turn, which costs no more than reading them would.
 */
export async function refuseCrossProduct(
  run: Run,
  edge: EdgeType,
  rows: Readonly<Record<EdgeEnd, readonly Row[]>>,
): Promise<void> {
  const { hops } = edge.route;
  const gathers = (i: number): boolean =>
    !isUnique((hops[i - 1] as RouteHop).table, (hops[i] as RouteHop).link.near);
  const turn = hops.findIndex(
    ({ table, link }, i) =>
      i > 0 &&
      i < hops.length - 1 &&
      isPlain(link) &&
      !isUnique(table, link.far) &&
      hops.some((_, j) => j > 0 && j <= i && gathers(j)),
  );
  if (turn < 0) return;
  const { link } = hops[turn] as RouteHop;
  const before = await walksTo(run, edge.route, turn, rows.from);
  const after = await walksTo(run, reverseRoute(edge.route), hops.length - 1 - turn, rows.to);
  const keyFields = link.near.map((_, i) => `#to ${i}`);
  const find = indexRows(after, keyFields);
  const walks = before.reduce(
    (sum, row) => sum + Number(row[WALKS]) * Number(find(keysIn(row, keyFields))[0]?.[WALKS] ?? 0),
    0,
  );
  const most = edge.minWeight > 1 ? MOST_WALKS_TO_WEIGH : MOST_WALKS;
  if (walks <= most) return;
  const message = `The edge ${quote(edge.id)} has ${formatCount(walks)} walks between the rows shown, and at most ${formatCount(most)} are followed.`;
  throw new MetaMapsError("too-large", message, {
    hint: `Show fewer rows, or leave the busiest rows of ${quote((hops[turn - 1] as RouteHop).table.name)} out with a "where" on that step.`,
  });
}

/** The number of walks from these rows along the first hops of a route, for each key by which they go on. */
async function walksTo(
  { fetcher }: Run,
  { start, hops }: Route,
  length: number,
  rows: readonly Row[],
): Promise<Row[]> {
  const [first, ...rest] = hops
    .slice(0, length)
    .map(({ table, link, where }) => ({ table, link, where })) as [RouteHop, ...RouteHop[]];
  const onward = (hops[length] as RouteHop).link.near;
  const by = onward.map((field, i) => ({ field, as: `#to ${i}` }));
  const where = and([
    linkedToRows(first.table, { table: start.table, link: flip(first.link) }, rows),
    first.where,
  ]);
  const table = groupsOf(first.table, where, {
    by: rest.length > 0 ? [] : onward,
    measures: [{ as: WALKS, op: "count" }],
    joins: rest.map((hop, i) => ({ ...hop, by: i === rest.length - 1 ? by : [] })),
  });
  const groups = await fetcher.rows({ table, fields: table.fields.map(({ name }) => name) });
  return rest.length > 0
    ? groups
    : groups.map((group) => ({
        ...group,
        ...Object.fromEntries(by.map(({ field, as }) => [as, group[field] ?? null])),
      }));
}
