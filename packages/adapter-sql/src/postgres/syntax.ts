import type { Field, FieldType, Value } from "@metamaps/core";
import { normalForm } from "@metamaps/core/values";
import { PostgresQueryCompiler, sql } from "kysely";
import { caselessPattern, fitsInPattern } from "../compile/caseless.ts";
import { isFinerThanMicroseconds, jsonDecoder, tuple } from "../compile/column.ts";
import { hasOwnOrder, intervalOrdering, labelOrdering } from "../compile/own-order.ts";
import type { Column, Operand, Ordering, Sql, Syntax } from "../dialect.ts";

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/;

const RANGE = /^(int4|int8|num|date|ts|tstz)range$/;

const CASTS: Partial<Record<FieldType, string>> = {
  decimal: "numeric",
  float: "float8",
  boolean: "boolean",
  date: "date",
  time: "time",
  timestamp: "timestamp",
  timestamptz: "timestamptz",
  binary: "bytea",
};

export const syntax: Syntax = {
  QueryCompiler: PostgresQueryCompiler,
  hasNullsLast: true,
  hasWindows: () => true,
  acceptsOtherSpellings: (reference, key) =>
    Boolean(key.native?.nondeterministic) ||
    baseOf(key) === "citext" ||
    (baseOf(key) === "bpchar" && baseOf(reference) !== "bpchar"),
  // Under `not` or `or`, an `in` whose keys outgrow work_mem is run again for every row.
  correlates: "always",
  asDouble: (value) => sql`(${value})::float8`,
  spread: (name, number) => sql`${sql.raw(name)}(${number})::float8`,
  countCombinations: (values) => sql`count(distinct row(${sql.join(values)}))`,

  canBind: (field, value) =>
    !isFinerThanMicroseconds(field, value) && !(field.native?.legacyEncoding && /[^ -~]/.test(String(value))),

  equality(column, values) {
    const { ref, field } = column;
    if (field.type !== "text") return [plainOperand(column, values)];
    if (baseOf(field) === "uuid")
      return [
        { expression: ref, cast: "uuid", param: (value) => (UUID.test(String(value)) ? value : undefined) },
      ];
    if (isOrdinaryText(field)) return [{ expression: ref, cast: "text" }];
    return [
      ...(baseOf(field) === "bpchar" ? [{ expression: ref, cast: "bpchar", isForIndex: true }] : []),
      ...(field.subtype === "network"
        ? [{ expression: ref, cast: "inet", param: (key: Value) => normalForm(field, key), isForIndex: true }]
        : []),
      { expression: exactText(column), cast: "text" },
    ];
  },

  join(near, far) {
    const [a, b] = [near.field, far.field];
    const types = [a.type, b.type];
    if (a.type === "text" && b.type === "text") {
      const areAlike = isOrdinaryText(a) && isOrdinaryText(b) && a.native?.collation === b.native?.collation;
      if (areAlike || (baseOf(a) === "uuid" && baseOf(b) === "uuid")) return [[near.ref, far.ref]];
    }
    if (types.includes("text"))
      return types.every((type) => type === "text" || type === "integer")
        ? [[exactText(near), exactText(far)]]
        : undefined;
    const areExactNumbers = types.every((type) => type === "integer" || type === "decimal");
    return areExactNumbers || (a.type === b.type && a.type !== "json")
      ? [[plainValue(near), plainValue(far)]]
      : undefined;
  },

  ordering(column, values = []) {
    const { ref, field } = column;
    if (field.type === "json" || field.native?.legacyEncoding) return undefined;
    if (field.type !== "text") return plainOperand(column, values);
    if (hasOwnOrder(field)) return ownOrdering(column, values);
    return { expression: exactText(column), cast: "text", ...(baseOf(field) === "uuid" && { sortBy: ref }) };
  },

  contains(column, lowerCased) {
    const isSearchable =
      column.field.type === "text" && !column.field.native?.legacyEncoding && fitsInPattern(lowerCased);
    if (!isSearchable) return undefined;
    return sql`${isOrdinaryText(column.field) ? column.ref : exactText(column)} ~ ${caselessPattern(lowerCased)}`;
  },

  like: (column, pattern) =>
    sql`${isOrdinaryText(column.field) ? column.ref : exactText(column)} like ${pattern}`,

  // One array for each field, so that no list can pass the limit of 65,535 parameters.
  among(operands, params) {
    const arrays = operands.map(({ cast }, i) => sql`${sql.val(params[i])}::${sql.raw(cast ?? "text")}[]`);
    const left = tuple(operands.map(({ expression }) => expression));
    return arrays.length === 1
      ? sql`${left} = any(${arrays[0]})`
      : sql`${left} in (select * from unnest(${sql.join(arrays)}))`;
  },

  read({ ref, field }) {
    if (baseOf(field) === "array") return sql`to_json(${ref})`;
    if (baseOf(field) === "money") return sql`${ref}::numeric`;
    // The cast takes the padding off `char(n)`, and spells other types as our tests on them do.
    return field.type === "text" && !["text", "varchar", "uuid"].includes(baseOf(field))
      ? spelling({ ref, field })
      : ref;
  },

  present: (_field, expression) => expression,
  decoder: jsonDecoder,
};

