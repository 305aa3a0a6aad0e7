import type { Table } from "../../catalog/catalog.ts";
import { append } from "../../values/lists.ts";
import type { Keys } from "../keys/find-keys.ts";
import { type Likeness, likenessOf, UNLIKE } from "../names/likeness.ts";
import { namesOf } from "../names/table-names.ts";
import type { Budget } from "../read/budget.ts";
import { combineColumns } from "../read/codes.ts";
import type { Column } from "../read/column.ts";
import type { Survey } from "../read/survey.ts";
import { compositePairs, shareOfPartsNamed } from "./composite.ts";
import { type Pair, type Referrer, referrersOf, type Target, targetsOf } from "./ends.ts";
import { type Match, matchAll } from "./overlap.ts";
import { splitByKey, splitByType } from "./polymorphic.ts";
import type { SchemaFacts } from "./schema-facts.ts";
import { shortlist } from "./shortlist.ts";
import { siblingsAmong } from "./siblings.ts";

/** Of so few choices, it is no wonder if only the first are taken. */
const SHORT_LIST = 20;

/** A pair of fields, with how their names resemble each other. */
export interface Named extends Pair {
  readonly schema: SchemaFacts;
  readonly likeness: Likeness;
  /** 1 if the names agree, a half if they suggest each other, or else 0. Of several fields, their mean. */
  readonly name: number;
}

/** An id whose name says which table it is may use any part of that table, and as often as it likes. */
export const isWellNamed = ({ referrer, name }: Named): boolean => name === 1 && referrer.name.isId;

/** That a referrer refers to a target, which holds most of its values. */
export interface Claim extends Named, Match {
  /** The referrer and its siblings, or none. */
  readonly siblings: readonly Referrer[];
  /** How many smaller targets hold all of the referrer's values. */
  readonly tighterRivals: number;
}

/** Shortlists pairs of fields and tests their values. The claims of one referrer come together, as rivals. */
export async function findClaims(
  surveys: readonly Survey[],
  keys: Keys,
  schema: SchemaFacts,
  budget: Budget,
): Promise<(readonly Claim[])[]> {
  const targets = surveys.flatMap((survey) => targetsOf(survey, keys));
  const referrers = surveys
    .flatMap((survey) => referrersOf(survey, keys))
    .flatMap((referrer) => splitByType(referrer, schema.tableRoots));
  const isSingle = ({ columns }: Target): boolean => columns.length === 1;
  const isOpen = isUndeclared(schema);
  const pairs = [
    ...[...shortlist(referrers.filter(isOpen), targets.filter(isSingle), schema.viewJoins)].flatMap(
      ([referrer, found]) => splitByKey(referrer, found) ?? found.map((target) => ({ referrer, target })),
    ),
    ...compositePairs(
      referrers,
      targets.filter((target) => !isSingle(target)),
      keys,
    ).filter(({ referrer }) => isOpen(referrer)),
  ];
  const groups = new Map<Referrer, Match[]>();
  for (const match of await matchAll(pairs.filter(isPossible), budget)) append(groups, match.referrer, match);
  const siblingsOf = siblingsAmong(referrers);
  return [...groups].map(([referrer, matches]) => {
    const siblings = siblingsOf.get(referrer) ?? [];
    const rivals = nearest(matches);
    const sizes = rivals
      .filter(({ overlap }) => overlap.rowsMissing === 0)
      .map(({ target }) => target.distinct);
    const claims = rivals.map((match) =>
      Object.assign(named(match, schema), {
        overlap: match.overlap,
        siblings,
        tighterRivals: sizes.filter((size) => size < match.target.distinct).length,
      }),
    );
    return bestNamed(claims);
  });
}

/** An id that names a table, and is all in it, has no rival in the many tables that merely hold the same numbers. */
function bestNamed(rivals: readonly Claim[]): readonly Claim[] {
  const isSettled = rivals.some((claim) => isWellNamed(claim) && claim.overlap.rowsMissing === 0);
  return isSettled ? rivals.filter(isWellNamed) : rivals;
}

