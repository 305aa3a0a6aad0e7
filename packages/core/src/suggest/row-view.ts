import type { Table } from "../catalog/catalog.ts";
import { isProblem, type Reference } from "../catalog/lookup.ts";
import { isKeyedBySecret, usableKey } from "../catalog/table.ts";
import { MetaMapsError } from "../errors/error.ts";
import { quote } from "../errors/suggest.ts";
import type { Fetcher } from "../fetch/fetcher.ts";
import { and, isOneOf } from "../steps/predicate.ts";
import { valueText } from "../values/compare.ts";
import type { Scalar } from "../values/scalar.ts";
import { type Row, valuesOf } from "../values/value.ts";
import type { Filter } from "../view/filter.ts";
import { splitList } from "../view/set-filters.ts";
import { DEEPEST_REACH, MOST_NODE_TYPES, type View } from "../view/view.ts";
import { asEdge, Draft } from "./draft.ts";

const LONGEST_SHORT_LIST = 12;
const ROWS_JUDGED = { fewest: 100, most: 2000 };

export interface RowAddress {
  readonly table: string;
  readonly source?: string | undefined;
  /** Text may spell a composite key as `a,b`. */
  readonly key: Scalar | readonly Scalar[];
  /** The most steps to go from the row. */
  readonly depth?: number | undefined;
}

/** A view of one row, all that belongs to it, and what those rows refer to. Its z is the distance. */
export async function rowView(fetcher: Fetcher, address: RowAddress): Promise<View> {
  const { catalogs } = fetcher;
  const { depth } = address;
  if (depth !== undefined && !(Number.isInteger(depth) && depth >= 0 && depth <= DEEPEST_REACH)) {
    throw new MetaMapsError(
      "invalid-option",
      `The depth is a whole number from 0 to ${DEEPEST_REACH}, not ${depth}.`,
      { path: ["depth"] },
    );
  }
  const start = catalogs.table(address.table, address.source);
  if (isProblem(start)) throw new MetaMapsError(start.code, start.message, { hint: start.hint });
  const { key, row } = await findRow(fetcher, start, address.key);

  const draft = new Draft(catalogs);
  const node = draft.node(start);
  await draftOutward(fetcher, draft, start, depth ?? DEEPEST_REACH);
  if (draft.nodes.length > MOST_NODE_TYPES) {
    throw new MetaMapsError(
      "too-large",
      `A row of ${quote(start.name)} leads to more than ${MOST_NODE_TYPES} tables.`,
      {
        hint: "Lower the option `depth`, or narrow the source with the option `tables` or the option `exclude`.",
      },
    );
  }

  const filters = keyFilters(node, key, row);
  const title = `${start.name} ${valuesOf(row, key).map(valueText).join(", ")}`;
  const reach = { node, ...(depth !== undefined && { depth }) };
  return { version: 1, title, nodes: draft.nodes, edges: draft.edges, filters, reach };
}

/** The filters that pick one row. */
export function keyFilters(node: string, key: readonly string[], row: Row): Filter[] {
  return key.map((field) => ({
    id: key.length === 1 ? node : field,
    kind: "value",
    node,
    field,
    value: (row[field] ?? null) as Scalar,
    required: true,
  }));
}

/**
 * Lists the edges outward: first down to all that the row owns, then up and across to what is shared. An edge to
 * a table that is listed already only draws; `reach` brings in the rows that it leads to.
 */
