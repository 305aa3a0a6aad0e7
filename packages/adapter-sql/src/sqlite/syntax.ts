import type { Field, Value } from "@metamaps/core";
import { valueText } from "@metamaps/core/values";
import { SqliteQueryCompiler, sql } from "kysely";
import { isNumeric, jsonDecoder, keyRows, tuple } from "../compile/column.ts";
import type { Column, Operand, Sql, Syntax } from "../dialect.ts";
import { decodeMoment, isMoment } from "./decode.ts";

export const syntax: Syntax = {
  QueryCompiler: SqliteQueryCompiler,
  // A statement holds at most 32,766 parameters.
  maxValues: 30_000,
  hasNullsLast: true,
  hasWindows: () => true,
  hasBareColumns: true,
  // The parent's affinity also applies, so "07" refers to 7.
  acceptsOtherSpellings: (reference, key) =>
    Boolean(key.native?.collated) || (isNumeric(key) && !isNumeric(reference)),
  tidySum: (sum) =>
    sql`case typeof(${sum}) when 'real' then cast(printf('%.14g', ${sum}) as real) else ${sum} end`,
  spread: (name, number) => sql`${sql.raw(`metamaps_${name}`)}(${number} * 1e0)`,
  countCombinations: (values) =>
    sql`count(distinct ${sql.join(
      values.map((value) => sql`quote(${value})`),
      sql` || ',' || `,
    )})`,

  // The field's affinity turns long digits into an exact integer, but would round a long fraction.
  canBind: (field, value) =>
    !isNumeric(field) || typeof value === "number" || /^-?\d{1,19}$/.test(String(value)),

  equality: (column, values) => [
    isPlain(column.field)
      ? { expression: plainValue(column), ...digitsAsNumber(column.field, values) }
      : { expression: encodedText(column), param: valueText },
  ],

  join(near, far) {
    const [a, b] = [near.field, far.field];
    if (a.type === "json" || b.type === "json") return undefined;
    const areAlike = isPlain(a) && isPlain(b) && isNumeric(a) === isNumeric(b);
    return [areAlike ? [plainValue(near), far.ref] : [encodedText(near), encodedText(far)]];
  },

  ordering(column, values = []) {
    const { ref, field } = column;
    if (field.type === "json" || field.type === "any" || field.native?.utf16) return undefined;
    // To SQLite, stray text in a numeric field is greater than every number.
    if (isNumeric(field))
      return {
        expression: ref,
        guard: sql`typeof(${ref}) in ('integer', 'real')`,
        ...digitsAsNumber(field, values),
      };
    if (isPlain(field)) return { expression: plainValue(column) };
    if (!isMoment(field.type)) return { expression: encodedText(column), param: valueText };
    return {
      expression: sql`rtrim(${encodedText(column)}, 'Z')`,
      param: (value) => valueText(value).replace(/Z$/, ""),
    };
  },

  contains: ({ ref, field }, lowerCased) =>
    sql`instr(metamaps_lower(${sql.lit(field.type)}, ${ref}), ${lowerCased}) > 0`,

  // SQLite's own LIKE ignores the case of ASCII letters, and its GLOB does not.
  like(column, pattern) {
    const plain = (character: string): string => character.replace(/[*?[]/, "[$&]");
    const glob = pattern.replace(/\\(.)|./gsu, (token, escaped?: string) =>
      token === "%" ? "*" : token === "_" ? "?" : plain(escaped ?? token),
    );
    return sql`${isPlain(column.field) ? column.ref : encodedText(column)} glob ${glob}`;
  },

  among(operands, params) {
    const rows = keyRows(operands, params);
    const left = tuple(operands.map(({ expression }) => expression));
    // A bare list of tuples would not use an index.
    return sql`${left} in (${operands.length === 1 ? sql.join(rows.flat()) : sql`select * from (values ${sql.join(rows.map(tuple))})`})`;
  },

  read: ({ ref }) => ref,
  present: (_field, expression) => expression,
  decoder: (field) => (isMoment(field.type) ? decodeMoment : jsonDecoder(field)),
};

/** The field's affinity stores each value in one way, so SQLite's own comparison is ours. */
function isPlain(field: Field): boolean {
  return isNumeric(field) || hasTextAffinity(field);
}

export function hasTextAffinity({ type, nativeType = "" }: Field): boolean {
  return type === "text" && /CHAR|CLOB|TEXT/i.test(nativeType);
}

/** A long integer comes as digits, and a computed column has no affinity that would make a number of them. */
function digitsAsNumber(field: Field, values: readonly Value[]): Pick<Operand, "cast"> {
  return isNumeric(field) && values.some((value) => typeof value === "string") ? { cast: "numeric" } : {};
}

function plainValue({ ref, field }: Column): Sql {
  return field.type === "text" ? sql`${ref} collate binary` : ref;
}

/** Other fields may spell one value in many ways, so the worker encodes them as core does. */
function encodedText({ ref, field }: Column): Sql {
  return sql`metamaps_text(${sql.lit(field.type)}, ${ref})`;
}
