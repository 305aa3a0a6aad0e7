import type { Table } from "../catalog/catalog.ts";
import { MetaMapsError } from "../errors/error.ts";
import { quote } from "../errors/suggest.ts";
import { conjuncts, fieldsOf } from "../steps/predicate.ts";
import type { Predicate, Related, Step } from "../steps/step.ts";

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
  if (missingArguments(table, where).length === 0) return false;
  return conjuncts(where).some(isFromParent) || choiceOfWays(table, where) !== undefined;
}

export function isFromParent(test: Predicate): test is Related {
  return test.op === "related" && test.link.via?.from === "far";
}

/** An `or` among the tests, each part of which leads to rows of a table that cannot be read on its own. */
export function choiceOfWays(
  table: Table,
  where: Predicate | undefined,
): (Predicate & { readonly of: readonly Predicate[] }) | undefined {
  const missing = missingArguments(table, where);
  const leadsIn = (test: Predicate): boolean =>
    isFromParent(test) ||
    (["related", "in", "eq"].includes(test.op) && fieldsOf(test).some((field) => missing.includes(field)));
  return conjuncts(where)
    .flatMap((test) => (test.op === "or" ? test : []))
    .find(({ of }) => of.every((part) => conjuncts(part).some(leadsIn)));
}

export function requireArguments(table: Table, pushed: readonly Step[]): void {
  const missing = missingArguments(table, pushed[0]?.where).map(quote).join(" and ");
  if (!missing) return;
  throw new MetaMapsError("filter-required", `${quote(table.name)} cannot be read without ${missing}.`, {
    hint: `Add a value filter on ${missing}, or an edge that gives it.`,
  });
}
