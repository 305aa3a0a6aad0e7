import { MetaMapsError, type Order, type Predicate, type Row, type Step, type Table } from "@metamaps/core";
import { rowOrder } from "@metamaps/core/kit";
import { conjunctsOf, PUSH_DOWN_HINT } from "./recheck.ts";

// A server sorts text by its own collation and nulls to either end, so it is asked only for what it sorts as we do.

/** Whether the server sorts by this field as we do, as the field at this place in the order. */
export type Sorts = (field: string, place: number) => "yes" | "without nulls" | "no";

const LEAST_ROWS_BETWEEN_TRIMS = 2000;

/** The steps whose rows follow each other in a step's order, each with the part of it that the server can apply. */
export function sortedParts(step: Step, sorts: Sorts): Step[] {
  const [orderBy, { where }] = [distinctOrder(step), step];
  const [first, ...rest] = orderBy;
  const leading = (order: readonly Order[], from: number): Order[] => {
    const end = order.findIndex(({ field }, i) => sorts(field, from + i) !== "yes");
    return end < 0 ? [...order] : order.slice(0, end);
  };
  if (!first || sorts(first.field, 0) !== "without nulls") return [{ ...step, orderBy: leading(orderBy, 0) }];
  const isNull: Predicate = { op: "null", field: first.field };
  const also = (test: Predicate): Predicate => ({
    op: "and",
    of: [...conjunctsOf(where), test],
  });
  return [
    { ...step, where: also({ op: "not", of: isNull }), orderBy: [first, ...leading(rest, 1)] },
    { ...step, where: also(isNull), orderBy: leading(rest, 0) },
  ];
}

/** The first rows of a step that has an order and a limit. `read` gives a part's rows, whose order is checked. */
export async function firstRows<T>(
  step: Step,
  sorts: Sorts,
  read: (part: Step) => AsyncIterable<readonly T[]>,
  valuesOf: (row: T) => Row,
): Promise<T[]> {
  const { table, limit = Number.POSITIVE_INFINITY } = step;
  const orderBy = distinctOrder(step);
  const inFull = rowOrder(table, orderBy);
  const cut = (rows: [Row, T][], room: number): [Row, T][] =>
    rows.sort(([a], [b]) => inFull(a, b)).slice(0, room);
  let found: T[] = [];
  for (const part of sortedParts(step, sorts)) {
    const room = limit - found.length;
    if (room <= 0) break;
    const inPart = rowOrder(table, part.orderBy ?? []);
    const isWhole = part.orderBy?.at(-1) === orderBy.at(-1);
    let rows: [Row, T][] = [];
    let previous: Row | undefined;
    for await (const page of read({
      ...part,
      fields: [...step.fields, ...orderBy.map(({ field }) => field)],
      limit: isWhole ? room : room + 1,
    })) {
      for (const row of page) {
        const values = valuesOf(row);
        if (previous && inPart(previous, values) > 0) throw unsorted(table);
        previous = values;
        rows.push([values, row]);
      }
      // Rows that the server leaves tied with the last one wanted may still come before it.
      const last = rows[room - 1]?.[0];
      if (last && previous && (isWhole || inPart(last, previous) < 0)) break;
      if (rows.length > 2 * room + LEAST_ROWS_BETWEEN_TRIMS) rows = cut(rows, room);
    }
    found = found.concat(cut(rows, room).map(([, row]) => row));
  }
  return found;
}

function distinctOrder({ orderBy = [] }: Step): Order[] {
  return orderBy.filter(({ field }, i) => orderBy.findIndex((other) => other.field === field) === i);
}

function unsorted({ name }: Table): MetaMapsError {
  return new MetaMapsError("bad-response", `The server did not sort "${name}" as it was asked to.`, {
    hint: PUSH_DOWN_HINT,
  });
}
