import type { Field, FieldType } from "@metamaps/core";
import { MOST_DIGITS } from "../../../compile/exact-number.ts";
import type { Ask } from "../../../dialect.ts";
import type { DumpField } from "./model.ts";
import type { DeclaredType } from "./types.ts";

/** A way to store a field. DuckDB's casts round and cut, so a value must also be spelled as `pattern` says. */
interface Storage {
  readonly type: FieldType;
  readonly as: string;
  readonly pattern?: string;
  readonly cast?: (cell: string) => string;
}

const DAY = String.raw`\d{4}-\d\d-\d\d`;
const CLOCK = String.raw`\d\d?:\d\d(:\d\d(\.\d{1,6}0*)?)?`;
const ZONE = String.raw` ?(Z|[+-]\d\d(:?\d\d)?)`;
const INTEGER: Storage = { type: "integer", as: "BIGINT", pattern: String.raw`-?\d+(\.0*)?` };
const DECIMAL: Storage = { type: "decimal", as: "DOUBLE", pattern: String.raw`-?(\d+\.?\d*|\.\d+)` };
const FLOAT: Storage = { type: "float", as: "DOUBLE" };
const TIMESTAMP: Storage = { type: "timestamp", as: "TIMESTAMP", pattern: `${DAY}([T ]${CLOCK})?` };
const ZONED: Storage = { type: "timestamptz", as: "TIMESTAMPTZ", pattern: `${DAY}([T ]${CLOCK}(${ZONE})?)?` };
const BINARY: Storage = {
  type: "binary",
  as: "VARCHAR",
  pattern: String.raw`\\x([\da-fA-F]{2})*`,
  cast: (cell) => `unhex(${cell}[3:])`,
};
const TEXT: Storage = { type: "text", as: "VARCHAR" };

/** For each declared type, the first that holds every value. Text holds any. */
const STORAGES: Partial<Record<FieldType, Storage[]>> = {
  any: [
    { ...INTEGER, pattern: String.raw`-?(0|[1-9]\d*)` },
    { ...DECIMAL, pattern: String.raw`-?(0|[1-9]\d*)(\.\d+)?` },
    BINARY,
  ],
  boolean: [{ type: "boolean", as: "BOOLEAN", pattern: "(?i)[01tf]|true|false" }, INTEGER],
  integer: [INTEGER, { ...INTEGER, as: "HUGEINT" }, DECIMAL],
  decimal: [DECIMAL],
  float: [FLOAT],
  date: [{ type: "date", as: "DATE", pattern: DAY }, TIMESTAMP],
  time: [{ type: "time", as: "TIME", pattern: CLOCK }],
  timestamp: [TIMESTAMP, ZONED],
  timestamptz: [ZONED],
  json: [{ type: "json", as: "JSON" }],
  binary: [BINARY],
};

export interface TypedColumn {
  /** From the cell `c0`, `c1`… of the staged rows. */
  readonly expression: string;
  readonly field: Field;
}

/** Gives each field its declared type, if that holds all of its values exactly. */
export async function typedColumns(
  ask: Ask,
  fields: readonly DumpField[],
  rows: string | undefined,
): Promise<TypedColumn[]> {
  const choices = fields.map(({ type }) => (!rows && type.type === "any" ? [] : (STORAGES[type.type] ?? [])));
  const tests = choices.flatMap((storages, i) => storages.map((storage) => testOf(storage, `c${i}`)));
  const [answers = []] =
    rows && tests.length > 0 ? await ask(`select ${tests.join(", ")} from (${rows})`) : [];
  let at = 0;
  return fields.map((field, i) => {
    const fitting = (choices[i] ?? []).flatMap((storage) => sized(storage, field.type, answers[at++]) ?? []);
    const { type, as, cast } = fitting[0] ?? TEXT;
    const { written, labels } = field.type;
    // Queries go by a decimal's digits as DuckDB spells them.
    const isSpelledOut =
      written === "" || /^(DECIMAL|HUGEINT)/.test(as) || (type === "integer" && /^decimal/i.test(written));
    return {
      expression: cast?.(`c${i}`) ?? `cast(c${i} as ${as})`,
      field: {
        name: field.name,
        type,
        nativeType: isSpelledOut ? as : written.replace(/^FLOAT$/, "float"),
        ...(labels && { subtype: "enum" as const, labels: [...labels] }),
        ...(/^uuid$/i.test(written) && { subtype: "uuid" as const }),
        nullable: field.nullable,
        ...(field.description && { description: field.description }),
      },
    };
  });
}

/** It answers "no" if some value does not fit, and else with the most digits before and after a decimal's point. */
function testOf({ type, as, pattern }: Storage, cell: string): string {
  const fits = `try_cast(${cell} as ${as}) is not null${pattern ? ` and regexp_full_match(${cell}, '${pattern}')` : ""}`;
  const most = (part: string): string => `coalesce(max(length(${part})), 0)`;
  const digits = `${most(`ltrim(split_part(${cell}, '.', 1), '-0')`)} || ' ' || ${most(`rtrim(split_part(${cell}, '.', 2), '0')`)}`;
  return `case when bool_or(${cell} is not null and not (${fits})) then 'no' else ${type === "decimal" ? digits : "''"} end`;
}

function sized(storage: Storage, { written }: DeclaredType, answer: unknown): Storage | undefined {
  if (answer === "no") return undefined;
  if (storage.type !== "decimal") return storage;
  const [, precision = 0, declared = 0] = (/\((\d+)(?:,(\d+))?\)/.exec(written) ?? []).map((digits) =>
    Number(digits ?? 0),
  );
  const [whole = 0, scale = 0] = String(answer ?? "18 0")
    .split(" ")
    .map(Number);
  const isAsDeclared =
    precision > 0 &&
    precision <= MOST_DIGITS &&
    declared <= precision &&
    (!answer || (scale <= declared && whole <= precision - declared));
  if (isAsDeclared) return { ...storage, as: `DECIMAL(${precision},${declared})` };
  return whole + scale <= MOST_DIGITS
    ? { ...storage, as: `DECIMAL(${Math.max(1, whole + scale)},${scale})` }
    : undefined;
}
