import type { Field, Table, Value } from "@metamaps/core";
import { longestPlainPart } from "@metamaps/core/kit";
import { type Clause, type FieldTest, UNSAID } from "@metamaps/http/internal";

/** How a standard writes the tests of one field. A field that it has no words for is left to core. */
export interface Words {
  /** Undefined for a value that the field cannot hold. */
  literal(value: Value): string | undefined;
  /** A collation may take other text for equal. */
  readonly isExact: boolean;
  readonly isOrdered: boolean;
  isNull(isNegated: boolean): string;
  among(literals: readonly string[], isNegated: boolean): string;
  bound(op: "lt" | "lte" | "gt" | "gte", literal: string): string;
  /** A search that ignores case, for plain text in lower case. */
  search?: ((text: string) => string) | undefined;
}

export function fieldClause(
  test: FieldTest,
  table: Table,
  wordsFor: (field: Field) => Words | undefined,
): Clause<string> {
  const field = table.fields.find(({ name }) => name === test.field);
  const words = field && wordsFor(field);
  if (!words) return UNSAID;
  if (test.op === "null" || test.op === "notNull")
    return {
      value: field.nullable === false ? test.op === "notNull" : words.isNull(test.op === "notNull"),
      isExact: true,
    };
  if ("pattern" in test) {
    const part = test.op === "like" ? longestPlainPart(test.pattern) : "";
    return part && words.search ? { value: words.search(part), isExact: false } : UNSAID;
  }
  if ("value" in test && test.op !== "eq" && test.op !== "neq") {
    const literal = words.isOrdered ? words.literal(test.value) : undefined;
    return literal === undefined ? UNSAID : { value: words.bound(test.op, literal), isExact: true };
  }
  const isNegated = test.op === "neq" || test.op === "notIn";
  const values = "values" in test ? test.values : "value" in test ? [test.value] : [];
  const literals =
    "isStandIn" in test && test.isStandIn
      ? values.map(String)
      : values.flatMap((value) => words.literal(value) ?? []);
  if (literals.length === 0) return { value: isNegated && words.isNull(true), isExact: true };
  return isNegated && !words.isExact
    ? UNSAID
    : { value: words.among(literals, isNegated), isExact: words.isExact };
}

const BARE: Partial<Record<Field["type"], RegExp>> = {
  integer: /^-?\d+$/,
  decimal: /^-?\d+(\.\d+)?(e[+-]?\d+)?$/,
  float: /^-?\d+(\.\d+)?(e[+-]?\d+)?$/,
  boolean: /^(true|false)$/,
  date: /^\d{4}-\d\d-\d\d$/,
  time: /^\d\d:\d\d:\d\d(\.\d+)?$/,
  timestamp: /^\d{4}-\d\d-\d\dT[\d:.]+$/,
  timestamptz: /^\d{4}-\d\d-\d\dT[\d:.]+Z$/,
};
export const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/;

/** A value that needs no quotes. Its shape is checked, so nothing else can pass as one. */
export function bareLiteral({ type }: Field, value: Value): string | undefined {
  return typeof value !== "object" && BARE[type]?.test(String(value)) ? String(value) : undefined;
}

export function isOrdered({ type }: Field): boolean {
  return type !== "boolean" && type in BARE;
}

export function isSendable(value: Value): value is string | number {
  return typeof value !== "object" && !String(value).includes("\0") && String(value).isWellFormed();
}
