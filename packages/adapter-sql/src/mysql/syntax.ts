import type { Field, FieldType, Value } from "@metamaps/core";
import { MysqlQueryCompiler, sql } from "kysely";
import { caselessPattern, fitsInPattern } from "../compile/caseless.ts";
import {
  hexDigits,
  isFinerThanMicroseconds,
  isNumeric,
  jsonDecoder,
  keyRows,
  placeholder,
  tuple,
} from "../compile/column.ts";
import { hasOwnOrder, labelOrdering } from "../compile/own-order.ts";
import { allOf } from "../compile/where.ts";
import type { Column, Operand, Ordering, Sql, Syntax } from "../dialect.ts";

const FITS_DECIMAL = /^-?\d{1,35}(\.\d{1,30})?$/;
const FITS_TIME = /^-?([0-7]?\d\d|8[0-2]\d|83[0-8]):[0-5]\d:[0-5]\d/;
const REAL_MOMENT = /^\d{4}-(0[1-9]|1[0-2])-(0[1-9]|[12]\d|3[01])/;

const MOMENT_CASTS: Partial<Record<FieldType, string>> = {
  date: "date",
  time: "time(6)",
  timestamp: "datetime(6)",
  timestamptz: "datetime(6)",
};

export const syntax: Syntax = {
  QueryCompiler: MysqlQueryCompiler,
  // A value may be bound twice, and a statement holds at most 65,535 parameters.
  maxValues: 20_000,
  hasNullsLast: false,
  // Even most binary collations ignore trailing spaces.
  acceptsOtherSpellings: (_reference, { native }) =>
    native?.collation !== undefined && !/(nopad|0900)_bin$/.test(String(native.collation)),
  correlates: "negated",
  hasWindows: (table) => !table.native?.legacyServer,
  countCombinations: (values) =>
    sql`count(distinct ${sql.join(values.map((value) => sql`quote(${value})`))})`,

  canBind(field, value) {
    if (field.type === "float") return typeof value === "number";
    if (isNumeric(field)) return FITS_DECIMAL.test(String(value));
    if (field.type === "boolean") return typeof value === "boolean";
    if (field.type in MOMENT_CASTS)
      return (
        !isFinerThanMicroseconds(field, value) &&
        (field.type === "time" ? FITS_TIME : REAL_MOMENT).test(String(value))
      );
    return !field.bulky;
  },

  // The server's `=` ignores case, accents and trailing spaces. It finds rows by index, and the bytes decide.
  equality(column, values) {
    const { ref, field } = column;
    if (field.type !== "text") return [plainOperand(column, values)];
    const collation = String(field.native?.collation ?? "");
    const mayUseIndex =
      collation.startsWith("utf8mb4") ||
      (collation !== "" && values.every((value) => /^[ -~]*$/.test(String(value))));
    return [
      ...(mayUseIndex ? [{ expression: ref, isForIndex: true }] : []),
      { expression: exactText(column) },
    ];
  },

  join(near, far) {
    const [a, b] = [near.field, far.field];
    const types = [a.type, b.type];
    if (types.includes("text")) {
      if (!types.every((type) => type === "text" || type === "integer")) return undefined;
      const mayUseIndex = a.native?.collation !== undefined && a.native.collation === b.native?.collation;
      return [...(mayUseIndex ? [[near.ref, far.ref] as [Sql, Sql]] : []), [exactText(near), exactText(far)]];
    }
    const areExactNumbers = types.every((type) => type === "integer" || type === "decimal");
    return areExactNumbers || (a.type === b.type && a.type !== "json")
      ? [[plainValue(near), plainValue(far)]]
      : undefined;
  },

  ordering(column, values = []) {
    const { type, native } = column.field;
    // The server sorts by only the first `max_sort_length` bytes.
    if (type === "json" || native?.isLong) return undefined;
    if (hasOwnOrder(column.field)) return ownOrdering(column);
    return type === "text" ? { expression: exactText(column) } : plainOperand(column, values);
  },

  contains({ ref, field }, lowerCased, table) {
    if (field.type !== "text" || table.native?.legacyServer || !fitsInPattern(lowerCased)) return undefined;
    return sql`convert(${ref} using utf8mb4) collate utf8mb4_bin regexp ${caselessPattern(lowerCased)}`;
  },

  // MariaDB's range optimizer can lose rows to a tuple that mixes bare fields with expressions. So each field is
  // tested alone, where an index can serve it, and then the whole key, out of that optimizer's sight.
  among(operands, params) {
    const exact = operands.filter(({ isForIndex }) => !isForIndex);
    const alone = operands.flatMap((operand, i) => {
      if (exact.length > 1 && operands[i - 1]?.isForIndex) return [];
      return sql`${operand.expression} in (${sql.join([...new Set(params[i])].map((value) => placeholder(operand, value)))})`;
    });
    if (exact.length === 1) return allOf(alone);
    const rows = keyRows(
      exact,
      params.filter((_, i) => !operands[i]?.isForIndex),
    );
    const whole = tuple(exact.map(({ expression }) => sql`coalesce(${expression})`));
    return allOf([...alone, sql`${whole} in (${sql.join(rows.map(tuple))})`]);
  },

  like: ({ ref }, pattern) => sql`convert(${ref} using utf8mb4) collate utf8mb4_bin like ${pattern}`,

  read(column) {
    const { ref, field } = column;
    if (field.type in MOMENT_CASTS || field.type === "json" || baseOf(field) === "json")
      return sql`cast(${ref} as char)`;
    if (baseOf(field) === "geometry") return sql`st_aswkb(${ref})`;
    return plainValue(column);
  },

  present({ type }, expression) {
    if (type === "text") return sql`convert(${expression} using utf8mb4)`;
    return type in MOMENT_CASTS ? sql`cast(${expression} as char)` : expression;
  },

  decoder: jsonDecoder,
};

