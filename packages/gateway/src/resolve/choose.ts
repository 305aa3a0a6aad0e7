import type { Row, Value } from "@metamaps/core";
import { ALWAYS, findField, valueOrder } from "@metamaps/core/internal";
import type { Term } from "../query/order.ts";
import type { Selection } from "../query/selection.ts";
import { linkFields, type Parents, readLinked, readRoot, type Wanted } from "./linked.ts";
import type { Reading } from "./reading.ts";
import { tally } from "./tally.ts";

// Each doubles the number of queries.
const MOST_NULLS_FIRST = 3;

/** For each parent, or once at the root, the rows that a selection picks, in its order. */
export async function chooseRows(
  reading: Reading,
  selection: Selection,
  parents: Parents | undefined,
  needed: readonly string[],
): Promise<(readonly Row[])[]> {
  const { path, type, relationship, where, offset, shape } = selection;
  const limit = shape === "object" ? 1 : selection.limit;
  const terms = [...selection.order, ...tieBreakers(selection)];
  const sorted = terms.flatMap(({ through: [next], field }) =>
    next ? linkFields(next) : (field?.name ?? []),
  );
  const fields = [...new Set([...needed, ...sorted])];
  const wanted = { path, fields, where, first: firstRows(selection, terms) };
  const groups =
    parents && relationship
      ? await readLinked(reading, parents, relationship, wanted)
      : [await readRoot(reading, type, wanted)];

  const distinct = [...new Set(groups)];
  const compare = await comparer(reading, selection, distinct, terms);
  const end = limit === undefined ? undefined : offset + limit;
  const cut = new Map(distinct.map((rows) => [rows, rows.sort(compare).slice(offset, end)]));
  return groups.map((rows) => cut.get(rows) ?? []);
}

/** The key, so that pages neither repeat nor skip. Without one, all that can be sorted, where pages are asked for. */
function tieBreakers({ type: { key, table }, limit, offset, order }: Selection): Term[] {
  const isPaged = limit !== undefined || offset > 0;
  const fields =
    key?.flatMap((name) => findField(table, name) ?? []) ??
    table.fields.filter(({ type }) => isPaged && type !== "json");
  return fields
    .filter((field) => !order.some((term) => term.field === field && term.through.length === 0))
    .map((field) => ({ through: [], field, direction: "asc", areNullsFirst: false }));
}

/** What the source can be told of the limit. Under an order that it cannot follow, every row must be read. */
function firstRows({ limit, offset }: Selection, terms: readonly Term[]): Wanted["first"] {
  const own = terms.flatMap(({ through, field, ...rest }) =>
    field && through.length === 0 ? { field, ...rest } : [],
  );
  const nullsFirst = own.filter(({ field, areNullsFirst }) => areNullsFirst && field.nullable !== false);
  if (limit === undefined || own.length < terms.length || nullsFirst.length > MOST_NULLS_FIRST)
    return undefined;
  return {
    count: offset + limit,
    order: own.map(({ field, direction }) => ({ field: field.name, direction })),
    nullsFirst: nullsFirst.map(({ field }) => field.name),
  };
}

async function comparer(
  reading: Reading,
  { type, path }: Selection,
  groups: readonly (readonly Row[])[],
  terms: readonly Term[],
): Promise<(a: Row, b: Row) => number> {
  const parts: (Term & { compare(a: Value, b: Value): number; valueIn(row: Row): Value | undefined })[] = [];
  for (const term of terms) {
    const name = term.field?.name ?? "";
    const far =
      term.through.length > 0
        ? await farValues(reading, { type, rows: groups.flat() }, term, path)
        : undefined;
    parts.push({
      ...term,
      compare: valueOrder(term.field ?? { type: "integer" }),
      valueIn: far ? (row) => far.get(row) : (row) => row[name],
    });
  }
  return (a, b) => {
    for (const { compare, valueIn, direction, areNullsFirst } of parts) {
      const left = valueIn(a) ?? null;
      const right = valueIn(b) ?? null;
      const order = compare(left, right);
      const isReversed = left === null || right === null ? areNullsFirst : direction === "desc";
      if (order !== 0) return isReversed ? -order : order;
    }
    return 0;
  };
}

/** For each row, the value at the end of a term's relationships. */
async function farValues(
  reading: Reading,
  parents: Parents,
  term: Term,
  path: readonly string[],
): Promise<Map<Row, Value>> {
  const [next, ...rest] = term.through;
  const name = term.field?.name ?? "";
  if (!next) return new Map(parents.rows.map((row) => [row, row[name] ?? null]));
  if (next.isList) {
    const counts = await tally(
      reading,
      next.target,
      { path, where: ALWAYS },
      [{ as: "count", op: "count" }],
      parents,
      next,
    );
    return new Map(parents.rows.map((row, i) => [row, counts[i]?.count ?? 0]));
  }
  const fields = rest[0] ? linkFields(rest[0]) : [name];
  const linked = await readLinked(reading, parents, next, { path, fields, where: ALWAYS });
  const further = await farValues(
    reading,
    { type: next.target, rows: [...new Set(linked.flat())] },
    { ...term, through: rest },
    path,
  );
  return new Map(parents.rows.map((row, i) => [row, further.get(linked[i]?.[0] ?? {}) ?? null]));
}
