import { quote } from "../errors/suggest.ts";
import type { Predicate, Step } from "./step.ts";

const SIGNS = { eq: "=", lt: "<", lte: "≤", gt: ">", gte: "≥" };
const MOST_VALUES_SHOWN = 5;

/** A predicate in words, for `explain`. */
export function describePredicate(predicate: Predicate): string {
  switch (predicate.op) {
    case "and":
      return predicate.of.map(describePredicate).join(" and ") || "true";
    case "or":
      return `(${predicate.of.map(describePredicate).join(" or ") || "false"})`;
    case "not":
      return `not (${describePredicate(predicate.of)})`;
    case "null":
      return `${predicate.field} is null`;
    case "contains":
      return `${predicate.field} contains ${quote(predicate.value)}`;
    case "like":
      return `${predicate.field} is like ${quote(predicate.pattern)}`;
    case "in":
    case "overlaps": {
      const { fields, values, from } = predicate;
      const shown = values.slice(0, MOST_VALUES_SHOWN).map((key) => quote(key.length === 1 ? key[0] : key));
      const listed = shown.join(", ") + (values.length > shown.length ? ", …" : "");
      const list = from ? `the ${from.fields.join(", ")} of ${from.node}` : listed;
      return `${fields.join(", ")} ${predicate.op === "in" ? "is" : "holds"} one of ${list}`;
    }
    case "related":
      return `a row of ${predicate.table.name} is linked, where ${describePredicate(predicate.where)}`;
    default:
      return `${predicate.field} ${SIGNS[predicate.op]} ${quote(predicate.value)}`;
  }
}

/** A step's order and limits in words. */
export function describeCut({ orderBy = [], limitPer, limit }: Step): string[] {
  const order = orderBy.map(({ field, direction }) => `${field} ${direction}`).join(", ");
  return [
    ...(order ? [`sort by ${order}`] : []),
    ...(limitPer ? [`take the first ${limitPer.limit} for each ${limitPer.fields.join(", ")}`] : []),
    ...(limit === undefined ? [] : [`take the first ${limit}`]),
  ];
}
