import type { Predicate, Related, Support, Table, Value } from "@metamaps/core";

// Servers disagree on what the `not` of a null is. So each `not` is pushed down to a test that they all agree on.

/** A test that no null passes, but for `null`. */
export type FieldTest = { readonly field: string } & (
  | { readonly op: "eq" | "neq" | "lt" | "lte" | "gt" | "gte"; readonly value: Value }
  /** `isStandIn` says that the values only stand for keys, in an explanation. */
  | { readonly op: "in" | "notIn"; readonly values: readonly Value[]; readonly isStandIn: boolean }
  | { readonly op: "null" | "notNull" }
  | { readonly op: "like" | "notLike"; readonly pattern: string; readonly caseless: boolean }
);

/** A filter that keeps every row which passes a predicate, and if it is exact no other. */
export interface Clause<T> {
  /** `true` keeps all rows, and `false` none. */
  readonly value: T | boolean;
  readonly isExact: boolean;
}

/** What a server cannot say keeps all rows. */
export const UNSAID: Clause<never> = { value: true, isExact: false };

/** A server's filters on one table. `and` and `or` get two parts or more. */
export interface Language<T> {
  test(test: FieldTest): Clause<T>;
  related(test: Related, isNegated: boolean): Clause<T>;
  and(parts: readonly T[]): Clause<T>;
  or(parts: readonly T[]): Clause<T>;
}

const OPPOSITES = { eq: "neq", lt: "gte", lte: "gt", gt: "lte", gte: "lt" } as const;

export function lower<T>(
  predicate: Predicate,
  table: Table,
  language: Language<T>,
  isNegated = false,
): Clause<T> {
  const each = (parts: readonly Predicate[]): Clause<T>[] =>
    parts.map((part) => lower(part, table, language, isNegated));
  const leaf = (test: FieldTest): Clause<T> => {
    const mayBeNull = isNegated && table.fields.find(({ name }) => name === test.field)?.nullable !== false;
    const tests = mayBeNull ? [{ op: "null", field: test.field } as const, test] : [test];
    return joined("or", tests.map(language.test), language);
  };
  switch (predicate.op) {
    case "and":
    case "or":
      return joined((predicate.op === "and") === isNegated ? "or" : "and", each(predicate.of), language);
    case "not":
      return lower(predicate.of, table, language, !isNegated);
    case "related":
      return language.related(predicate, isNegated);
    case "null":
      return language.test({ op: isNegated ? "notNull" : "null", field: predicate.field });
    case "contains":
    case "like": {
      const isSearch = predicate.op === "contains";
      const pattern = isSearch ? `%${predicate.value.replace(/[%_\\]/g, "\\$&")}%` : predicate.pattern;
      const caseless = isSearch || Boolean(predicate.caseless);
      return leaf({ op: isNegated ? "notLike" : "like", field: predicate.field, pattern, caseless });
    }
    case "in": {
      const { fields, values, from } = predicate;
      const [field = "", second] = fields;
      const op = isNegated ? "notIn" : "in";
      if (second === undefined)
        return leaf({
          op,
          field,
          values: values.map(([value = null]) => value),
          isStandIn: from !== undefined,
        });
      const keys = values.map(
        (key): Predicate => ({
          op: "and",
          of: fields.map((name, i) => ({ ...predicate, fields: [name], values: [[key[i] ?? null]] })),
        }),
      );
      return lower({ op: "or", of: keys }, table, language, isNegated);
    }
    case "eq":
    case "lt":
    case "lte":
    case "gt":
    case "gte":
      return leaf({ ...predicate, op: isNegated ? OPPOSITES[predicate.op] : predicate.op });
    default:
      return UNSAID;
  }
}

export function joined<T>(op: "and" | "or", parts: readonly Clause<T>[], language: Language<T>): Clause<T> {
  const decides = op === "or";
  const deciding = parts.filter(({ value }) => value === decides);
  if (deciding.length > 0)
    return { value: decides, isExact: !decides || deciding.some(({ isExact }) => isExact) };
  const open = parts.flatMap(({ value }) => (typeof value === "boolean" ? [] : [value]));
  const { value, isExact } =
    open.length > 1 ? language[op](open) : { value: open[0] ?? !decides, isExact: true };
  return { value, isExact: isExact && parts.every((part) => part.isExact || part.value === false) };
}

export function supportIn({ value, isExact }: Clause<unknown>): Support {
  return isExact || value === false ? "exact" : value === true ? "none" : "superset";
}
