import type { Relation } from "../../catalog/catalog.ts";
import type { CatalogLookup } from "../../catalog/lookup.ts";
import { relationName } from "../../model/whole-catalog.ts";
import { counted } from "../../values/count.ts";
import { percent } from "../wording.ts";
import type { Verdict } from "./choose.ts";
import { fieldNames } from "./ends.ts";
import { coverageOf } from "./value-evidence.ts";
import type { JoinCount } from "./verify.ts";

/** A verdict as the catalog shows it, with its evidence in words and in figures. */
export function relationOf(
  verdict: Verdict,
  { rows, orphans, isExact }: JoinCount,
  catalogs: CatalogLookup,
): Relation {
  const { referrer, target, name, overlap } = verdict;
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
  const coverage = coverageOf(verdict);
  const key =
    ends.toFields.length > 1 ? `${ends.to}(${ends.toFields.join(", ")})` : `${ends.to}.${ends.toFields[0]}`;
  const values = counted(rows, isExact ? "value" : "sampled value");
  const held =
    orphans > 0
      ? `all but ${orphans.toLocaleString("en")} of ${values} are`
      : rows === 1
        ? "the only value is"
        : `all ${values} are`;
  const summary = [
    `${held} in ${key}`,
    `they cover ${percent(coverage)} of it`,
    ...(overlap.rowsNone > 0 ? ['other rows hold a stand-in for "none"'] : []),
    ...(name >= 0.4 ? [name >= 0.8 ? "the names agree" : "the names suggest it"] : []),
  ].join("; ");
  return {
    name: relationName(ends),
    ...ends,
    origin: "inferred",
    confidence: Math.min(0.99, rounded(verdict.confidence)),
    evidence: {
      summary,
      rows,
      orphans,
      coverage: rounded(coverage),
      name: rounded(name),
      ...(overlap.rowsNone > 0 && { standIns: true }),
      ...(!isExact && { sampled: true }),
    },
  };
}

function rounded(share: number): number {
  return Math.round(share * 100) / 100;
}
