import type { Field } from "../../../catalog/catalog.ts";
import type { Column } from "../../read/column.ts";
import { features } from "../../weighing.ts";
import type { Named } from "../claims.ts";
import type { End, Pair } from "../ends.ts";

export const isComposite = ({ target }: Pair): boolean => target.columns.length > 1;
export const isOwnKey = ({ referrer }: Pair): boolean => referrer.inKey === "whole";
export const isInward = ({ referrer, target }: Pair): boolean => referrer.survey === target.survey;
export const firstOf = ({ columns }: End): Column => columns[0] as Column;

export function isJoinedInView({ referrer, target, schema: { viewJoins } }: Named): boolean {
  return referrer.columns.every((column, i) => viewJoins.get(column)?.includes(target.columns[i] as Column));
}

export function isIndexed({ referrer }: Pair): boolean {
  const { indexes = [] } = referrer.survey.table;
  return indexes.some(({ fields, unique }) => !unique && fields[0] === firstOf(referrer).field.name);
}

function differ({ referrer, target }: Pair, spell: (field: Field) => string | undefined): boolean {
  const isUnlike = ({ field }: Column, i: number): boolean => {
    const other = (target.columns[i] as Column).field;
    return field.type !== "any" && other.type !== "any" && spell(field) !== spell(other);
  };
  return !referrer.each && referrer.columns.some(isUnlike);
}

export const textsIn = ({ survey }: End): number =>
  survey.columns.filter(({ family }) => family === "text").length;

/** What a schema shows with no rows at all. */
export const FIELD_FEATURES = features<Named>({
  for: {
    "no text comes before it": ({ referrer }) =>
      referrer.inKey !== "whole" &&
      referrer.survey.columns
        .slice(0, firstOf(referrer).position)
        .every(({ family }) => family === "integer"),
    "the table has many fields": ({ target }) => Math.log(Math.min(12, target.survey.columns.length)),
    "a view joins them": isJoinedInView,
    "an index starts with it": isIndexed,
    "it is a list, or one of several kinds of id": ({ referrer }) =>
      Boolean(referrer.each || referrer.where || referrer.isPolymorphic),
    "the table has text to name its rows": ({ target }) => Math.min(1, textsIn(target)),
    "that text tells its rows apart": ({ target: { survey } }) =>
      survey.columns.some(({ family, distinct }) => family === "text" && distinct > 0.9 * survey.rows),
  },
  against: {
    "it is a guess": () => 1,
    "it has several fields": isComposite,
    "it is its table's key": isOwnKey,
    "it is its table's key, and the other table says no more": (claim) =>
      isOwnKey(claim) && textsIn(claim.target) <= textsIn(claim.referrer),
    "it is the key of a table with much text": (claim) =>
      isOwnKey(claim) && Math.log1p(textsIn(claim.referrer)),
    "it refers to its own table": isInward,
    "it comes late in its table": ({ referrer }) => Math.log1p(firstOf(referrer).position),
    "the table's second field never varies": ({ target: { survey } }) =>
      survey.rows > 2 && survey.columns[1]?.family === "integer" && survey.columns[1].distinct === 1,
    "the target is not the key": ({ target }) => target.kind === "unique",
    "the target repeats": ({ target }) => target.kind === "group",
    "the types differ": (claim) => differ(claim, ({ type }) => type),
    "the source's own types differ": (claim) =>
      differ(claim, ({ nativeType }) => nativeType?.toLowerCase().replace("integer", "int")),
    "relations are declared": ({ schema }) => schema.declaring,
    "relations are declared, and it is a key or refers to its own table": (claim) =>
      (isOwnKey(claim) || isInward(claim)) && claim.schema.declaring,
  },
});
