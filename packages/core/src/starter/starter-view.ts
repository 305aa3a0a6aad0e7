import type { Table } from "../catalog/catalog.ts";
import { labelFields } from "../catalog/label.ts";
import type { CatalogLookup } from "../catalog/lookup.ts";
import { looksSecret, wordsOf } from "../catalog/names.ts";
import { usableKey } from "../catalog/table.ts";
import { MetaMapsError } from "../errors/error.ts";
import type { Fetcher } from "../fetch/fetcher.ts";
import type { View } from "../view/view.ts";
import { asEdge, Draft } from "./draft.ts";
import { ROWS_PROBED, TableSizes } from "./table-sizes.ts";

const MOST_TYPES = 8;
const MOST_UNLINKED_TYPES = 4;
const STARTER_NODES = 250;
const DENSE_STARTER_NODES = 200;
const FEW_CODES = 8;
const HOUSEKEEPING =
  /\b(migrations?|changelog|flyway|alembic|sessions?|audit|logs?|cache|tmp|temp|bak|backup|old)\b/;

type Neighbours = ReadonlyMap<Table, ReadonlySet<Table>>;

/** A first picture of a source: its main tables, with junction tables as edges, in a sample of a few hundred rows. */
export async function starterView(fetcher: Fetcher): Promise<View> {
  const { catalogs } = fetcher;
  const sizes = new TableSizes(fetcher);
  const tables = await chooseTables(catalogs, sizes);
  if (tables.length === 0) {
    if (sizes.firstFailure) throw sizes.firstFailure;
    const what = catalogs.tables.length === 0 ? "no tables" : "no rows that can be read without a filter";
    throw new MetaMapsError("empty-source", `The source has ${what}, so there is nothing to draw.`, {
      hint: "Check that its URL names the right database, and that this user may read its tables.",
    });
  }

  const draft = new Draft(catalogs);
  const depths = depthsOf(catalogs, tables);
  for (const table of tables.toSorted((a, b) => (depths.get(a) ?? 0) - (depths.get(b) ?? 0)))
    draft.node(table, { z: depths.get(table) ?? 0 });
  for (const reference of catalogs.references)
    if (draft.has(reference.from) && draft.has(reference.to)) draft.reference(reference);
  for (const junction of catalogs.tables.flatMap((table) =>
    draft.has(table) ? [] : (asEdge(catalogs, table) ?? []),
  )) {
    if (junction.sides.every(({ to }) => draft.has(to)) && (await sizes.of(junction.table)) > 0)
      draft.junction(junction);
  }
  // Rows that each link three ways make a thicket, which is legible only with fewer of them.
  const isDense = draft.nodes.some(
    ({ id }) =>
      draft.edges.filter(({ from, to, through }) => from !== to && (from === id || (through && to === id)))
        .length >= 3,
  );
  return {
    version: 1,
    nodes: draft.nodes,
    edges: draft.edges,
    filters: [],
    maxNodes: isDense ? DENSE_STARTER_NODES : STARTER_NODES,
  };
}

/** Starts at the best-linked table, and keeps adding the best of the tables next to those chosen. */
async function chooseTables(catalogs: CatalogLookup, sizes: TableSizes): Promise<Table[]> {
  const eligible = catalogs.tables.filter(
    (table) => !asEdge(catalogs, table) && !usableKey(table)?.some(looksSecret),
  );
  const neighbours = neighboursAmong(catalogs, eligible);
  const merit = (table: Table): number =>
    2 * Math.log2(1 + (neighbours.get(table)?.size ?? 0)) +
    (labelFields(catalogs, table).length > 0 ? 2.5 : 0) -
    (table.kind === "view" ? 3 : 0) -
    (HOUSEKEEPING.test(wordsOf(table.name).join(" ")) ? 5 : 0);

  const chosen: Table[] = [];
  // Nameless rows that only link tables which are linked already, such as payments beside their orders.
  const addsNothing = (table: Table): boolean =>
    labelFields(catalogs, table).length === 0 &&
    catalogs.referencesTo(table).length === 0 &&
    chosen.filter((other) => neighbours.get(table)?.has(other)).length >= 2;
  const addBest = async (candidates: readonly Table[]): Promise<boolean> => {
    let best: { table: Table; score: number } | undefined;
    for (const table of candidates
      .filter((other) => !chosen.includes(other))
      .sort((a, b) => merit(b) - merit(a))) {
      // Size adds at most two, so the rest of a long list need not be probed.
      if (best && merit(table) + 2 <= best.score) break;
      const rows = await sizes.of(table);
      const score = merit(table) + Math.min(2, 2 * Math.log10(rows) - 2) - (addsNothing(table) ? 4 : 0);
      // A handful of codes that every row of a large table refers to would only pull the picture into a knot.
      const [only, ...others] = neighbours.get(table) ?? [];
      const isKnot =
        rows < FEW_CODES &&
        only !== undefined &&
        others.length === 0 &&
        (await sizes.of(only)) >= ROWS_PROBED;
      if (rows > 0 && !isKnot && (!best || score > best.score)) best = { table, score };
    }
    if (best) chosen.push(best.table);
    return best !== undefined;
  };

  const roots = eligible.filter(({ access }) => !access || access.kind === "root");
  while (chosen.length < MOST_TYPES) {
    if (await addBest([...new Set(chosen.flatMap((table) => [...(neighbours.get(table) ?? [])]))])) continue;
    const fresh = chosen.length === 0 ? roots : roots.filter((table) => merit(table) >= 0);
    if (chosen.length >= MOST_UNLINKED_TYPES || !(await addBest(fresh))) break;
  }
  return chosen;
}

function neighboursAmong(catalogs: CatalogLookup, tables: readonly Table[]): Neighbours {
  const neighbours = new Map(tables.map((table) => [table, new Set<Table>()]));
  const junctions = catalogs.tables.flatMap((table) => asEdge(catalogs, table) ?? []);
  for (const { from, to } of [
    ...catalogs.references,
    ...junctions.map(({ sides }) => ({ from: sides[0].to, to: sides[1].to })),
  ]) {
    if (!neighbours.has(from) || !neighbours.has(to)) continue;
    neighbours.get(from)?.add(to);
    neighbours.get(to)?.add(from);
  }
  return neighbours;
}

/** A table lies one layer above the highest table that it refers to. */
function depthsOf(catalogs: CatalogLookup, tables: readonly Table[]): Map<Table, number> {
  const depths = new Map<Table, number>();
  const visit = (table: Table): number => {
    const known = depths.get(table);
    if (known !== undefined) return known;
    depths.set(table, -1);
    const parents = catalogs.referencesFrom(table).filter(({ to }) => tables.includes(to));
    const depth = 1 + Math.max(-1, ...parents.map(({ to }) => visit(to)));
    depths.set(table, depth);
    return depth;
  };
  tables.forEach(visit);
  return depths;
}
