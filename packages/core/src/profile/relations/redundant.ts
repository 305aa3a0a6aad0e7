import { determines } from "../findings/dependencies.ts";
import { combineColumns } from "../read/codes.ts";
import type { Column } from "../read/column.ts";
import type { Survey } from "../read/survey.ts";
import type { Claim } from "./claims.ts";
import type { Target } from "./ends.ts";
import type { Link } from "./schema-facts.ts";

/**
 * Whether a claim is only a part of a longer reference. It is if it joins badly alone; or leads to the same table,
 * as `id` does where only one tenant's rows are seen; or has several fields, and leads where the whole goes on to.
 */
export function isPartOf(
  { referrer: { columns }, target, overlap }: Claim,
  longer: Link,
  linksFrom: (survey: Survey) => readonly Link[],
): boolean {
  if (!columns.every((column) => longer.columns.includes(column))) return false;
  if (longer.columns.length === 1) return false;
  return (
    overlap.rowsMissing > 0 ||
    longer.to === target.survey ||
    longer.columns.length === columns.length ||
    (columns.length > 1 && linksFrom(longer.to).some(({ to }) => to === target.survey))
  );
}

/** `orders.customer_email` repeats what `orders.customer_id` leads to, and is no second relation. */
export function leadsToSameRows(one: Link, other: Link): boolean {
  if (one.to !== other.to || other.columns.length === 0 || one.toColumns[0] === other.toColumns[0])
    return false;
  const codesOf = (columns: readonly Column[]): Float64Array =>
    combineColumns(columns.map(({ codes }) => codes));
  const [own, others] = [codesOf(one.toColumns), codesOf(other.toColumns)];
  const otherCode = new Map(Array.from(own, (code, row) => [code, others[row]]));
  const beside = codesOf(other.columns);
  let lead = 0;
  for (const [row, code] of codesOf(one.columns).entries())
    if (!Number.isNaN(code) && !Number.isNaN(beside[row]) && otherCode.has(code))
      lead += otherCode.get(code) === beside[row] ? 1 : -1;
  return lead > 0;
}

/** Whether two keys of one table hold the same value in each row, as `id` and `legacy_id` may after an import. */
export function areTwins(one: Target, other: Target): boolean {
  return (
    one.survey === other.survey &&
    one.columns.length === other.columns.length &&
    one.columns.every(({ codes }, i) =>
      codes.every((code, row) => Object.is(code, other.columns[i]?.codes[row])),
    )
  );
}

/** A field that goes with a reference, row for row, but joins the same table badly, is another code for its rows. */
export function isSecondCode({ referrer, target, overlap }: Claim, other: Link): boolean {
  const [[own, ...more], [reference]] = [referrer.columns, other.columns];
  if (!own || !reference || more.length > 0 || other.columns.length > 1 || own === reference) return false;
  return other.to === target.survey && overlap.rowsMissing > 0 && determines(reference, own);
}
