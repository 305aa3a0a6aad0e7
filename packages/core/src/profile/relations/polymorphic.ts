import type { Scalar } from "../../values/scalar.ts";
import type { Value } from "../../values/value.ts";
import { parseName, plainWords, rootOf } from "../names/field-name.ts";
import { namesOf } from "../names/table-names.ts";
import { evenly, holds, tally } from "../read/codes.ts";
import type { Column } from "../read/column.ts";
import { type Pair, type Referrer, type Target, withValues } from "./ends.ts";

const TYPE_WORDS = /^(type|kind|class|model|table|entity)$/;
const PROBES = 64;
const NEARLY_ALL = 0.9;

/** An id whose table is named by a field beside it stands for one referrer a type. */
export function splitByType(referrer: Referrer, tableRoots: ReadonlySet<string>): Referrer[] {
  const [id] = referrer.columns as [Column];
  const type = referrer.inKey === "whole" || referrer.each ? undefined : typeFieldOf(referrer, tableRoots);
  if (!type) return [referrer];
  return [...(type.labels ?? [])].flatMap(([code, label]) => {
    const part = tally(id.codes.filter((_, row) => type.codes[row] === code));
    const where = { [type.field.name]: label as Scalar };
    const name = parseName([...typeWords(label), "id"]);
    return part.filled === 0 ? [] : [{ ...withValues(referrer, part), name, where }];
  });
}

/** With no such field, an id may still refer to several tables, if their keys share its values out between them. */
export function splitByKey(referrer: Referrer, targets: readonly Target[]): Pair[] | undefined {
  const { family, name, where, each, inKey, columns, survey } = referrer;
  const [id] = columns as [Column];
  const looksLikeId = name.isId || (family === "text" && id.spaced === 0 && id.width >= 16);
  if (!looksLikeId || where || each || inKey === "whole") return undefined;
  const probes = evenly(referrer.values, PROBES);
  const shares = targets
    .filter((target) => target.kind === "key" && target.survey.isWhole && target.survey !== survey)
    .map((target) => ({ target, held: probes.filter((code) => holds(target.values, code)) }))
    .filter(({ held }) => held.length > 1);
  const held = shares.flatMap((share) => share.held);
  const isSharedOut = shares.length > 1 && new Set(held).size === held.length;
  if (!isSharedOut || held.length < NEARLY_ALL * probes.length) return undefined;
  return shares.map(({ target }) => {
    const part = tally(id.codes.filter((code) => holds(target.values, code)));
    return { referrer: { ...withValues(referrer, part), isPolymorphic: true }, target };
  });
}

/** `owner_type` for `owner_id`, or a neighbour that names tables. */
function typeFieldOf(
  { survey, columns, name }: Referrer,
  tableRoots: ReadonlySet<string>,
): Column | undefined {
  const [[id], { stem, root, isId }] = [columns as [Column], name];
  // `product_type` beside `product_id` describes the product.
  if (tableRoots.has(root) || (id.family === "text" && (id.labels || id.spaced > 0) && !isId))
    return undefined;
  return survey.columns.slice(Math.max(0, id.position - 3), id.position + 4).find((other) => {
    if (other === id || other.family !== "text" || !other.labels || other.labels.size === 0) return false;
    const { words } = namesOf(survey.table).field(other.field.name);
    const isPaired = isId && TYPE_WORDS.test(words.at(-1) ?? "") && words.slice(0, -1).join() === stem.join();
    if (isPaired && stem.length > 0 && other.labels.size > 1) return true;
    const isBeside = Math.abs(other.position - id.position) === 1 && (isId || id.position > other.position);
    if (!isPaired && !isBeside) return false;
    const naming = [...other.labels.values()].filter((label) => tableRoots.has(rootOf(typeWords(label))));
    return isPaired && stem.length > 0
      ? naming.length > 0
      : naming.length >= Math.max(2, other.labels.size / 2);
  });
}

/** `App\Models\BlogPost` and `Blog::Post` name their table last. */
function typeWords(label: Value): string[] {
  return plainWords(String(label).replace(/^.*(\\|::|\.)/, ""));
}