function baseOf(field: Field): string {
  return String(field.native?.base);
}

/** UTF-8 bytes sort by code point. */
function exactText(column: Column): Sql {
  return sql`cast(convert(${plainValue(column)} using utf8mb4) as binary)`;
}

function ownOrdering(column: Column): Ordering | undefined {
  const { ref, field } = column;
  const spell = (extreme: Sql): Sql => sql`cast(${extreme} as char)`;
  if (field.subtype === "enum") return labelOrdering(column, exactText(column));
  if (field.subtype === "duration") return { ...plainOperand(column, []), spell };
  if (baseOf(field) === "inet6") return { expression: ref, cast: "inet6", spell };
  if (baseOf(field) === "inet4")
    return { expression: sql`cast(concat('::ffff:', ${ref}) as inet6)`, cast: "inet6" };
  return undefined;
}

function plainValue({ ref, field }: Column): Sql {
  // A `float` that prints as 0.1 is not the double 0.1.
  if (baseOf(field) === "float") return sql`(cast(${ref} as char) + 0e0)`;
  return baseOf(field) === "bit" ||
    baseOf(field) === "year" ||
    (field.nativeType?.includes("zerofill") && field.type === "integer")
    ? sql`(${ref} + 0)`
    : ref;
}

function plainOperand(column: Column, values: readonly Value[]): Operand {
  const expression = plainValue(column);
  const { type } = column.field;
  const cast = MOMENT_CASTS[type];
  // Without `concat`, MySQL takes the parameter 00:00:00 for a zero date, which equals no time.
  if (type === "time") return { expression, cast: "time(6)", wrap: "concat" };
  if (cast) return { expression, cast, param: (value) => String(value).replace("T", " ").replace("Z", "") };
  if (type === "boolean") return { expression, param: Number };
  if (type === "binary") return { expression, wrap: "unhex", param: hexDigits };
  // The driver binds numbers as doubles, which would make the comparison inexact.
  const needsDecimal = type === "decimal" || (type === "integer" && !values.every(Number.isSafeInteger));
  return needsDecimal ? { expression, cast: "decimal(65, 30)", param: String } : { expression };
}
