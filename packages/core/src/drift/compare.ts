import type { Table } from "../catalog/catalog.ts";
import { type CatalogLookup, isProblem } from "../catalog/lookup.ts";
import { findField } from "../catalog/table.ts";
import { listNames, nearMatches, quote } from "../errors/suggest.ts";
import type { RecordedTable } from "../view/knowledge.ts";

export interface Difference {
  readonly code: "table-dropped" | "field-dropped" | "field-retyped" | "field-added" | "key-changed";
  readonly source?: string;
  readonly table: string;
  readonly field?: string;
  readonly message: string;
  /** What a dropped table or field is probably called now. */
  readonly renamedTo?: string;
}

const LEAST_LIKENESS = 0.6;

export function findRecorded(recorded: RecordedTable, catalogs: CatalogLookup): Table | undefined {
  const found = catalogs.table(recorded.table, catalogs.sources.length > 1 ? recorded.source : undefined);
  return isProblem(found) ? undefined : found;
}

/** How a table differs from its record. `others` are the tables that have no record. */
export function compareTable(
  recorded: RecordedTable,
  today: Table | undefined,
  others: readonly Table[],
): Difference[] {
  const name = quote(recorded.table);
  const place = { ...(recorded.source !== undefined && { source: recorded.source }), table: recorded.table };
  if (!today) {
    const renamed = likelyTable(recorded, others);
    return [{ code: "table-dropped", ...place, message: `The table ${name} is gone.`, ...renamed }];
  }

  const added = today.fields.filter((field) => !Object.hasOwn(recorded.fields, field.name));
  const before = Object.entries(recorded.fields);
  const dropped = before.filter(([field]) => !findField(today, field));
  const differences = before.flatMap(([field, type], position): Difference[] => {
    const now = findField(today, field);
    const subject = `The field ${quote(field)} of ${name}`;
    if (now?.type === type) return [];
    if (now)
      return [
        { code: "field-retyped", ...place, field, message: `${subject} was ${type} and is now ${now.type}.` },
      ];
    const alike = added.filter((other) => other.type === type);
    const isOnlyPair = alike.length === 1 && dropped.filter(([, other]) => other === type).length === 1;
    const renamedTo =
      nearMatches(
        field,
        added.map((other) => other.name),
      )[0] ?? alike.find((other) => isOnlyPair || today.fields.indexOf(other) === position)?.name;
    return [
      {
        code: "field-dropped",
        ...place,
        field,
        message: `${subject} is gone.`,
        ...(renamedTo && { renamedTo }),
      },
    ];
  });
  for (const { name: field } of added) {
    if (differences.some(({ renamedTo }) => renamedTo === field)) continue;
    differences.push({
      code: "field-added",
      ...place,
      field,
      message: `${name} has a new field, ${quote(field)}.`,
    });
  }

  const [was, is] = [recorded.key ?? [], today.key ?? []].map((key) =>
    key.length > 0 ? listNames(key) : "none",
  );
  if (was !== is)
    differences.push({
      code: "key-changed",
      ...place,
      message: `The key of ${name} was ${was} and is now ${is}.`,
    });
  else {
    const kept = (today.uniques ?? []).map(listNames);
    for (const lost of (recorded.uniques ?? []).map(listNames).filter((fields) => !kept.includes(fields)))
      differences.push({
        code: "key-changed",
        ...place,
        message: `In ${name}, ${lost} is no longer unique.`,
      });
  }
  return differences;
}

/** A renamed table keeps its fields. */
function likelyTable(recorded: RecordedTable, others: readonly Table[]): { renamedTo?: string } {
  const count = Object.keys(recorded.fields).length;
  const near = nearMatches(
    recorded.table,
    others.map(({ name }) => name),
  );
  const likeness = ({ name, fields }: Table): number => {
    const shared = fields.filter((field) => Object.hasOwn(recorded.fields, field.name)).length;
    return shared / (count + fields.length - shared) + (near.includes(name) ? 0.25 : 0);
  };
  const [best] = others
    .filter((table) => likeness(table) >= LEAST_LIKENESS)
    .sort((a, b) => likeness(b) - likeness(a));
  return best ? { renamedTo: best.name } : {};
}
