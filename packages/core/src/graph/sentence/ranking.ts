import { listed, nounFor, spoken } from "../../catalog/nouns.ts";
import { typeOf } from "../../catalog/table.ts";
import type { NodeType } from "../../plan/plan-types.ts";
import { COUNT } from "../../query/row-source.ts";
import { isDateType, isNumericType } from "../../values/value.ts";
import type { ViewNode } from "../../view/view.ts";

/** Which rows a limit takes. It follows their noun: "with the most results". */
export function sayRanking(type: NodeType, given: ViewNode): string {
  const [first] = given.orderBy ?? [];
  const skipped = given.offset ? `, after the first ${given.offset}` : "";
  if (!first) return `that come first by ${listed(type.key.map(spoken)) || "key"}${skipped}`;
  const pick = (high: string, low: string): string => (first.direction === "desc" ? high : low);
  const measure = given.measures?.find(
    ({ op, field, as = field === undefined ? op : `${op}_${field}` }) => as === first.field,
  );
  const isOwnCount = first.field === COUNT && (given.groupBy || given.valuesOf);
  if (isOwnCount || measure?.op === "count") {
    const isNamed = measure?.where !== undefined || /^(?!count).{3,}s$/.test(first.field);
    const rows = isOwnCount
      ? nounFor(given.table ?? given.id)
      : isNamed
        ? spoken(first.field)
        : nounFor(measure?.table ?? first.field);
    return `with the ${pick("most", "fewest")} ${rows}${skipped}`;
  }
  const kind = typeOf(type.results, first.field);
  const extreme = isDateType(kind)
    ? pick("latest", "earliest")
    : kind === "text"
      ? pick("last", "first")
      : isNumericType(kind)
        ? pick("highest", "lowest")
        : pick("greatest", "least");
  return `with the ${extreme} ${spoken(first.field)}${skipped}`;
}