async function draftOutward(fetcher: Fetcher, draft: Draft, start: Table, depth: number): Promise<void> {
  const { catalogs } = fetcher;
  const drafted = new Set<object>();
  const distances = new Map([[start, 0]]);
  const visit = (
    link: object,
    far: Table,
    distance: number,
    write: (extra: { narrows?: boolean }) => void,
  ): void => {
    if (distance > depth) return;
    if (distance < (distances.get(far) ?? Number.POSITIVE_INFINITY)) {
      // Setting it anew puts it last, so that the loop which is walking this map comes to it again.
      distances.delete(far);
      distances.set(far, distance);
    }
    if (!drafted.has(link)) write(draft.has(far) ? { narrows: false } : {});
    drafted.add(link);
  };
  const edgeOf = (table: Table): ReturnType<typeof asEdge> =>
    table === start ? undefined : asEdge(catalogs, table);

  for (const [table, distance] of distances) {
    for (const reference of catalogs
      .referencesTo(table)
      .filter(({ from, relation }) => !edgeOf(from) && relation.via === undefined)
      .filter(isWorthOwning)) {
      visit(reference, reference.from, distance + 1, (extra) => draft.reference(reference, extra));
    }
  }
  for (const [table, distance] of [...distances]) {
    for (const junction of catalogs.referencesTo(table).flatMap(({ from }) => edgeOf(from) ?? [])) {
      const [first, second] = junction.sides;
      if (first.to !== table && second.to !== table) continue;
      visit(junction.table, first.to === table ? second.to : first.to, distance + 1, (extra) =>
        draft.junction(junction, extra),
      );
    }
  }
  for (const [table, distance] of distances) {
    for (const reference of catalogs.referencesFrom(table)) {
      const mayFold = table !== start && distance < depth && !drafted.has(reference);
      if (mayFold && (await isCommonplace(fetcher, reference))) continue;
      visit(reference, reference.to, distance + 1, (extra) => draft.reference(reference, extra));
    }
  }
}

/** Whether nearly every row refers to the same one or two of a short list. Lines to those hide the others, and say nothing. */
async function isCommonplace(fetcher: Fetcher, { from, to, relation }: Reference): Promise<boolean> {
  if (
    relation.via !== undefined ||
    [from, to].some(({ served, access }) => served || (access?.kind ?? "root") !== "root")
  )
    return false;
  if (
    (await fetcher.rows({ table: to, fields: [], limit: LONGEST_SHORT_LIST + 1 })).length > LONGEST_SHORT_LIST
  )
    return false;
  const rows = await fetcher.rows({ table: from, fields: relation.fromFields, limit: ROWS_JUDGED.most });
  const counts = new Map<string, number>();
  for (const key of rows
    .map((row) => valuesOf(row, relation.fromFields))
    .filter((key) => !key.includes(null)))
    counts.set(valueText(key), (counts.get(valueText(key)) ?? 0) + 1);
  const [first = 0, second = 0, ...rest] = [...counts.values()].sort((a, b) => b - a);
  if (first === 0) return rows.length >= ROWS_JUDGED.fewest;
  return (
    first + second >= ROWS_JUDGED.fewest &&
    rest.reduce((sum, count) => sum + count, 0) < 0.1 * (first + second)
  );
}

/** A view only repeats what its tables own, and a row that is keyed by a secret would give it away. */
function isWorthOwning({ relation, from, to }: Reference): boolean {
  const isRepeat = from.kind === "view" && to.kind !== "view" && relation.origin === "inferred";
  return !isRepeat && !isKeyedBySecret(from);
}

/** The row at an address, with its key and these fields. */
export async function findRow(
  fetcher: Fetcher,
  table: Table,
  given: RowAddress["key"],
  fields: readonly string[] = [],
): Promise<{ key: string[]; row: Row }> {
  const key = usableKey(table);
  if (!key) {
    throw new MetaMapsError("unknown-row", `${quote(table.name)} has no key to find a row by.`, {
      hint: "Start from a row of another table, or write a view with a filter.",
    });
  }
  const values: readonly Scalar[] = Array.isArray(given)
    ? given
    : typeof given === "string" && key.length > 1
      ? splitList(given)
      : [given as Scalar];
  const hint = `Give the row's ${key.join(",")}.`;
  if (values.length !== key.length) {
    throw new MetaMapsError(
      "invalid-value",
      `The key of ${quote(table.name)} has ${key.length} fields, not ${values.length}.`,
      { hint },
    );
  }
  const where = and(key.map((field, i) => isOneOf(table, field, [values[i] ?? null])));
  const [row] = await fetcher.rows({ table, fields: [...new Set([...key, ...fields])], where, limit: 1 });
  if (!row)
    throw new MetaMapsError(
      "unknown-row",
      `${quote(table.name)} has no row with the key ${values.map(quote).join(", ")}.`,
      { hint },
    );
  return { key, row };
}
