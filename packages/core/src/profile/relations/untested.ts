import type { Keys } from "../keys/find-keys.ts";
import { namesOf } from "../names/table-names.ts";
import type { Survey } from "../read/survey.ts";
import { isPossible, isUndeclared, type Named, named, nearest } from "./claims.ts";
import { endOf, referrerOf, type Target } from "./ends.ts";
import { FIELD_FEATURES } from "./features/fields.ts";
import { NAME_FEATURES } from "./features/names.ts";
import type { SchemaFacts } from "./schema-facts.ts";
import { byName, byView } from "./shortlist.ts";

export const UNTESTED_FEATURES = [...NAME_FEATURES, ...FIELD_FEATURES];

/** Where a field or a table has no values to test, the pairs that names or views suggest, by their referrer. */
export function untestedPairs(surveys: readonly Survey[], keys: Keys, schema: SchemaFacts): Named[][] {
  if (surveys.every(({ columns }) => columns.every(({ filled }) => filled > 0))) return [];
  const known = new Map(surveys.map((survey) => [survey, keys.get(survey) ?? { columns: ownId(survey) }]));
  const targets = [...known].flatMap(([survey, { columns }]): Target[] =>
    columns.length === 1 ? [{ ...endOf(survey, columns), kind: "key" }] : [],
  );
  const finders = [byName(targets), byView(targets, schema.viewJoins)];
  return surveys
    .flatMap((survey) => survey.columns.map((column) => referrerOf(survey, [column], known)))
    .filter(isUndeclared(schema))
    .map((referrer) =>
      [...new Set(finders.flatMap((find) => find(referrer)))]
        .filter(
          (target) => referrer.filled * target.filled === 0 && target.columns[0] !== referrer.columns[0],
        )
        .map((target) => named({ referrer, target }, schema))
        .filter(isPossible),
    )
    .map(nearest)
    .filter(({ length }) => length > 0);
}

function ownId({ table, columns, held }: Survey): Survey["columns"] {
  return columns.filter(({ field }) => held === 0 && namesOf(table).isOwnId(field.name)).slice(0, 1);
}
