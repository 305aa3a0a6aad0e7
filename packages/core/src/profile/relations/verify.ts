import type { CapabilitiesOf } from "../../fetch/divide.ts";
import { supportOf } from "../../fetch/support.ts";
import { ALWAYS, and, hasKey, isIn, not, related } from "../../steps/predicate.ts";
import type { Budget } from "../read/budget.ts";
import { fieldNames, isDense } from "./ends.ts";
import { NONE_VALUES } from "./none.ts";
import type { Match } from "./overlap.ts";

/** The rows that hold a reference, and those of them that join nothing. */
export interface JoinCount {
  readonly rows: number;
  readonly orphans: number;
  /** The figures are of the whole table, and not of a sample. */
  readonly isExact: boolean;
}

export function joinedInSample({ overlap: { rowsFound, rowsMissing, isExact } }: Match): JoinCount {
  return { rows: rowsFound + rowsMissing, orphans: rowsMissing, isExact };
}

/** Counts the rows that join, in the source, where the samples did not hold all of both tables. */
export async function verify(
  match: Match,
  budget: Budget,
  capabilitiesOf: CapabilitiesOf,
): Promise<JoinCount> {
  const { referrer, target, overlap } = match;
  const seen = joinedInSample(match);
  if (seen.isExact || referrer.each || referrer.isPolymorphic) return seen;
  const { table, counted } = referrer.survey;
  const [column] = referrer.columns;
  const isCounted = column && referrer.columns.length === 1 && !referrer.where && !counted.rowsEstimated;
  const isInRange = column?.range.every(
    (end) => typeof end === "number" && end >= target.span[0] && end <= target.span[1],
  );
  // A key with no gap holds every whole number in its range.
  if (
    isCounted &&
    isInRange &&
    column.field.type === "integer" &&
    isDense(target) &&
    !target.survey.counted.rowsEstimated
  )
    return { rows: column.notNull, orphans: 0, isExact: true };

  const fields = fieldNames(referrer);
  const joins = related(target.survey.table, { near: fields, far: fieldNames(target) }, ALWAYS);
  const { where = {} } = referrer;
  const refers = and([
    ...fields.map((field) => not({ op: "null", field })),
    ...Object.entries(where).map(([field, value]) => hasKey(table, [field], [[value]])),
    overlap.rowsNone > 0
      ? not(
          isIn(
            table,
            fields,
            NONE_VALUES.map((value) => [value]),
          ),
        )
      : ALWAYS,
  ]);
  // In core the join would hold all of a large key; and a table too large to count is too large to join.
  if (counted.rowsEstimated || supportOf(joins, table, capabilitiesOf(table)) !== "exact") return seen;
  const exact = await budget.test(async (fetcher) => {
    const rows = isCounted && overlap.rowsNone === 0 ? column.notNull : await fetcher.count(table, refers);
    // Engines run a semi-join well, but some run its negation a row at a time.
    return {
      rows,
      orphans: Math.max(0, rows - (await fetcher.count(table, and([refers, joins])))),
      isExact: true,
    };
  });
  return exact ?? seen;
}
