import type { Table } from "../catalog/catalog.ts";
import { labelFields } from "../catalog/label.ts";
import type { CatalogLookup, Reference } from "../catalog/lookup.ts";
import { wordsOf } from "../catalog/names.ts";
import { isKeyedBySecret } from "../catalog/table.ts";
import type { Fetcher } from "../fetch/fetcher.ts";
import type { View } from "../view/view.ts";
import { asEdge, Draft } from "./draft.ts";
import { bestName, nameCandidates } from "./naming.ts";
import { nothingToDraw, ROWS_PROBED, TableSizes } from "./table-sizes.ts";

const MOST_TYPES = 8;
const MOST_UNLINKED_TYPES = 4;
const FEWEST_MAIN_TYPES = 3;
const STARTER_NODES = 250;
const DENSE_STARTER_NODES = 200;
const FEW_CODES = 8;
const HOUSEKEEPING = /\b(sessions?|audit|logs?|cache|tmp|temp|bak|backup|old|permissions?)\b|meta$/;
/** What a framework keeps for itself. */
const PLUMBING =
  /\b(migrations?|changelog|flyway|alembic|django|auth (group|permission)|active storage|oauth|(access|api|auth|refresh|reset|verification) ?tokens?)\b/;

type Neighbours = ReadonlyMap<Table, ReadonlySet<Table>>;

/** The last resort, where rows were not counted or suggest nothing: the main tables, with junction tables as edges, in a sample of a few hundred rows. */
export async function starterView(fetcher: Fetcher): Promise<View> {
  const { catalogs } = fetcher;
  const sizes = new TableSizes(fetcher);
  const tables = await chooseTables(catalogs, sizes);
  // The only rows in an application's schema file are those that list its migrations.
  const isPlumbing = (table: Table): boolean => isCalled(table, PLUMBING);
  if (tables.length === 0 || (tables.every(isPlumbing) && !catalogs.tables.every(isPlumbing))) {
    throw (
      sizes.firstFailure ??
      (await nothingToDraw(
        catalogs.tables.filter((table) => !tables.includes(table)),
        sizes,
      ))
    );
  }

  const draft = new Draft(catalogs);
  const depths = depthsOf(catalogs, tables);
  for (const table of tables.toSorted((a, b) => (depths.get(a) ?? 0) - (depths.get(b) ?? 0)))
    draft.node(table, { z: depths.get(table) ?? 0 }, await labelOf(fetcher, table));
  const references = catalogs.references.filter(({ from, to }) => draft.has(from) && draft.has(to));
  for (const reference of references) if (!isShortcut(reference, references)) draft.reference(reference);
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

async function labelOf(fetcher: Fetcher, table: Table): Promise<string[]> {
  const { catalogs } = fetcher;
  const fields = nameCandidates(catalogs, table);
  const canBeRead = fields.length > 0 && (table.access?.kind ?? "root") === "root";
  const sample = canBeRead ? await fetcher.rows({ table, fields, limit: ROWS_PROBED }) : [];
  return [...(bestName(catalogs, table, sample)?.fields ?? [])];
}

/** A booking's `tenant_id` is part of its reference to a room, which leads on to the same tenant. */
function isShortcut({ from, to, relation }: Reference, drawn: readonly Reference[]): boolean {
  const isWider = ({ fromFields }: Reference["relation"]): boolean =>
    fromFields.length > relation.fromFields.length &&
    relation.fromFields.every((name) => fromFields.includes(name));
  // Tables that refer to each other in a ring would each leave the edge to the next.
  const leadsOn = (step: Reference): boolean =>
    drawn.some((next) => next.from === step.to && next.to === to) && !leadsTo(step.to, from, drawn);
  return (
    relation.via === undefined &&
    drawn.some((step) => step.from === from && isWider(step.relation) && leadsOn(step))
  );
}

function leadsTo(start: Table, end: Table, references: readonly Reference[]): boolean {
  const reached = new Set([start]);
  for (const table of reached) for (const { from, to } of references) if (from === table) reached.add(to);
  return reached.has(end);
}

/** Starts at the best-linked table, and keeps adding the best of the tables next to those chosen. */
async function chooseTables(catalogs: CatalogLookup, sizes: TableSizes): Promise<Table[]> {
  const eligible = catalogs.tables.filter((table) => !asEdge(catalogs, table) && !isKeyedBySecret(table));
  const neighbours = neighboursAmong(catalogs, eligible);
  const isNamed = (table: Table): boolean => labelFields(catalogs, table).length > 0;
  const merit = (table: Table): number =>
    2 * Math.log2(1 + (neighbours.get(table)?.size ?? 0)) +
    (isNamed(table) ? 2.5 : 0) -
    (table.kind === "view" ? 3 : 0) -
    (isCalled(table, HOUSEKEEPING) || isCalled(table, PLUMBING) ? 5 : 0);

  const chosen: Table[] = [];
  // Nameless rows that only link tables which are linked already, such as payments beside their orders.
  const addsNothing = (table: Table): boolean =>
    !isNamed(table) &&
    catalogs.referencesTo(table).length === 0 &&
    chosen.filter((other) => neighbours.get(table)?.has(other)).length >= 2;
  // Sessions, and rows of settings, do not earn a place just because one is left.
  const isClutter = (table: Table): boolean =>
    chosen.length >= FEWEST_MAIN_TYPES &&
    (isCalled(table, PLUMBING) ||
      (isCalled(table, HOUSEKEEPING) && !isNamed(table) && catalogs.referencesTo(table).length === 0));
  const addBest = async (candidates: readonly Table[]): Promise<boolean> => {
    let best: { table: Table; score: number } | undefined;
    for (const table of candidates
      .filter((other) => !chosen.includes(other) && !isClutter(other))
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

function isCalled({ name }: Table, pattern: RegExp): boolean {
  return pattern.test(wordsOf(name).join(" "));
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
