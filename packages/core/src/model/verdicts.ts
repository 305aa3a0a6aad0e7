import type { Catalog } from "../catalog/catalog.ts";
import { Checker } from "../query/checker.ts";
import type { ModelRelation } from "../view/knowledge.ts";
import { applyModel, resolveModel } from "./apply-model.ts";
import { lookupOf } from "./whole-catalog.ts";

/** One source's catalog with a user's verdicts on its joins. A verdict on a table or a field that is gone is skipped. */
export function withVerdicts(catalog: Catalog, verdicts: readonly ModelRelation[]): Catalog {
  if (verdicts.length === 0) return catalog;
  const catalogs = lookupOf(catalog);
  const relations = verdicts.filter((verdict) => {
    const checker = new Checker(catalogs);
    resolveModel(checker, { relations: [verdict] });
    return verdict.toSource === undefined && checker.problems.length === 0;
  });
  return applyModel(catalog, { relations });
}

/** Tells one join from another, whatever is said of it. */
export function joinKey({ from, fromFields, to, toSource, toFields, where }: ModelRelation): string {
  return JSON.stringify([from, fromFields, to, toSource, toFields, Object.entries(where ?? {}).sort()]);
}
