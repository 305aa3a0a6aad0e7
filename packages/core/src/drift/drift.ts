import type { Table } from "../catalog/catalog.ts";
import type { CatalogLookup } from "../catalog/lookup.ts";
import { findField, isUnique } from "../catalog/table.ts";
import { type Path, type Problem, throwProblems } from "../errors/error.ts";
import { quote } from "../errors/suggest.ts";
import { lookupOf, tableId, wholeCatalog } from "../model/whole-catalog.ts";
import type { RecordedTable } from "../view/knowledge.ts";
import { edgeId, type View } from "../view/view.ts";
import { compareTable, type Difference, findRecorded } from "./compare.ts";
import { type Use, UseRecorder } from "./uses.ts";

/** One way in which a source differs from what a view recorded. With nothing under `breaks`, it is a note. */
export interface SchemaChange extends Difference {
  readonly breaks: readonly BrokenPart[];
}

export interface BrokenPart {
  readonly path: Path;
  /** In words, such as `the label of the node "album"`. */
  readonly part: string;
  /** In a join's pair of fields, it is the value that broke, and not the key. */
  readonly isFarSide?: true;
}

/** Compares a view's record of the schema with today's. Pure. */
export function schemaChanges(view: View, today: CatalogLookup): SchemaChange[] {
  const records = new Map(view.schema?.tables.map((recorded) => [recorded, findRecorded(recorded, today)]));
  const recordedToday = new Set(records.values());
  const unrecorded = today.tables.filter((table) => !recordedToday.has(table));
  const differences = [...records].flatMap(([recorded, table]) =>
    compareTable(recorded, table, unrecorded).map((difference) => ({ difference, recorded, table })),
  );
  if (differences.length === 0) return [];

  const restored = withDroppedParts(today, records);
  const uses = new UseRecorder(restored).listenTo(view);
  return differences.map(({ difference, recorded, table }) => {
    const then = findRecorded(recorded, restored);
    // A type with measures or analyses looks its fields up in a copy of its table.
    const broken = uses.filter(
      (use) =>
        then !== undefined &&
        tableId(use.table) === tableId(then) &&
        isBroken(view, use, difference, recorded, table),
    );
    const parts = new Map(
      broken.map(({ path, isFarSide }) => [
        JSON.stringify(path),
        { path, part: partAt(view, path), ...(isFarSide && { isFarSide }) },
      ]),
    );
    return { ...difference, breaks: [...parts.values()] };
  });
}

/** Stops a view that today's schema has broken. */
export function refuseDrift(view: View, today: CatalogLookup): void {
  throwProblems(schemaChanges(view, today).flatMap(asProblem));
}

function asProblem({ message, breaks, renamedTo }: SchemaChange): Problem[] {
  if (!breaks[0]) return [];
  const parts = [...new Set(breaks.map(({ part }) => part))].join("; ");
  const rename = renamedTo === undefined ? "" : `It may have been renamed to ${quote(renamedTo)}. `;
  const hint = `${rename}Correct the view, or take the broken parts out with the method \`check\`.`;
  return [{ code: "schema-drift", path: breaks[0].path, message: `${message} That breaks ${parts}.`, hint }];
}

function isBroken(
  view: View,
  use: Use,
  { code, field }: Difference,
  recorded: RecordedTable,
  today?: Table,
): boolean {
  if (code === "table-dropped") return use.field === undefined;
  if (code !== "key-changed") return code !== "field-added" && use.field === field;
  const node = use.path.length === 2 && use.path[0] === "nodes" ? view.nodes[Number(use.path[1])] : undefined;
  if (!node || !today) return false;
  const key = node.key ?? recorded.key ?? [];
  // A key whose field is gone is reported once, as that.
  if (node.key?.some((name) => !findField(today, name))) return false;
  return isUnique({ ...recorded, name: recorded.table, fields: [] }, key) && !isUnique(today, key);
}

/** Today's tables together with what has been dropped, so that every name in the view still resolves. */
function withDroppedParts(
  today: CatalogLookup,
  records: ReadonlyMap<RecordedTable, Table | undefined>,
): CatalogLookup {
  const tables = new Map(today.tables.map((table) => [tableId(table), table]));
  for (const [recorded, found] of records) {
    const table = found ?? { name: recorded.table, source: recorded.source, fields: [] };
    const dropped = Object.entries(recorded.fields).filter(([name]) => !findField(table, name));
    const fields = [...table.fields, ...dropped.map(([name, type]) => ({ name, type }))];
    tables.set(tableId(table), { ...table, fields });
  }
  return lookupOf({ ...wholeCatalog(today), tables: [...tables.values()] }, today.sources);
}

const PART_NAMES: Record<string, string> = {
  z: "layers",
  orderBy: "order",
  on: "join",
  through: "junction",
  where: "condition",
  having: "condition on measures",
  per: "limit",
};

export function partAt(view: View, [list, index, key, ...rest]: Path): string {
  const within = (owner: string): string =>
    key === undefined || key === "field" ? owner : `the ${PART_NAMES[key] ?? key} of ${owner}`;
  const [node, edge, filter] = [view.nodes, view.edges, view.filters].map((items) => items?.[Number(index)]);
  if (list === "nodes") return within(`the node ${quote(node?.id)}`);
  if (list === "edges") return within(`the edge ${quote(edgeId(edge as Parameters<typeof edgeId>[0]))}`);
  if (list === "filters")
    return `the filter ${filter?.id === undefined ? Number(index) + 1 : quote(filter.id)}`;
  if (list === "styles") return within(`the style ${quote(index)}`);
  if (list === "model") return `the model's entry ${Number(key) + 1} under ${quote(index)}`;
  return `the ${[list, index, key, ...rest].filter((part) => part !== undefined).join(".")}`;
}
