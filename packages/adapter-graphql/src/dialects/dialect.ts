import type { Value } from "@metamaps/core";
import * as z from "zod";

export const OPERATORS = [
  "eq",
  "neq",
  "in",
  "notIn",
  "lt",
  "lte",
  "gt",
  "gte",
  "null",
  "notNull",
  "like",
  "ilike",
  "contains",
] as const;
export type Operator = (typeof OPERATORS)[number];

/** Input as JSON, in which `$field` stands for a field's name, and `"$value"` and `"$where"` for what is asked of it. */
export type Template = { readonly [name: string]: Value };

/** Where there are several, the first that the schema accepts is used. */
type OneOf<T> = T | readonly T[];

/** How a server spells its filters and sorts. Only the parts that its schema accepts are used, field by field. */
export interface Dialect {
  readonly name: string;
  /** The argument of a list that takes the filter. */
  readonly argument: string;
  /** Names that the filter's input types must have. Without them, one operator that fits is enough. */
  readonly marks?: readonly string[];
  /**
   * `"gt"` is short for `{ $field: { gt: "$value" } }`, `"$field_gt"` for `{ $field_gt: "$value" }`, and
   * `{ is: "NULL" }` for `{ $field: { is: "NULL" } }`. `like` and `ilike` take a pattern, and `contains` plain
   * text; the last two must ignore case.
   */
  readonly operators: { readonly [operator in Operator]?: OneOf<string | Template> };
  /** With no `and`, tests are merged into one object, and an `or` stands alone in its own. */
  readonly and?: string;
  readonly or?: string;
  readonly not?: string;
  /** Tests of related rows: `one` and `notOne` along a reference, and `some` and `none` along a list. */
  readonly related?: { readonly [kind in "one" | "notOne" | "some" | "none"]?: OneOf<Template> };
  /** That a reference leads nowhere, where `notOne` cannot say it. */
  readonly absent?: Template;
  /** A test that every key passes, where a key takes no `notNull`. */
  readonly present?: Template;
  /** Takes a list of keys, and overrides the rest of the filter. */
  readonly keys?: string;
  /** The arguments for one field of an order. Several fields' are merged; `"$priority"` falls with each. */
  readonly sort?: OneOf<{ readonly asc: Template; readonly desc: Template; readonly nullsLast?: boolean }>;
  /** The root field that counts a list's rows, and the path to the count. `$type` and `$key` may stand in them. */
  readonly total?: OneOf<{ readonly field: string; readonly path: readonly string[] }>;
  readonly quirks?: readonly Quirk[];
  /** Regular expressions: for types that are no tables, and for those that are only where a table refers to them. */
  readonly helpers?: string;
  readonly system?: string;
  /** A regular expression for the input types that filter whole numbers, which shows an `ID` to be one. */
  readonly integers?: string;
  /** The same for those of fields that may be null. Where a schema has any, its other fields never are. */
  readonly nullable?: string;
  /** A regular expression for text that the server would not take as it stands. */
  readonly reserved?: string;
}

export const QUIRKS = [
  /** Text that can be searched without case is otherwise equal only where it is identical. */
  "exact-text",
  /** A test of related rows is an outer join, which a missing row may pass. */
  "outer-joins",
  /** A test of related rows may not be empty. */
  "no-empty-tests",
  /** A test of related rows may not hold another. */
  "flat-relations",
  /** Along a list, a test of related rows is ignored unless it is a single comparison. */
  "one-test-along-lists",
  /** A null may pass `lt` or `gt`. */
  "nulls-compare",
  /** A date may be read in the server's own zone. */
  "local-dates",
  /** Pages go on from the last key, since offsets are slow or capped. */
  "seeks",
] as const;
export type Quirk = (typeof QUIRKS)[number];

const template = z.record(z.string(), z.json());
const oneOf = <T extends z.ZodType>(one: T) => z.union([one, z.array(one)]);
const someOf = (names: readonly string[], each: z.ZodType) =>
  z.strictObject(Object.fromEntries(names.map((name) => [name, each.optional()])));
const text = z.string().min(1);
const pattern = text.refine((source) => {
  try {
    return Boolean(new RegExp(source));
  } catch {
    return false;
  }
}, "Write a regular expression");

export const dialectSchema = z
  .strictObject({
    marks: z.array(text),
    and: text,
    or: text,
    not: text,
    related: someOf(["one", "notOne", "some", "none"], oneOf(template)),
    absent: template,
    present: template,
    keys: text,
    sort: oneOf(z.strictObject({ asc: template, desc: template, nullsLast: z.boolean().optional() })),
    total: oneOf(z.strictObject({ field: text, path: z.array(text) })),
    quirks: z.array(z.enum(QUIRKS)),
    helpers: pattern,
    system: pattern,
    integers: pattern,
    nullable: pattern,
    reserved: pattern,
  })
  .partial()
  .extend({
    name: text,
    argument: text,
    operators: someOf(OPERATORS, oneOf(z.union([text, template]))),
  }) as unknown as z.ZodType<Dialect>;

export function choicesIn<T>(given: OneOf<T> | undefined): readonly T[] {
  return given === undefined ? [] : ([given].flat() as T[]);
}
