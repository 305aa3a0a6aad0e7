import { typeOf } from "../catalog/table.ts";
import type { Fetcher } from "../fetch/fetcher.ts";
import { indexRows } from "../fetch/match.ts";
import { linksBetween, type RowLink } from "../query/links.ts";
import { flip, keysIn } from "../steps/predicate.ts";
import { firstHop, lastHop, leadsToRows, linkedToRows, type Route, reverseRoute } from "../steps/route.ts";
import type { Row } from "../values/value.ts";

interface Reach {
  /** What is needed of the far rows. */
  readonly fields: readonly string[];
  /** The only far rows that count, if they are at hand. */
  readonly among: readonly Row[] | undefined;
  readonly most: number;
  readonly trustsJunctions: boolean;
}

/** The links that lead on from some rows, in two queries at most. There are none where more than `most` rows were read. */
export async function linksFrom(
  fetcher: Fetcher,
  route: Route,
  rows: readonly Row[],
  { fields, among, most, trustsJunctions }: Reach,
): Promise<{ read: number; links: Iterable<RowLink> }> {
  if (!among && trustsJunctions && isToldByJunction(route, fields))
    return acrossJunction(fetcher, route, rows, most);
  const where = leadsToRows(reverseRoute(route), rows);
  const far = among ?? (await fetcher.rows({ table: lastHop(route).table, fields, where, limit: most + 1 }));
  const read = among ? 0 : far.length;
  if (far.length === 0 || read > most) return { read, links: [] };
  return { read, links: (await linksBetween(fetcher, route, { from: { rows }, to: { rows: far } })).pairs() };
}

/** Whether a junction's rows hold all that is needed of the far rows, spelled as those would. */
function isToldByJunction(route: Route, fields: readonly string[]): boolean {
  const [junction, { table, link }] = [firstHop(route), lastHop(route)];
  const isHeld = (field: string): boolean =>
    link.far.includes(field) &&
    typeOf(table, field) === typeOf(junction.table, link.near[link.far.indexOf(field)] ?? "");
  return route.hops.length === 2 && fields.every(isHeld);
}

async function acrossJunction(fetcher: Fetcher, route: Route, rows: readonly Row[], most: number) {
  const [{ table, link }, onward] = [firstHop(route), lastHop(route).link];
  const where = linkedToRows(table, { table: route.start.table, link: flip(link) }, rows);
  const fields = [...new Set([...link.far, ...onward.near])];
  const between = await fetcher.rows({ table, fields, where, limit: most + 1 });
  const find = indexRows(rows, link.near);
  const links: RowLink[] = [];
  for (const row of between.length > most ? [] : between) {
    for (const key of keysIn(row, onward.near)) {
      const to = Object.fromEntries(onward.far.map((field, i) => [field, key[i] ?? null]));
      for (const from of find(keysIn(row, link.far))) links.push({ from, to });
    }
  }
  return { read: between.length, links };
}