/** Where schemas repeat one set of tables, each keeps to its own. And a table is a better target than a view. */
export function nearest<T extends Pair>(rivals: readonly T[]): T[] {
  const tableOf = ({ target }: Pair): Table => target.survey.table;
  const isAtHome = ({ referrer: { survey }, target }: Pair): boolean =>
    survey.table.source === target.survey.table.source && survey.table.schema === target.survey.table.schema;
  const atHome = new Set(rivals.filter(isAtHome).map((pair) => tableOf(pair).name));
  const near = rivals.filter((pair) => isAtHome(pair) || !atHome.has(tableOf(pair).name));
  const stored = near.filter((pair) => tableOf(pair).kind !== "view");
  return stored.length > 0 ? stored : near;
}

export function named({ referrer, target }: Pair, schema: SchemaFacts): Named {
  if (target.columns.length > 1)
    return { referrer, target, schema, likeness: UNLIKE, name: shareOfPartsNamed({ referrer, target }) };
  if (isCount({ referrer, target })) return { referrer, target, schema, likeness: UNLIKE, name: 0 };
  const [own, other] = [namesOf(referrer.survey.table), namesOf(target.survey.table)];
  const likeness = likenessOf(referrer.name, own, other, target.columns[0]?.field.name ?? "");
  if (likeness.table === "ending" && isSmallNumber({ referrer, target }))
    return { referrer, target, schema, likeness: UNLIKE, name: 0 };
  const agrees =
    ["whole", "family"].includes(likeness.table ?? "") ||
    likeness.key === "same" ||
    (likeness.table === "ending" && referrer.name.isId);
  const isDeclaredName =
    referrer.name.isId && schema.calledBy.get(target.survey)?.includes(referrer.name.root) === true;
  const suggests = likeness.table !== undefined || likeness.key === "ending" || isDeclaredName;
  return { referrer, target, schema, likeness, name: agrees ? 1 : suggests ? 0.5 : 0 };
}

/** A number called `comments` says how many there are, and not which. */
export function isCount({ referrer: { name, each }, target }: Pair): boolean {
  const isPlural = /(?<![siu]|specie|serie)s$/.test(name.words.at(-1) ?? "");
  return target.family === "integer" && isPlural && !name.isId && !each;
}

/** `sort_order` and `lock_version` end like a table's name, but hold numbers that are among any table's first ids. */
function isSmallNumber({ referrer, target }: Pair): boolean {
  const [low, high] = target.span;
  const isEarly = target.distinct > SHORT_LIST && referrer.span[1] - low < (high - low) / 2;
  return (
    target.family === "integer" && !referrer.name.isId && !referrer.name.role && !referrer.each && isEarly
  );
}

/** A field that has a declared relation needs no other. */
export function isUndeclared({ declared }: SchemaFacts): (referrer: Referrer) => boolean {
  const sets = new Map<Survey, (readonly Column[])[]>();
  for (const { from, columns } of declared) append(sets, from, columns);
  return ({ survey, columns }) =>
    !sets.get(survey)?.some((set) => columns.every((column) => set.includes(column)));
}

/** A table is no reference to a view that was made from it, and a copy within each row is no reference at all. */
export function isPossible({ referrer, target }: Pair): boolean {
  const { survey, columns, filled } = referrer;
  if (survey !== target.survey) return survey.table.kind === "view" || target.survey.table.kind !== "view";
  const [first] = columns as [Column];
  const isOwnId =
    columns.length === 1 && first.position === 0 && namesOf(survey.table).isOwnId(first.field.name);
  if (target.kind === "group" || isOwnId) return false;
  const [own, other] = [columns, target.columns].map((some) =>
    combineColumns(some.map(({ codes }) => codes)),
  ) as [Float64Array, Float64Array];
  let copies = 0;
  for (let row = 0; row < own.length; row++) if (own[row] === other[row]) copies++;
  return copies <= filled / 2;
}