function baseOf(field: Field): string {
  return String(field.native?.base ?? field.nativeType);
}

/** Under a deterministic collation, text is equal only when it is identical. */
function isOrdinaryText(field: Field): boolean {
  return ["text", "varchar"].includes(baseOf(field)) && !field.native?.nondeterministic;
}

/** Cast to text, an address gains a netmask that it is not printed with. */
function spelling({ ref, field }: Column): Sql {
  return baseOf(field) === "inet" ? sql`pg_catalog.abbrev(${ref})` : sql`${ref}::text`;
}

function exactText(column: Column): Sql {
  return sql`${spelling(column)} collate "C"`;
}

function ownOrdering(column: Column, bounds: readonly Value[]): Ordering | undefined {
  const { ref, field } = column;
  switch (field.subtype) {
    case "enum":
      return labelOrdering(column, exactText(column));
    case "duration":
      return intervalOrdering(column, bounds);
    case "network": {
      const spell = (address: Sql): Sql => spelling({ ref: address, field });
      return { expression: ref, cast: "inet", spell };
    }
    case "numeral":
      return {
        expression: sql`${ref}::text::numeric`,
        cast: "numeric",
        param: String,
        spell: (number) => number,
      };
    case "caseless":
    case "ascii-caseless":
      return { expression: sql`pg_catalog.lower(${ref}::text) collate "C"`, cast: "text" };
    default: {
      // The server would refuse a number too long for the range, and round a fraction of a microsecond.
      const mayNotFit = bounds.some((bound) => /\d{10}|\.\d{7}/.test(String(bound)));
      return RANGE.test(baseOf(field)) && !mayNotFit ? { expression: ref, cast: baseOf(field) } : undefined;
    }
  }
}

function plainValue({ ref, field }: Column): Sql {
  // A `real` that prints as 0.1 is not the double 0.1.
  if (baseOf(field) === "float4") return sql`${ref}::text::float8`;
  return baseOf(field) === "money" ? sql`${ref}::numeric` : ref;
}

/** An index on an integer serves `bigint` values but not `numeric` ones, so those are used only where needed. */
function plainOperand(column: Column, values: readonly Value[]): Operand {
  const fitsBigint = (value: Value): boolean =>
    Number.isSafeInteger(value) ||
    (/^-?\d+$/.test(String(value)) && BigInt.asIntN(64, BigInt(String(value))) === BigInt(String(value)));
  return {
    expression: plainValue(column),
    cast: CASTS[column.field.type] ?? (values.every(fitsBigint) ? "bigint" : "numeric"),
  };
}
