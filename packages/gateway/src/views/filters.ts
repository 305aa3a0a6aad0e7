import { type Field, type Filter, MetaMapsError, type Value } from "@metamaps/core";
import { encodeValue } from "@metamaps/core/values";
import { type Condition, checkedValue } from "../query/where.ts";
import type { Relationship, RowType } from "../schema/model.ts";

type Scalar = string | number | boolean | null;
/** A filter that does not name its node type yet. */
export type Test = Filter extends infer Each ? (Each extends Filter ? Omit<Each, "node"> : never) : never;

/** What a `where` asks, in a view's terms: filters on the row, and rows that it must be linked to. */
export interface Demands {
  readonly tests: Test[];
  readonly links: { relationship: Relationship; condition: Condition; path: readonly string[] }[];
}

const DAY_MS = 86_400_000;
const LEAST: Partial<Record<Field["type"], string>> = { integer: "-9223372036854775808", text: "" };

export function inexpressible(path: readonly string[], what: string, hint: string): MetaMapsError {
  return new MetaMapsError("unsupported", `No view can express ${what}.`, { path, hint });
}

/** A filter that every value of the field passes, where there is one. */
export function anyValue(field: Field): Test | undefined {
  const min = LEAST[field.type];
  return min === undefined
    ? undefined
    : { kind: "range", title: `Any ${field.name}`, field: field.name, min };
}

export function demandsOf(type: RowType, condition: Condition, at: readonly string[]): Demands {
  const demands: Demands = { tests: [], links: [] };
  const add = (part: Condition, parent: readonly string[]): void => {
    for (const [name, given] of Object.entries(part)) {
      const path = [...parent, name];
      const [relationship, field] = [type.relationships.get(name), type.columns.get(name)];
      if (relationship) demands.links.push({ relationship, condition: given as Condition, path });
      else if (field) {
        for (const [operator, value] of Object.entries(given as Condition))
          demands.tests.push(testOf(field, operator, value, [...path, operator]));
      } else if (name === "_not") throw inexpressible(path, "a negation", "Say which rows to keep instead.");
      else if (name === "_or" && (given as Condition[]).length !== 1)
        demands.tests.push(oneOf(type, given as Condition[], path));
      else for (const each of given as Condition[]) add(each, path);
    }
  };
  add(condition, at);
  return demands;
}

function oneOf(type: RowType, choices: readonly Condition[], path: readonly string[]): Test {
  const parts = choices.map((choice) => demandsOf(type, choice, path));
  const field = parts[0]?.tests[0]?.field;
  const values = parts.map(({ tests: [test, second], links }) => {
    if (!test || second || links.length > 0 || test.field !== field) return undefined;
    return test.kind === "value"
      ? [test.value ?? null]
      : test.kind === "multivalue"
        ? test.values
        : undefined;
  });
  if (field !== undefined && !values.includes(undefined))
    return { kind: "multivalue", field, values: values.flat() as Scalar[] };
  throw inexpressible(path, "this choice", "A view can choose only among values of one field.");
}

function testOf(field: Field, operator: string, given: unknown, path: readonly string[]): Test {
  const { name } = field;
  const checked = (value: unknown): Scalar => {
    const encoded = checkedValue(field, value, path);
    if (typeof encoded !== "object") return encoded;
    throw inexpressible(path, "a test of a JSON value", "Test a plain field.");
  };
  if (operator === "_eq") return { kind: "value", field: name, value: checked(given) };
  if (operator === "_in")
    return { kind: "multivalue", field: name, values: (given as unknown[]).map(checked) };
  if (operator === "_is_null") {
    const test = given ? { kind: "value" as const, field: name, value: null } : anyValue(field);
    if (test) return test;
  }
  const inner = operator === "_ilike" ? /^%((?:[^%_\\]|\\.)*)%$/su.exec(given as string)?.[1] : undefined;
  if (inner !== undefined) return { kind: "search", field: name, value: inner.replace(/\\(.)/gsu, "$1") };

  const [, side, orEqual] = /^_([gl])t(e?)$/.exec(operator) ?? [];
  if (side === undefined) {
    const hint = 'Its filters are _eq, _in, _is_null, the comparisons, and _ilike: "%text%".';
    throw inexpressible(path, `this ${operator}`, hint);
  }
  const bound = orEqual ? checked(given) : nextValue(field, checked(given), side === "g" ? 1 : -1);
  if (bound === undefined)
    throw inexpressible(
      path,
      `${operator} on this ${field.type}`,
      `A range includes its ends: use ${operator}e.`,
    );
  return { kind: "range", field: name, [side === "g" ? "min" : "max"]: bound };
}

/** The nearest value on one side, for types in which there is one. As `max`, a date includes its whole day. */
function nextValue({ type }: Field, value: Scalar, step: 1 | -1): Value | undefined {
  if (type === "integer") return encodeValue(type, BigInt(value as string) + BigInt(step));
  const isDayStep = type === "date" || (step < 0 && type.startsWith("timestamp"));
  const day = isDayStep ? /^(\d{4}-\d\d-\d\d)(T00:00:00Z?)?$/.exec(String(value))?.[1] : undefined;
  return day && new Date(Date.parse(day) + step * DAY_MS).toISOString().slice(0, 10);
}
