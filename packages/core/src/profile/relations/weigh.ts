import { rankOf } from "../read/codes.ts";
import { type Column, wholeValues } from "../read/column.ts";
import { partNameStrength } from "./composite.ts";
import type { End, Referrer } from "./ends.ts";
import { nameStrength, namesOf, rootOf } from "./names.ts";
import type { Match } from "./overlap.ts";
import { isDense } from "./shortlist.ts";
import { coverageOf, valueEvidence } from "./value-evidence.ts";

/** A match with what speaks for it. */
export interface Claim extends Match {
  /** From 0 to 1. */
  readonly name: number;
  /** The log-odds that it is a relation, before it is weighed against its rivals and the rest of the schema. */
  readonly odds: number;
}

const NAME_WEIGHT = 10;
/** Values are never as independent as the sums assume, so their evidence is damped beyond this. */
const FULLY_BELIEVED = 8;
const MOST_DOUBT = 4;
const STRONG_EVIDENCE = 9;
/** Of so few choices, it is no wonder if only the first are taken. */
const SHORT_LIST = 20;

interface Schema {
  /** From 0 to 1: how far this schema's names can be relied on. The lack of a name counts only that far. */
  readonly trust: number;
  readonly integerKeys: number;
  readonly tableRoots: ReadonlySet<string>;
}

/** Weighs values and names for each match. The claims come grouped by their referrer. */
export function weighAll(matches: readonly Match[], facts: Omit<Schema, "trust">): Claim[][] {
  const groups = new Map<Referrer, (Match & { name: number; values: number })[]>();
  for (const match of matches) {
    const group = groups.get(match.referrer) ?? [];
    groups.set(match.referrer, group);
    const { referrer, target, overlap } = match;
    group.push({
      referrer,
      target,
      overlap,
      name: nameOf(match),
      values: valueEvidence(match) + shapeEvidence(match),
    });
  }
  const sure = [...groups].filter(
    ([{ role }, group]) =>
      role !== "key" &&
      group.some(({ values, name, target }) => target.isKey && (values > STRONG_EVIDENCE || name >= 0.8)),
  );
  const named = sure.filter(
    ([referrer, group]) => referrer.name.isId || group.some(({ name }) => name > 0.4),
  );
  const schema = { ...facts, trust: Math.min(1, (1.3 * named.length) / (sure.length + 0.5)) };

  return [...groups.values()].map((group) => {
    // What speaks for all of a field's targets alike must not drown what tells them apart.
    const best = Math.max(
      ...group.map(({ values, overlap }) =>
        overlap.missing.length > 0 ? Math.min(values, FULLY_BELIEVED) : values,
      ),
    );
    const namesAtHome = new Set(group.filter(isAtHome).map(({ target }) => target.survey.table.name));
    return group.map((claim) => {
      const { referrer, target, overlap, name, values } = claim;
      const believed =
        values >= best ? damp(values) : Math.min(damp(values), damp(best) - Math.min(3, best - values));
      // Where schemas repeat one set of tables, each keeps to its own.
      const abroad = isAtHome(claim) ? 0 : namesAtHome.has(target.survey.table.name) ? 12 : 1;
      // Often only the first few users make anything.
      const mostDoubt = referrer.name.isRole && name >= 0.8 ? MOST_DOUBT - 1 : MOST_DOUBT;
      const odds = Math.max(-mostDoubt, believed) + prior(claim, schema) - dirt(claim) - abroad;
      return { referrer, target, overlap, name, odds };
    });
  });
}

function isAtHome({ referrer: { survey: from }, target: { survey: to } }: Match): boolean {
  return from.table.source === to.table.source && from.table.schema === to.table.schema;
}

function damp(evidence: number): number {
  return evidence <= FULLY_BELIEVED
    ? evidence
    : FULLY_BELIEVED + Math.min(3, Math.log1p(evidence - FULLY_BELIEVED));
}

