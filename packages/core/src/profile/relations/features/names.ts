import { namesOf } from "../../names/table-names.ts";
import { features } from "../../weighing.ts";
import { isCount, isWellNamed, type Named } from "../claims.ts";
import { fieldNames } from "../ends.ts";
import { isComposite, isOwnKey } from "./fields.ts";

/** How much it says that the names are not alike: nothing, in a schema whose names say nothing. */
export function unnamed(claim: Named): number {
  return claim.name > 0 || isComposite(claim) ? 0 : claim.schema.naming;
}

const isId = ({ referrer }: Named): boolean => referrer.name.isId;
const isAlike = (claim: Named): boolean => claim.name > 0 && !isComposite(claim);

export const NAME_FEATURES = features<Named>({
  for: {
    "the names are alike": isAlike,
    "it is an id, and the names agree": (claim) => isWellNamed(claim) && !isComposite(claim),
    "it names the table": ({ likeness }) => likeness.table === "whole",
    "it names the table, less the words that the two tables share": ({ likeness }) =>
      likeness.table === "family",
    "its name ends with the table's": ({ likeness }) => likeness.table === "ending",
    "the table's name ends with its own": ({ likeness }) => likeness.table === "head",
    "it names a role that the table's rows play": ({ likeness }) => likeness.table === "role",
    "it has the key's name": ({ likeness }) => likeness.key === "same",
    "its name ends with the key's": ({ likeness }) => likeness.key === "ending",
    "it names both the table and the key": ({ likeness }) =>
      likeness.table === "whole" && likeness.key === "ending",
    "it is named as an id": (claim) => isId(claim) && !isOwnKey(claim) && !isComposite(claim),
    "its fields or its table name the table": (claim) => {
      const [own, { root }] = [namesOf(claim.referrer.survey.table), namesOf(claim.target.survey.table)];
      const names = [
        own.root.slice(0, root.length),
        ...fieldNames(claim.referrer).map((name) => own.field(name).root),
      ];
      return root !== "" && (isComposite(claim) || isOwnKey(claim)) && names.includes(root);
    },
  },
  against: {
    "the names are not alike": unnamed,
    "it is a number with no name of an id": (claim) =>
      claim.target.family === "integer" &&
      !isId(claim) &&
      claim.likeness.table !== "role" &&
      claim.likeness.table !== "whole" &&
      claim.schema.naming,
    "its fields are not named for the key's": (claim) =>
      isComposite(claim) && claim.schema.naming * (1 - claim.name),
    "it is named as a measure": (claim) => {
      const { isMeasure, stem } = claim.referrer.name;
      const isQualified = stem.length > 1 && claim.likeness.table === "family";
      return isMeasure && (claim.name < 1 || isQualified) && !isComposite(claim);
    },
    "it is named as a count of the table's rows": isCount,
    "it names another table": (claim) =>
      claim.schema.tableRoots.has(claim.referrer.name.root) &&
      claim.referrer.name.root !== namesOf(claim.referrer.survey.table).root &&
      !["whole", "family"].includes(claim.likeness.table ?? "") &&
      !isComposite(claim),
    "it is named as its own table's id": (claim) =>
      isOwnKey(claim) &&
      claim.likeness.table !== "whole" &&
      namesOf(claim.referrer.survey.table).isOwnId(claim.referrer.columns[0]?.field.name ?? ""),
    "the key is named for another table": ({ target, schema, likeness }) => {
      const [names, name] = [namesOf(target.survey.table), target.columns[0]?.field.name ?? ""];
      const { root } = names.field(name);
      return (
        target.columns.length === 1 &&
        likeness.table !== "whole" &&
        root !== names.root &&
        schema.tableRoots.has(root)
      );
    },
  },
});
