import type { Relation } from "../../catalog/catalog.ts";
import type { CatalogLookup } from "../../catalog/lookup.ts";
import { relationName } from "../../model/whole-catalog.ts";
import { counted } from "../../values/count.ts";
import { percent } from "../wording.ts";
import type { Claim, Named } from "./claims.ts";
import { fieldNames } from "./ends.ts";
import { isIndexed, isJoinedInView } from "./features/fields.ts";
import { coverageOf } from "./overlap.ts";
import type { JoinCount } from "./verify.ts";

type Evidence = NonNullable<Relation["evidence"]> & { summary: string };

/** A guess as the catalog shows it, with its evidence in words and in figures. */
export function relationOf(
  guess: Named & { readonly confidence: number },
  { summary, ...figures }: Evidence,
  catalogs: CatalogLookup,
): Relation {
  const { referrer, target, name } = guess;
  const [from, to] = [referrer.survey.table, target.survey.table];
  const ends = {
    from: catalogs.nameOf(from),
    fromFields: fieldNames(referrer),
    to: catalogs.nameOf(to),
    toFields: fieldNames(target),
    ...(catalogs.sources.length > 1 && { fromSource: from.source, toSource: to.source }),
    ...(referrer.where && { where: referrer.where }),
    ...(referrer.each && { each: true }),
  };
  const reasons = [
    summary,
    target.kind === "group" && "each leads to several rows",
    referrer.isPolymorphic && "the field's other values refer to other tables",
    name >= 0.5 && (name === 1 ? "the names agree" : "the names suggest it"),
    isJoinedInView(guess) && "a view joins them",
    isIndexed(guess) && "it has an index",
  ];
  return {
    name: relationName(ends) + (referrer.isPolymorphic ? `:${ends.to}` : ""),
    ...ends,
    origin: "inferred",
    confidence: Math.min(0.99, rounded(guess.confidence)),
    evidence: {
      summary: reasons.filter(Boolean).join("; "),
      ...figures,
      name: rounded(name),
      ...(target.kind === "group" && { toMany: true }),
      ...(referrer.isPolymorphic && { polymorphic: true }),
    },
  };
}

export const NO_VALUES: Evidence = {
  summary: "there are no values to test",
  rows: 0,
  orphans: 0,
  coverage: 0,
};

export function evidenceOfValues(
  claim: Claim,
  { rows, orphans, isExact }: JoinCount,
  catalogs: CatalogLookup,
): Evidence {
  const [table, fields] = [catalogs.nameOf(claim.target.survey.table), fieldNames(claim.target)];
  const key = fields.length > 1 ? `${table}(${fields.join(", ")})` : `${table}.${fields[0]}`;
  const values = counted(rows, isExact ? "value" : "sampled value");
  const all = claim.referrer.isPolymorphic
    ? `${values} are`
    : rows === 1
      ? "the only value is"
      : `all ${values} are`;
  const held = orphans > 0 ? `all but ${orphans.toLocaleString("en")} of ${values} are` : all;
  const [coverage, hasStandIns] = [coverageOf(claim), claim.overlap.rowsNone > 0];
  const none = hasStandIns ? '; other rows hold a stand-in for "none"' : "";
  return {
    summary: `${held} in ${key}; they cover ${percent(coverage)} of it${none}`,
    rows,
    orphans,
    coverage: rounded(coverage),
    ...(hasStandIns && { standIns: true }),
    ...(!isExact && { sampled: true }),
  };
}

function rounded(share: number): number {
  return Math.round(share * 100) / 100;
}
