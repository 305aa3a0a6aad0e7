import type { Relation } from "../../catalog/catalog.ts";
import type { CatalogLookup, Reference } from "../../catalog/lookup.ts";
import { wholeCatalog } from "../../model/whole-catalog.ts";
import { ALWAYS, and, not, related } from "../../steps/predicate.ts";
import type { Budget } from "../read/budget.ts";
import { combineColumns } from "../read/codes.ts";
import { columnsNamed, type Survey } from "../read/survey.ts";

/**
 * The declared relations, with a count of orphans where there are any: not every engine enforces what it declares.
 * The source is asked only where the rows at hand show some, since it may accept other spellings of a key.
 */
export async function withOrphans(
  catalogs: CatalogLookup,
  surveys: readonly Survey[],
  budget: Budget,
): Promise<Relation[]> {
  const surveyOf = new Map(surveys.map((survey) => [survey.table, survey]));
  const { relations } = wholeCatalog(catalogs);
  for (const [i, reference] of catalogs.references.entries()) {
    const [from, to] = [surveyOf.get(reference.from), surveyOf.get(reference.to)];
    const evidence =
      from && to && seemsBroken(reference.relation, from, to) && (await countOrphans(reference, budget));
    if (evidence && evidence.orphans > 0) relations[i] = { ...(relations[i] as Relation), evidence };
  }
  return relations;
}

function seemsBroken({ fromFields, toFields, each, where }: Relation, from: Survey, to: Survey): boolean {
  const [near, far] = [columnsNamed(from, fromFields), columnsNamed(to, toFields)];
  // An API may hide the rows that are referred to, and counting costs its owner many requests.
  if (!near || !far || each || where || !to.isWhole || from.table.served || from.counted.rowsEstimated)
    return false;
  const keys = new Set(combineColumns(far.map(({ codes }) => codes)));
  return combineColumns(near.map(({ codes }) => codes)).some(
    (code) => !Number.isNaN(code) && !keys.has(code),
  );
}

function countOrphans(
  { relation, from, to }: Reference,
  budget: Budget,
): Promise<{ rows: number; orphans: number } | undefined> {
  const { fromFields, toFields, matchedBy = fromFields } = relation;
  const refers = and(fromFields.map((field) => not({ op: "null", field })));
  const joins = related(to, { near: matchedBy, far: toFields }, ALWAYS);
  return budget.test(async (fetcher) => {
    const rows = await fetcher.count(from, refers);
    return { rows, orphans: rows - (await fetcher.count(from, and([refers, joins]))) };
  });
}
