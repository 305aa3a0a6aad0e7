import { append } from "../../values/lists.ts";
import { determines } from "../findings/dependencies.ts";
import type { Column } from "../read/column.ts";
import type { Survey } from "../read/survey.ts";
import type { End, Target } from "./ends.ts";
import { namesOf } from "./names.ts";
import type { Claim } from "./weigh.ts";

export type Verdict = Claim & { readonly confidence: number };

export interface Choice {
  readonly accepted: readonly Verdict[];
  /** Claims that may be true, but that values and names cannot settle. */
  readonly doubted: readonly Verdict[];
}

/** A relation that the source declares. */
export interface Given {
  readonly from: Survey;
  readonly to: Survey;
  readonly isFromKey: boolean;
  /** Its field, if it is a single one that refers to the other table's key. */
  readonly reference?: Column | undefined;
}

const SURE = 0.9;
/** A wrong join is worse than a missing one. */
const ACCEPTED = 0.7;
const WORTH_OFFERING = 0.1;
const MOST_OFFERED = 3;

/** Chooses a set of relations for the whole schema: the sure ones first, and then the rest in their light. */
export function choose(claims: readonly (readonly Claim[])[], given: readonly Given[]): Choice {
  const schema = new Decided(given);
  const isKey = ([claim]: readonly Claim[]): boolean => claim?.referrer.role === "key";
  const standing = ([claim]: readonly Claim[]): number => (claim ? standingOf(claim.referrer) : 0);
  const best = (group: readonly Claim[]): number => Math.max(...group.map(({ odds }) => odds));
  const settle = (groups: (readonly Claim[])[], bar: number): (readonly Claim[])[] =>
    groups.filter((group) => {
      const [first] = schema.verdicts(group);
      if (first && first.confidence >= bar) schema.accept(first);
      return !first || first.confidence < bar;
    });

  // Tables that share a key come first: only one of them owns it, and that is the one for others to refer to.
  const ofKeys = settle(
    claims.filter(isKey).sort((a, b) => standing(b) - standing(a)),
    ACCEPTED,
  );
  const open = settle(
    claims.filter((group) => !isKey(group)).sort((a, b) => best(b) - best(a)),
    SURE,
  );
  schema.favourTheUnjoined(open.flat());
  const left = [...ofKeys, ...settle(open, ACCEPTED)];

  const redundant = new Set(
    schema.accepted.filter((verdict) => schema.isCopiedAlong(verdict) || schema.isPartOfBetter(verdict)),
  );
  const doubted = left.flatMap((group) => schema.verdicts(group).slice(0, MOST_OFFERED));
  return {
    accepted: schema.accepted.filter((verdict) => !redundant.has(verdict)),
    doubted: [...doubted, ...[...redundant].map((verdict) => ({ ...verdict, confidence: 0.5 }))],
  };
}

/** Of tables that share a key, its owner has the most rows, and then the most that names a row. */
function standingOf({ distinct, survey }: End): number {
  const naming = survey.columns.filter(
    (column) => column.family === "text" && column.distinct > 0.8 * survey.rows,
  );
  return distinct + Math.min(0.9, naming.length / 20 + survey.columns.length / 1000);
}

/** The relations decided so far, and what they say about the claims that are still open. */
class Decided {
  readonly accepted: Verdict[] = [];
  readonly #from = new Map<Survey, Verdict[]>();
  /** Each table's relations, declared or accepted. */
  readonly #links = new Map<Survey, Given[]>();
  readonly #referring = new Set<Survey>();
  readonly #referred = new Set<Survey>();
  /** For a table whose key is itself a reference, the table that it refers to. */
  readonly #owner = new Map<Survey, Survey>();
  /** For each table, the names of the fields that refer to its key from other tables. */
  readonly #calledBy = new Map<Survey, string[]>();
  #suitors: Map<Target, number> | undefined;

  constructor(given: readonly Given[]) {
    for (const link of given) this.#note(link);
  }

