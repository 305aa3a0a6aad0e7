import { namesOf } from "../names/table-names.ts";
import type { Column } from "../read/column.ts";
import type { Claim } from "./claims.ts";
import type { Pair } from "./ends.ts";
import type { Link } from "./schema-facts.ts";

const NEGLIGIBLE = 0.005;

export function linkOf({ referrer, target }: Pair): Link {
  const { survey: from, columns, inKey } = referrer;
  return { from, to: target.survey, columns, toColumns: target.columns, isFromKey: inKey === "whole" };
}

/** Sums of chances, by one or two things. */
class Sums {
  readonly #sums = new Map<unknown, Map<unknown, number>>();

  add(chance: number, first: unknown, second?: unknown): void {
    const inner = this.#sums.get(first) ?? new Map<unknown, number>();
    this.#sums.set(first, inner.set(second, (inner.get(second) ?? 0) + chance));
  }

  get(first: unknown, second?: unknown): number {
    return this.#sums.get(first)?.get(second) ?? 0;
  }
}

/** Counts the relations around a claim, each by its chance. None of the counts takes in the claim itself. */
export class Others {
  readonly #own = new Map<Claim, number>();
  readonly #into = new Sums();
  readonly #from = new Sums();
  readonly #between = new Sums();
  readonly #fromKey = new Sums();
  readonly #fields = new Sums();
  readonly #parts = new Sums();
  readonly #names = new Sums();
  readonly #rivals = new Sums();
  readonly #describing = new Sums();
  readonly #ofSiblings = new Sums();

  constructor(
    declared: readonly Link[],
    groups: readonly (readonly Claim[])[],
    chances: readonly (readonly number[])[],
  ) {
    for (const link of declared) this.#add(link, 1);
    for (const [g, group] of groups.entries())
      for (const [i, claim] of group.entries()) {
        const chance = chances[g]?.[i] ?? 0;
        if (chance < NEGLIGIBLE) continue;
        this.#own.set(claim, chance);
        this.#add(linkOf(claim), chance);
        if (onlyDescribes(claim)) this.#describing.add(chance, claim.target.survey);
        if (claim.siblings.length > 0) this.#ofSiblings.add(chance, claim.siblings, claim.target);
      }
  }

  /** Those that lead to the claim's target, and on from it. */
  into = (claim: Claim): number => this.#less(claim, this.#into.get(claim.target.survey));
  onward = ({ target }: Claim): number => this.#from.get(target.survey);
  fromKey = ({ target }: Claim): number => this.#fromKey.get(target.survey);
  /** Those that lead to the target from tables that only hold its texts. */
  describing = ({ target }: Claim): number => this.#describing.get(target.survey);
  /** Those that lead from the claim's table, and to it. */
  beside = ({ referrer }: Claim): number =>
    Math.max(0, this.#from.get(referrer.survey) - this.#rivals.get(referrer));
  behind = ({ referrer }: Claim): number => this.#into.get(referrer.survey);
  /** Those between the two tables, in the claim's direction and against it. */
  alongside = (claim: Claim): number =>
    this.#less(claim, this.#between.get(claim.referrer.survey, claim.target.survey));
  back = ({ referrer, target }: Claim): number => this.#between.get(target.survey, referrer.survey);
  /** Those to its target from a field of the same name. */
  namesakes = (claim: Claim): number =>
    this.#less(claim, this.#names.get(nameOf(linkOf(claim)), claim.target.survey));
  /** Those to its target from its field's siblings. */
  fromSiblings = (claim: Claim): number =>
    this.#less(claim, this.#ofSiblings.get(claim.siblings, claim.target));
  /** Those from a field, and the longer ones that the claim's field is a part of. */
  of = (column: Column | undefined): number => this.#fields.get(column);
  around = ({ referrer: { columns } }: Claim): number =>
    columns.length > 1 ? 0 : this.#parts.get(columns[0]);

  #less(claim: Claim, sum: number): number {
    return Math.max(0, sum - (this.#own.get(claim) ?? 0));
  }

  #add(link: Link, chance: number): void {
    const { from, to, columns, isFromKey } = link;
    this.#between.add(chance, from, to);
    for (const column of columns) (columns.length > 1 ? this.#parts : this.#fields).add(chance, column);
    if (from === to) return;
    this.#into.add(chance, to);
    this.#from.add(chance, from);
    if (isFromKey) this.#fromKey.add(chance, from);
    else if (nameOf(link)) this.#names.add(chance, nameOf(link), to);
  }
}

function nameOf({ from, columns }: Link): string {
  return columns.length === 1 ? namesOf(from.table).field(columns[0]?.field.name ?? "").root : "";
}

/** The field starts the key of a table that has nothing but text besides, and perhaps a language. */
export function onlyDescribes({ referrer: { survey, columns, inKey } }: Pair): boolean {
  const { columns: all } = survey;
  const isText = ({ family }: Column, i: number): boolean =>
    family === "text" || (i < 2 && i < all.length - 1);
  return inKey !== undefined && columns.length === 1 && columns[0] === all[0] && all.every(isText);
}
