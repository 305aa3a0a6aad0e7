import { features } from "../../weighing.ts";
import { type Claim, isWellNamed } from "../claims.ts";
import { type Others, onlyDescribes } from "../others.ts";
import { firstOf, isComposite, isInward, isOwnKey } from "./fields.ts";

export interface Surrounded {
  readonly claim: Claim;
  /** The schema's other relations, declared or believed. */
  readonly others: Others;
}

const some = (count: number): number => Math.min(1, count);
const none = (count: number): number => Math.max(0, 1 - count);

/** What the rest of the schema says of a claim. */
export const NEIGHBOUR_FEATURES = features<Surrounded>({
  for: {
    "nothing else joins the table": ({ claim, others }) =>
      !isInward(claim) && none(others.into(claim) + others.onward(claim)),
    "nothing else joins the table but its own texts": ({ claim, others }) => {
      const describing = others.describing(claim);
      return (
        !isInward(claim) &&
        !onlyDescribes(claim) &&
        some(describing) * none(others.into(claim) - describing + others.onward(claim))
      );
    },
    "nothing else joins its own table": ({ claim, others }) =>
      !isInward(claim) && none(others.beside(claim) + others.behind(claim)),
    "many tables refer to the table": ({ claim, others }) => Math.log(Math.max(1, others.into(claim))),
    "the field next to it is a reference": ({ claim, others }) => {
      const { columns } = claim.referrer.survey;
      const at = columns.indexOf(firstOf(claim.referrer));
      return !isComposite(claim) && some(others.of(columns[at - 1]) + others.of(columns[at + 1]));
    },
    "its name leads there from other tables": ({ claim, others }) =>
      !isOwnKey(claim) && some(others.namesakes(claim)),
    "tables of the same layout refer there from the same place": ({ claim, others }) => {
      const agreeing = others.fromSiblings(claim);
      return (Math.log1p(agreeing) * agreeing) / Math.max(1, claim.siblings.length - 1);
    },
  },
  against: {
    "another of its table's fields refers there": ({ claim, others }) =>
      claim.name < 1 && claim.likeness.table !== "role" && some(others.alongside(claim)),
    "its table has several other references": ({ claim, others }) =>
      claim.name < 1 && Math.max(0, Math.min(2, others.beside(claim) - 1)),
    "the two tables only share their parents": ({ claim, others }) =>
      isComposite(claim) && Math.min(...claim.target.columns.map((column) => some(others.of(column)))),
    "the table refers back to its own": ({ claim, others }) => !isInward(claim) && some(others.back(claim)),
    "the table's key is itself a reference": ({ claim, others }) =>
      claim.likeness.table !== "whole" && some(others.fromKey(claim)),
    "it is a part of a longer reference": ({ claim, others }) =>
      !isWellNamed(claim) && some(others.around(claim)),
    "it is a key that others refer to": ({ claim, others }) =>
      isOwnKey(claim) && !isWellNamed(claim) && some(others.behind(claim)),
  },
});
