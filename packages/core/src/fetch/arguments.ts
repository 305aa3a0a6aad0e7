import type { Table } from "../catalog/catalog.ts";
import { MetaMapsError } from "../errors/error.ts";
import { quote } from "../errors/suggest.ts";
import { conjuncts } from "../steps/predicate.ts";
import type { Predicate, Step } from "../steps/step.ts";

/** The required arguments of a table that these tests give no value. */
export function missingArguments(table: Table, where: Predicate | undefined): string[] {
  if (table.access?.kind !== "arguments") return [];
  const given = conjuncts(where).flatMap((test) =>
    test.op === "in" ? test.fields : test.op === "eq" ? [test.field] : [],
  );
  return table.access.fields.filter((field) => !given.includes(field));
}

/** A table that lacks its arguments is read like one that has no root, if a parent's field leads to it. */
export function needsParent(table: Table, where: Predicate | undefined): boolean {
  if (table.access?.kind === "parent") return true;
  const isLedTo = conjuncts(where).some((test) => test.op === "related" && test.link.via?.from === "far");
  return isLedTo && missingArguments(table, where).length > 0;
}

export function requireArguments(table: Table, pushed: readonly Step[]): void {
  const missing = missingArguments(table, pushed[0]?.where).map(quote).join(" and ");
  if (!missing) return;
  throw new MetaMapsError("filter-required", `${quote(table.name)} cannot be read without ${missing}.`, {
    hint: `Add a value filter on ${missing}, or an edge that gives it.`,
  });
}
