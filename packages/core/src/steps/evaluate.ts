import type { Table } from "../catalog/catalog.ts";
import { domainOf } from "../catalog/table.ts";
import { keyText, valueText } from "../values/compare.ts";
import { areInOneOrder, normalForm, valueOrder } from "../values/domain.ts";
import { likePieces, matchesWildcards } from "../values/pattern.ts";
import type { Row } from "../values/value.ts";
import { isAlways, keysIn } from "./predicate.ts";
import { holdsStandIns } from "./stand-in.ts";
import type { Order, Predicate, Related } from "./step.ts";

type RowTest = (row: Row) => boolean;

const ACCEPTS_ORDER = {
  lt: (order: number) => order < 0,
  lte: (order: number) => order <= 0,
  gt: (order: number) => order > 0,
  gte: (order: number) => order >= 0,
};

/** What a predicate means. A `related` test needs another table's rows, so the caller says how to answer it. */
export function rowTest(
  table: Table,
  predicate: Predicate,
  relatedTest?: (test: Related) => RowTest,
): RowTest {
  switch (predicate.op) {
    case "and":
    case "or": {
      const tests = predicate.of.map((part) => rowTest(table, part, relatedTest));
      return predicate.op === "and"
        ? (row) => tests.every((test) => test(row))
        : (row) => tests.some((test) => test(row));
    }
    case "not": {
      const test = rowTest(table, predicate.of, relatedTest);
      return (row) => !test(row);
    }
    case "null":
      return (row) => (row[predicate.field] ?? null) === null;
    case "in":
    case "overlaps": {
      const wanted = new Set(predicate.values.map(keyText));
      return (row) =>
        keysIn(row, predicate.fields, predicate.op === "overlaps").some((key) => wanted.has(keyText(key)));
    }
    case "eq": {
      const domain = domainOf(table, predicate.field);
      const wanted = valueText(normalForm(domain, predicate.value) ?? predicate.value);
      return textTest(predicate.field, (text) => (normalForm(domain, text) ?? text) === wanted);
    }
    case "contains":
      return textTest(predicate.field, (text) => text.toLowerCase().includes(predicate.value));
    case "like": {
      const fold = (text: string): string => (predicate.caseless ? text.toLowerCase() : text);
      const pieces = likePieces(fold(predicate.pattern));
      return textTest(predicate.field, (text) => matchesWildcards(pieces, fold(text)));
    }
    case "related":
      if (!relatedTest) throw new TypeError("A related test must be resolved before rows are tested.");
      return relatedTest(predicate);
    default: {
      const { field, value: bound } = predicate;
      const domain = domainOf(table, field);
      const [compare, accepts] = [valueOrder(domain), ACCEPTS_ORDER[predicate.op]];
      return (row) => {
        const value = row[field] ?? null;
        return areInOneOrder(domain, value, bound) && accepts(compare(value, bound));
      };
    }
  }
}

/** The rows that pass a test which needs no other table. */
export function rowsPassing(table: Table, rows: readonly Row[], where: Predicate): readonly Row[] {
  return isAlways(where) || holdsStandIns(rows) ? rows : rows.filter(rowTest(table, where));
}

/** An order that core can follow. No adapter is asked to put nulls first. */
export interface Sort extends Order {
  readonly nullsFirst?: boolean;
}

export function rowOrder(table: Table, orderBy: readonly Sort[]): (a: Row, b: Row) => number {
  const parts = orderBy.map(({ field, direction, nullsFirst = false }) => ({
    field,
    nullsFirst,
    isDescending: direction === "desc",
    compare: valueOrder(domainOf(table, field)),
  }));
  return (a, b) => {
    for (const { field, isDescending, nullsFirst, compare } of parts) {
      const left = a[field] ?? null;
      const right = b[field] ?? null;
      const order = compare(left, right);
      if (order !== 0) return (left === null || right === null ? nullsFirst : isDescending) ? -order : order;
    }
    return 0;
  };
}

export function ascending(fields: readonly string[]): Order[] {
  return fields.map((field) => ({ field, direction: "asc" }));
}

function textTest(field: string, accepts: (text: string) => boolean): RowTest {
  return (row) => {
    const value = row[field] ?? null;
    return value !== null && accepts(valueText(value));
  };
}
