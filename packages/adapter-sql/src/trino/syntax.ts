import type { Field, Value } from "@metamaps/core";
import { SqliteQueryCompiler, sql } from "kysely";
import { caselessPattern, fitsInPattern } from "../compile/caseless.ts";
import { hexDigits, jsonDecoder, keyRows, tuple } from "../compile/column.ts";
import {
  boundType,
  canCompareExactly,
  canJoinExactly,
  isExactNumber,
  ownNumberType,
} from "../compile/exact-number.ts";
import { hasOwnOrder } from "../compile/own-order.ts";
import type { Column, Operand, Sql, Syntax } from "../dialect.ts";

const FINEST_PRECISION = 12;
/** Trino casts a nested value to JSON only if all its parts are of simple types. */
const HAS_NO_JSON = /\b(varbinary|time|uuid|ipaddress|interval|char|zone|geometry)\b|map\((?!varchar)/i;

export const syntax: Syntax = {
  // Like SQLite, Trino quotes names with `"` and marks parameters with `?`.
  QueryCompiler: SqliteQueryCompiler,
  // A statement holds at most a million characters, its parameters included.
  maxValues: 4000,
  hasNullsLast: true,
  hasWindows: () => true,

  canBind(field, value) {
    if (isExactNumber(field)) return canCompareExactly(field, value);
    // To Trino, NaN equals nothing.
    if (field.type === "float") return typeof value === "number";
    if (!/^(date|time)/.test(field.type)) return !field.bulky;
    return /^(?!24:)\d/.test(String(value)) && precisionOf(value) <= FINEST_PRECISION;
  },

  equality: (column, values) => [operandOf(column, values)],

  join(near, far) {
    const [a, b] = [near.field, far.field];
    if ([a, b].some(({ type, bulky }) => type === "json" || bulky)) return undefined;
    if (a.type !== b.type && [a, b].every(({ type }) => type === "text" || type === "integer"))
      return [[exactText(near), exactText(far)]];
    const areAlike = isExactNumber(a) && isExactNumber(b) ? canJoinExactly(a, b) : a.type === b.type;
    return areAlike ? [[operandOf(near, []).expression, operandOf(far, []).expression]] : undefined;
  },

  ordering(column, values = []) {
    const { ref, field } = column;
    if (field.type === "json" || field.bulky) return undefined;
    if (field.subtype === "host")
      return { expression: ref, cast: "ipaddress", spell: (address) => sql`cast(${address} as varchar)` };
    if (hasOwnOrder(field)) return undefined;
    if (isExactNumber(field)) return { expression: ref, ...boundType(field, values[0]) };
    const operand = operandOf(column, values);
    if (field.type !== "float" || values.length === 0) return operand;
    // NaN sorts last, as it does in core, but is greater than no bound.
    return { ...operand, expression: sql`if(is_nan(${ref}), infinity(), ${operand.expression})` };
  },

  contains: (column, lowerCased) =>
    column.field.type === "text" && !column.field.bulky && fitsInPattern(lowerCased)
      ? sql`regexp_like(${exactText(column)}, ${caselessPattern(lowerCased)})`
      : undefined,

  // Trino refuses a backslash before an ordinary character.
  like: (column, pattern) =>
    sql`${exactText(column)} like ${pattern.replace(/\\(.)/gsu, (pair, next) => (/[%_\\]/.test(next) ? pair : next))} escape '\\'`,

  among(operands, params) {
    const rows = keyRows(operands, params);
    const left = operands.map(({ expression }) => expression);
    const anyKey = sql`${tuple(left)} in (${sql.join(rows.map(tuple))})`;
    if (operands.length === 1) return anyKey;
    // A long list of tuples compiles to too much code, and a connector can use only a list for one field.
    const firsts = sql.join(rows.map(([first]) => first));
    return rows.length <= 20
      ? anyKey
      : sql`${left[0]} in (${firsts}) and ${tuple(left)} in (values ${sql.join(rows.map(tuple))})`;
  },

  read(column) {
    const { ref, field } = column;
    if (field.bulky) return ref;
    if (field.type !== "json") return present(field, operandOf(column, []).expression);
    return HAS_NO_JSON.test(field.nativeType ?? "") ? ref : sql`json_format(cast(${ref} as json))`;
  },

  present,
  decoder: jsonDecoder,
};

function operandOf(column: Column, values: readonly Value[]): Operand {
  const { ref, field } = column;
  if (isExactNumber(field)) return { expression: ref, ...ownNumberType(field) };
  // A cast to the field's own precision would round a finer value.
  const precision = (): number =>
    values.reduce<number>((most, value) => Math.max(most, precisionOf(value)), ownPrecision(field));
  const spaced = (value: Value): string => String(value).replace("T", " ").replace("Z", " UTC");
  switch (field.type) {
    case "text":
      return { expression: exactText(column) };
    case "binary":
      return { expression: ref, wrap: "from_hex", param: hexDigits };
    case "float": {
      // A `real` that prints as 0.1 is not the double 0.1.
      const expression = field.nativeType === "real" ? sql`cast(cast(${ref} as varchar) as double)` : ref;
      return { expression, cast: "double", param: String };
    }
    case "time":
    case "timestamp":
      return { expression: ref, cast: `${field.type}(${precision()})`, param: spaced };
    case "timestamptz":
      return { expression: ref, cast: `timestamp(${precision()}) with time zone`, param: spaced };
    default:
      return { expression: ref, cast: field.type };
  }
}

function exactText({ ref, field: { nativeType = "" } }: Column): Sql {
  if (nativeType.startsWith("varchar")) return ref;
  return nativeType.startsWith("char")
    ? sql`trim(trailing ' ' from cast(${ref} as varchar))`
    : sql`cast(${ref} as varchar)`;
}

function present(field: Field, expression: Sql): Sql {
  if (field.type === "binary") return sql`'\\x' || lower(to_hex(${expression}))`;
  if (field.type !== "timestamptz") return expression;
  return sql`cast(at_timezone(${expression}, 'UTC') as timestamp(${sql.lit(ownPrecision(field))}))`;
}

function ownPrecision({ nativeType = "" }: Field): number {
  return Number(/\((\d+)\)/.exec(nativeType)?.[1] ?? 3);
}

function precisionOf(value: Value): number {
  return /\.(\d+)/.exec(String(value))?.[1]?.length ?? 0;
}
