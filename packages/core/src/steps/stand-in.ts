import type { Row, Value } from "../values/value.ts";

// `explain` runs a plan against sources that answer each query with one row of stand-ins. Such a row passes every
// test and matches every key, so that the run goes on to the queries that would follow.

const standIns = new WeakSet<object>();

interface StandIn {
  readonly table: string;
  readonly field: string;
}

export function standInRow(table: string, fields: readonly string[]): Row {
  const values = fields.map((field) => ({ table, field }));
  for (const value of values) standIns.add(value);
  return Object.fromEntries(values.map((value) => [value.field, value]));
}

export function isStandIn(value: Value | undefined): value is StandIn & Value {
  return typeof value === "object" && value !== null && standIns.has(value);
}

export function holdsStandIns([first]: readonly Row[]): boolean {
  return first !== undefined && Object.values(first).some(isStandIn);
}
