import type { Field, FieldType } from "@metamaps/core";
import { PostgresQueryCompiler, sql } from "kysely";
import { caselessPattern, fitsInPattern } from "../compile/caseless.ts";
import { hexDigits, isFinerThanMicroseconds, jsonDecoder, keyRows, tuple } from "../compile/column.ts";
import {
  boundType,
  canCompareExactly,
  canJoinExactly,
  isExactNumber,
  ownNumberType,
} from "../compile/exact-number.ts";
import { hasOwnOrder, intervalOrdering, labelOrdering } from "../compile/own-order.ts";
import type { Column, Operand, Sql, Syntax } from "../dialect.ts";

/** A short list is spelled out, so that DuckDB can test it against each block's least and greatest value. */
const LONGEST_SPELLED_LIST = 32;
const SPELLED_BY_ENGINE: readonly FieldType[] = ["decimal", "date", "time", "timestamp", "timestamptz"];

export const syntax: Syntax = {
  QueryCompiler: PostgresQueryCompiler,
  hasNullsLast: true,
  hasWindows: () => true,

  canBind(field, value) {
    if (isExactNumber(field)) return canCompareExactly(field, value);
    if (!isInNanoseconds(field)) return !isFinerThanMicroseconds(field, value);
    // 64 bits of nanoseconds reach from 1677 to 2262.
    return (
      !/\.\d{10}/.test(String(value)) && (field.type === "time" || /^(1[7-9]|2[01])/.test(String(value)))
    );
  },

  equality: (column) => [operandOf(column)],

  join(near, far) {
    const [a, b] = [near.field, far.field];
    if (a.type === "json" || b.type === "json") return undefined;
    if (a.type !== b.type && [a, b].every(({ type }) => type === "text" || type === "integer"))
      return [[exactText(near), exactText(far)]];
    const areAlike =
      isExactNumber(a) && isExactNumber(b)
        ? canJoinExactly(a, b)
        : a.type === b.type && isInNanoseconds(a) === isInNanoseconds(b);
    return areAlike ? [[operandOf(near).expression, operandOf(far).expression]] : undefined;
  },

  ordering(column, values = []) {
    const { ref, field } = column;
    if (field.type === "json") return undefined;
    if (field.subtype === "enum") return labelOrdering(column, exactText(column));
    if (field.subtype === "duration") return intervalOrdering(column, values);
    if (hasOwnOrder(field)) return undefined;
    return isExactNumber(field) ? { expression: ref, ...boundType(field, values[0]) } : operandOf(column);
  },

  contains: (column, lowerCased) =>
    column.field.type === "text" && fitsInPattern(lowerCased)
      ? sql`regexp_matches(${exactText(column)}, ${caselessPattern(lowerCased)})`
      : undefined,

  like: (column, pattern) => sql`${exactText(column)} like ${pattern} escape '\\'`,

  among(operands, params) {
    const left = tuple(operands.map(({ expression }) => expression));
    if (operands.length === 1 && (params[0]?.length ?? 0) <= LONGEST_SPELLED_LIST)
      return sql`${left} in (${sql.join(keyRows(operands, params).flat())})`;
    const lists = operands.map(({ cast, wrap }, i) => {
      const each = sql`unnest(${sql.val(params[i])})`;
      return wrap ? sql`${sql.raw(wrap)}(${each})` : sql`cast(${each} as ${sql.raw(cast ?? "varchar")})`;
    });
    return sql`${left} in (select ${sql.join(lists)})`;
  },

  read(column) {
    const { ref, field } = column;
    if (field.type === "json") return sql`cast(to_json(${ref}) as varchar)`;
    return present(field, operandOf(column).expression);
  },

  present,
  decoder: jsonDecoder,
};

function operandOf(column: Column): Operand {
  const { ref, field } = column;
  if (isExactNumber(field)) return { expression: ref, ...ownNumberType(field) };
  switch (field.type) {
    case "text":
      return { expression: exactText(column), cast: "varchar" };
    case "binary":
      return { expression: ref, wrap: "unhex", param: hexDigits };
    case "float": {
      // A `float` that prints as 0.1 is not the double 0.1.
      const expression = field.nativeType === "FLOAT" ? sql`cast(cast(${ref} as varchar) as double)` : ref;
      return { expression, cast: "double", param: String };
    }
    default:
      return { expression: ref, cast: isInNanoseconds(field) ? `${field.type}_ns` : field.type };
  }
}

/** As keys, enums, uuids and the like go by their text, and a collation would make unlike text equal. */
function exactText({ ref, field }: Column): Sql {
  const text = field.nativeType === "VARCHAR" ? ref : sql`cast(${ref} as varchar)`;
  return field.native?.mayBeCollated ? sql`(${text} collate "binary")` : text;
}

function present({ type }: Field, expression: Sql): Sql {
  return SPELLED_BY_ENGINE.includes(type) ? sql`cast(${expression} as varchar)` : expression;
}

function isInNanoseconds({ nativeType = "" }: Field): boolean {
  return nativeType.endsWith("_NS");
}