  accept(verdict: Verdict): void {
    const { referrer, target } = verdict;
    this.accepted.push(verdict);
    append(this.#from, referrer.survey, verdict);
    const reference = target.isKey && referrer.columns.length === 1 ? referrer.columns[0] : undefined;
    this.#note({ from: referrer.survey, to: target.survey, isFromKey: referrer.role === "key", reference });
  }

  /** A table is there to be joined, so from now on one that is not yet leans towards its best suitor. */
  favourTheUnjoined(open: readonly Claim[]): void {
    const suitors = new Map<Target, number>();
    for (const { target, odds } of open) suitors.set(target, (suitors.get(target) ?? 0) + Math.exp(odds));
    this.#suitors = suitors;
  }

  /** A field refers to one key or to none, so its claims share one probability. The best comes first. */
  verdicts(group: readonly Claim[]): Verdict[] {
    const weights = group.map((claim) => Math.exp(claim.odds + this.#support(claim, group)));
    const total = weights.reduce((sum, weight) => sum + weight, 1);
    return group
      .flatMap((claim, i) => {
        const confidence = (weights[i] as number) / total;
        return confidence < WORTH_OFFERING ? [] : [{ ...claim, confidence }];
      })
      .sort((a, b) => b.confidence - a.confidence);
  }

  /** `orders.customer_email` repeats what `orders.customer_id` leads to, and is no second relation. */
  isCopiedAlong({ referrer, target }: Verdict): boolean {
    const leadsThere = ({ to, reference }: Given): boolean =>
      to === target.survey && reference !== undefined && determines(reference, referrer.columns[0] as Column);
    return !target.isKey && (this.#links.get(referrer.survey) ?? []).some(leadsThere);
  }

  /**
   * Fields that join cleanly together with others do not also join badly alone. Nor is a part of a composite
   * reference a second one, if it joins no more rows and leads where the whole goes on to, or to the same table,
   * as `id` does where only one tenant's rows are seen.
   */
  isPartOfBetter({ referrer, target, overlap }: Verdict): boolean {
    const isShortcutOf = (other: Verdict): boolean =>
      other.overlap.rowsFound >= overlap.rowsFound &&
      (other.target.survey === target.survey ||
        (referrer.columns.length > 1 &&
          (this.#from.get(other.target.survey) ?? []).some((onward) => onward.target === target)));
    return (this.#from.get(referrer.survey) ?? []).some(
      (other) =>
        (other.overlap.rowsMissing < overlap.rowsMissing || isShortcutOf(other)) &&
        other.referrer.columns.length > referrer.columns.length &&
        referrer.columns.every((column) => other.referrer.columns.includes(column)),
    );
  }

  #support(claim: Claim, rivals: readonly Claim[]): number {
    const { referrer, target, name } = claim;
    const [from, to] = [referrer.survey, target.survey];
    if (referrer.role === "key" && this.#isUpsideDown(claim)) return Number.NEGATIVE_INFINITY;
    const siblings = this.#from.get(from) ?? [];
    const isRival = (other: Verdict): boolean =>
      referrer.columns.length > 1 &&
      other.referrer.columns.length === referrer.columns.length &&
      other.referrer.columns.filter((column) => referrer.columns.includes(column)).length >=
        (other.target === target && name < 0.4 && claim.odds < other.odds - 1 ? 1 : referrer.columns.length);
    if (siblings.some(isRival)) return Number.NEGATIVE_INFINITY;

    const owner = target.isKey ? this.#owner.get(to) : undefined;
    const hasOwnerAsRival = owner !== undefined && rivals.some((rival) => rival.target.survey === owner);
    let support = owner && name < 0.95 ? (hasOwnerAsRival ? -5 : -1) : 0;
    // Where one part of a key, or one of a table's two fields, is a reference, the other usually is too.
    const isPaired = (other: Verdict): boolean =>
      from.columns.length === 2 || (referrer.role === "part" && other.referrer.role === "part");
    if (siblings.some(isPaired)) support += 0.8;
    // A name that leads to a table in one place leads there in the next.
    const { isId, isRole, root, words } = referrer.name;
    const isTelling =
      (isId || isRole) && root !== "" && referrer.role !== "key" && referrer.columns.length === 1;
    if (isTelling && target.isKey && this.#calledBy.get(to)?.includes(words.join(" "))) support += 2;
    if (!this.#suitors || !target.isKey || from === to) return support;
    if (!this.#referred.has(to)) {
      const share = Math.exp(claim.odds) / (this.#suitors.get(target) ?? Number.POSITIVE_INFINITY);
      support += Math.log1p((this.#referring.has(to) ? 2 : 14) * Math.min(1, share));
    } else if (name < 0.4) support -= siblings.some((other) => other.target === target) ? 1.5 : 0.7;
    return support + (this.#referring.has(from) || this.#referred.has(from) ? 0 : 0.7);
  }

  /** Where two keys hold each other, names say which refers to which, or else their tables' standing does. */
  #isUpsideDown({ referrer, target, name }: Claim): boolean {
    const seen = new Set<Survey>();
    for (
      let table: Survey | undefined = target.survey;
      table && !seen.has(table);
      table = this.#owner.get(table)
    ) {
      if (table === referrer.survey) return true;
      seen.add(table);
    }
    return target.isKey && name < 0.95 && standingOf(referrer) > standingOf(target);
  }

  #note(link: Given): void {
    const { from, to, isFromKey, reference } = link;
    append(this.#links, from, link);
    if (from === to) return;
    if (reference)
      append(this.#calledBy, to, namesOf(from.table).field(reference.field.name).words.join(" "));
    this.#referring.add(from);
    this.#referred.add(to);
    if (isFromKey) this.#owner.set(from, to);
  }
}