function nameOf(match: Match): number {
  const { referrer, target } = match;
  const [own, other] = [namesOf(referrer.survey.table), namesOf(target.survey.table)];
  if (target.columns.length > 1) {
    const parts = referrer.columns.map((column, i) =>
      partNameStrength(referrer.survey, column, target, target.columns[i] as Column),
    );
    const mean = (parts.reduce((sum, part) => sum + part, 0) / parts.length + Math.min(...parts)) / 2;
    // Tables that merely share their parents also share their fields' names.
    const namesTable = referrer.columns.some(({ field }) => own.field(field.name).root === other.root);
    return mean * (namesTable || own.root.startsWith(other.root) ? 0.9 : 0.6);
  }
  const key = target.columns[0]?.field.name ?? "";
  const strength = nameStrength(referrer.name, own, other, key, target.isKey);
  if (referrer.role !== "key") return looksCounted(match, strength) ? Math.min(strength, 0.1) : strength;
  // The key of `user_profiles` may refer to `users`, but that of `users` to no table that shares its name for it.
  const ownName = referrer.columns[0]?.field.name ?? "";
  const extendsIt =
    target.isKey &&
    own.words.length > other.words.length &&
    rootOf(own.words.slice(0, other.words.length)) === other.root;
  if (referrer.name.root === other.root || own.callsSibling(other, referrer.name.root)) return strength;
  // Two keys may share a name that only means "id" in some other way.
  if (!own.isOwnId(ownName))
    return other.isOwnId(key) ? strength : Math.min(strength, isDense(referrer) ? 0.3 : 0.6);
  return extendsIt && referrer.name.stem.length === 0 && referrer.distinct === target.distinct ? 0.5 : 0;
}

/**
 * `sort_order`, `lock_version` and `comments` speak of a table too, but hold small numbers, which are among any
 * table's first ids.
 */
function looksCounted({ referrer, target, overlap }: Match, name: number): boolean {
  const { isId, isRole, words } = referrer.name;
  if (target.family !== "integer" || isId || isRole || referrer.each) return false;
  const isPlural = /[^su]s$/.test(words.at(-1) ?? "");
  const [low, high] = target.span;
  const isEarly = target.distinct > SHORT_LIST && referrer.span[1] - low < (high - low) / 2;
  return (
    isEarly &&
    (name < 0.95 || isPlural || (overlap.rowsNone > 0 && coverageOf({ referrer, target, overlap }) < 0.1))
  );
}

/** A reference within one table makes a tree: no row refers to itself, and following it never comes round. */
function shapeEvidence({ referrer, target, overlap }: Match): number {
  const [from, key] = [referrer.columns[0], target.columns[0]];
  if (referrer.survey !== target.survey || !from || !key || referrer.each) return 0;
  const { held, isWhole } = referrer.survey;
  const isOwn = (row: number): boolean =>
    referrer.columns.every(({ codes }, i) => codes[row] === target.columns[i]?.codes[row]);
  const own = from.codes.filter((_, row) => isOwn(row)).length;
  if (own > Math.max(1, referrer.filled / 2)) return Number.NEGATIVE_INFINITY;
  if (!isWhole || target.columns.length > 1) return 0;
  const rowOf = new Int32Array(key.values.length);
  for (let row = 0; row < held; row++) rowOf[rankOf(key.values, key.codes[row] as number)] = row;
  const parentOf = (row: number): number => {
    const at = rankOf(key.values, from.codes[row] as number);
    return key.values[at] === from.codes[row] && rowOf[at] !== row ? (rowOf[at] as number) : -1;
  };
  const walk = new Int32Array(held);
  for (let start = 0; start < held; start++) {
    let row = start;
    for (; row >= 0 && walk[row] === 0; row = parentOf(row)) walk[row] = start + 1;
    if (row >= 0 && walk[row] === start + 1) return -2;
  }
  // Any small number is some early row's id. But seldom are just the rows that it would point to the empty ones.
  const roots = held - overlap.rowsFound;
  if (roots === 0 || overlap.found.length < 2) return 0;
  return Math.min(6, 2 + Math.log(held / roots) + Math.log(overlap.found.length));
}

