import { append } from "../../values/lists.ts";
import { bareRoot, rootOf } from "../names/field-name.ts";
import { spellingsOf } from "../names/likeness.ts";
import { namesOf } from "../names/table-names.ts";
import { evenly, rankOf, tally } from "../read/codes.ts";
import { type Column, wholeValues } from "../read/column.ts";
import { blocksOf, type End, isDense, type Referrer } from "./ends.ts";
import { NONE_CODES } from "./none.ts";
import { siblingsAmong } from "./siblings.ts";

/** With so few targets, testing all is quicker than choosing. */
const FEW_TARGETS = 40;
const MOST_BY_RANGE = 6;
const MOST_BY_VALUE = 12;
const MOST_BY_NAME = 16;
const MOST_BY_WIDTH = 64;
const PROBES = 8;

/**
 * For each referrer, the few targets that are worth a test, so that the work grows with the fields and not with
 * their square. They are found by name, by shared values, and for whole numbers by the closest range.
 */
export function shortlist<T extends End>(
  referrers: readonly Referrer[],
  targets: readonly T[],
  viewJoins: ReadonlyMap<Column, readonly Column[]> = new Map(),
): Map<Referrer, T[]> {
  const finders =
    targets.length <= FEW_TARGETS
      ? [() => targets]
      : [
          byName(targets),
          byRange(referrers, targets),
          byValue(referrers, targets),
          byWidth(targets),
          byView(targets, viewJoins),
        ];
  return new Map(
    referrers.map((referrer) => {
      const found = new Set(finders.flatMap((find) => find(referrer)));
      return [referrer, [...found].filter((target) => mayHold(target, referrer))];
    }),
  );
}

type Finder<T> = (referrer: Referrer) => readonly T[];

function mayHold(target: End, referrer: Referrer): boolean {
  if (target.columns[0] === referrer.columns[0]) return false;
  // Codes such as "10" and "A7" may share a field.
  if (target.family !== referrer.family) return target.family === "text" && referrer.family === "integer";
  return (
    target.family !== "integer" || (referrer.span[0] <= target.span[1] && referrer.span[1] >= target.span[0])
  );
}

export function byName<T extends End>(targets: readonly T[]): Finder<T> {
  const index = new Map<string, T[]>();
  for (const target of targets) {
    const { words, root, subject, plays } = namesOf(target.survey.table);
    const key = namesOf(target.survey.table).field(target.columns[0]?.field.name ?? "");
    const endings = words.map((_, i) => rootOf(words.slice(i)));
    const exact = [`table ${root}`, ...(plays ? [`role ${plays}`] : [])];
    const near = exact.map((spelling) => `${spelling} ${homeOf(target)}`);
    for (const spelling of new Set([...endings, bareRoot(root), subject, key.root, ...exact, ...near]))
      if (spelling) append(index, spelling, target);
  }
  return (referrer) => {
    const { root, stem, role } = referrer.name;
    const own = namesOf(referrer.survey.table);
    const family = own.words.map((_, i) => rootOf([...own.words.slice(0, i + 1), ...stem]));
    const exact = [
      ...[own.root, root, ...family].filter(Boolean).map((name) => `table ${name}`),
      `role ${role}`,
    ];
    // A word that many tables share points to none of them.
    const telling = spellingsOf(stem).filter(
      (spelling) => (index.get(spelling)?.length ?? 0) <= MOST_BY_NAME,
    );
    return [...exact.map((spelling) => `${spelling} ${homeOf(referrer)}`), ...exact, ...telling].flatMap(
      (spelling) => index.get(spelling)?.slice(0, MOST_BY_NAME) ?? [],
    );
  };
}

export function byView<T extends End>(
  targets: readonly T[],
  joins: ReadonlyMap<Column, readonly Column[]>,
): Finder<T> {
  const targetOf = new Map(targets.map((target) => [target.columns[0], target]));
  return ({ columns }) =>
    joins.get(columns[0] as Column)?.flatMap((other) => targetOf.get(other) ?? []) ?? [];
}

function homeOf({ survey: { table } }: End): string {
  return `in ${table.source} ${table.schema}`;
}

/** Small ids all contain one another, but values can speak only for a key that ends near where they do. */
function byRange<T extends End>(referrers: readonly Referrer[], targets: readonly T[]): Finder<T> {
  const sorted = targets
    .filter(({ family }) => family === "integer")
    .flatMap((target) => blocksOf(target).map(([, top]) => ({ top, target })))
    .sort((a, b) => a.top - b.top);
  const tops = sorted.map(({ top }) => top);
  const from = (top: number, count: number): T[] => {
    const start = rankOf(tops, top);
    return sorted.slice(start, start + count).map(({ target }) => target);
  };
  const siblings = siblingsAmong(referrers);
  const commonTops = new Map([...new Set(siblings.values())].map((set) => [set, commonTopsOf(set)]));
  return (referrer) => {
    const { family, name, inKey, span } = referrer;
    if (family !== "integer" || name.isMeasure) return [];
    // Ids that count their table's rows can be another table's only if that has the very same.
    if (inKey === "whole" && isDense(referrer))
      return from(span[1], MOST_BY_RANGE).filter((target) => target.span[1] === span[1]);
    const whole = wholeValues(referrer);
    const withoutStrays = whole[Math.floor(0.95 * (whole.length - 1))] ?? 0;
    const ofSiblings = commonTops.get(siblings.get(referrer) ?? []) ?? [];
    return [...new Set([span[1], withoutStrays, ...ofSiblings])].flatMap((top) => from(top, MOST_BY_RANGE));
  };
}

/** The values at which a good share of some fields end. */
function commonTopsOf(referrers: readonly Referrer[]): number[] {
  const { values, counts } = tally(Float64Array.from(referrers, ({ span }) => span[1]));
  return [...values].filter((_, i) => (counts[i] ?? 0) >= referrers.length / 4);
}

/** One pass over the targets' values, against an index of a few values of each referrer. */
function byValue<T extends End>(referrers: readonly Referrer[], targets: readonly T[]): Finder<T> {
  const probesOf = ({ values }: Referrer): number[] =>
    evenly(values, PROBES).filter((code) => !NONE_CODES.has(code));
  const holders = new Map<number, T[]>(referrers.flatMap(probesOf).map((code) => [code, []]));
  for (const target of targets.filter((one) => !isDense(one)).sort((a, b) => b.distinct - a.distinct)) {
    for (const code of target.values) {
      const list = holders.get(code);
      if (list && list.length < 4 * MOST_BY_VALUE) list.push(target);
    }
  }
  return (referrer) => {
    if (referrer.name.isMeasure) return [];
    const hits = new Map<T, number>();
    for (const code of probesOf(referrer))
      for (const target of holders.get(code) ?? []) hits.set(target, (hits.get(target) ?? 0) + 1);
    return [...hits]
      .sort(([, a], [, b]) => b - a)
      .slice(0, MOST_BY_VALUE)
      .map(([target]) => target);
  };
}

/** Of a large table only a sample is at hand, which may share no value with its referrers. */
function byWidth<T extends End>(targets: readonly T[]): Finder<T> {
  const widthOf = (target: T): number => target.columns[0]?.width ?? 0;
  const large = targets.filter(({ family, survey }) => family === "text" && !survey.isWhole);
  const sorted = large.sort((a, b) => widthOf(a) - widthOf(b));
  const widths = sorted.map(widthOf);
  return ({ family, width }) => {
    const start = rankOf(widths, 0.8 * width);
    return family === "text"
      ? sorted.slice(start, Math.min(rankOf(widths, 1.25 * width), start + MOST_BY_WIDTH))
      : [];
  };
}