/** The log-odds that this field refers to that key, by all but their values. */
function prior(
  { referrer, target, name, overlap }: Match & { name: number },
  { trust, integerKeys, tableRoots }: Schema,
): number {
  const isComposite = target.columns.length > 1;
  const isInteger = target.family === "integer";
  const { isId, isMeasure, root } = referrer.name;
  let odds = NAME_WEIGHT * name - (isInteger ? Math.log(integerKeys + 2) : isComposite ? 4 : 2.5);

  if (name < 0.4) {
    odds -= trust * (isComposite ? 3 : isId ? 1 : isInteger ? 6 : 2);
    if (!isComposite && isMeasure) odds -= 6;
    if (!isComposite && isId && tableRoots.has(root) && referrer.role !== "key") odds -= 4;
  }
  const types = referrer.columns.map(({ field }, i) => [field.type, target.columns[i]?.field.type]);
  if (!referrer.each && types.some(([a, b]) => a !== b && a !== "any" && b !== "any"))
    odds -= types.some(([a]) => a === "float" || a === "decimal") ? 3 : 1;

  if (referrer.role === "part" || referrer.where) odds += 0.7;
  if (target.survey.table.kind === "view") odds -= 6;
  // A narrow table of numbers is more likely a link than a thing.
  if (name < 0.95 && !hasText(target) && target.survey.columns.length <= 3) odds -= 3;

  if (!target.isKey) {
    // Names and addresses are copied about; codes are referred to.
    const isCode = !isInteger && target.columns.every(({ spaced }) => spaced === 0);
    const repeats = overlap.rowsFound > 1.2 * overlap.found.length;
    odds -= name >= 0.5 ? 4 : isCode && repeats && coverageOf({ referrer, target, overlap }) > 0.3 ? 5 : 11;
  }
  if (referrer.role === "key") {
    if (isCounter(referrer)) odds -= name >= 0.7 ? 1 : extendsTable(referrer, target) ? 3 : 9;
    else if (isComposite) odds -= target.survey.table.fields.length === target.columns.length ? 12 : 2;
    else odds -= isInteger && name < 0.7 ? (isDense(target) ? 6 : 3) : 1;
  } else if (isInteger && name < 0.4 && referrer.values.length === referrer.filled && isDense(referrer))
    odds -= 4;
  return odds;
}

/** Every table counts its own rows from 1, and on a replicated server in steps of 2, 3 or 10. */
function isCounter(key: End): boolean {
  if (key.family !== "integer") return false;
  const divisor = (a: number, b: number): number => (b === 0 ? a : divisor(b, a % b));
  const step = wholeValues(key).reduce((common, value) => divisor(value - key.span[0], common), 0);
  return key.distinct * Math.max(1, step) > 0.8 * (key.span[1] - key.span[0]);
}

/** A table with no text names nothing of its own. If its key spans another's, it adds to that table's rows. */
function extendsTable(referrer: End, target: End): boolean {
  return (
    !hasText(referrer) &&
    hasText(target) &&
    referrer.span.join() === target.span.join() &&
    referrer.distinct < target.distinct
  );
}

function hasText({ survey }: End): boolean {
  return survey.columns.some(({ family }) => family === "text");
}

/** Orphans cost a little at first, and then more the more there are. */
function dirt({
  overlap: { found, missing, rowsFound, rowsMissing, rowsNone },
  target,
  name,
}: Match & { name: number }): number {
  // A 0 that stands for "none" is common. One that is as rare as 1 and 2 is just a number.
  const isPlainZero = rowsNone <= (2 * rowsFound) / found.length + 2;
  const none = rowsNone > 0 && target.family === "integer" && name < 0.4 ? (isPlainZero ? 4.5 : 1.5) : 0;
  if (missing.length === 0) return none;
  const share =
    (missing.length / (found.length + missing.length) + rowsMissing / (rowsFound + rowsMissing)) / 2;
  const first = target.columns.length > 1 ? (name >= 0.7 ? 3 : 18) : target.family === "integer" ? 2.5 : 1.5;
  return none + first + (name >= 0.95 ? 24 : name >= 0.7 ? 36 : 50) * share;
}
