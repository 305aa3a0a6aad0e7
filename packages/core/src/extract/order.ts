import type { Table } from "../catalog/catalog.ts";
import { findField } from "../catalog/table.ts";
import { keysIn } from "../steps/predicate.ts";
import { keyText } from "../values/compare.ts";
import { append } from "../values/lists.ts";
import type { Row } from "../values/value.ts";
import { knotsOf } from "./knots.ts";
import type { Share, Subset, Tie } from "./subset.ts";

/** A chosen row, by its keys and references. */
export interface Member {
  readonly share: Share;
  readonly row: Row;
}

/** Rows that must be loaded at once, as they refer to each other. Mostly it is one row. */
export interface Knot {
  /** For an engine that checks row by row: the smaller knots that are left, in order, once some references wait. */
  readonly parts: readonly (readonly Member[])[];
  /** The fields that are null at first, and are set once the whole knot is in. */
  readonly waiting: ReadonlyMap<Member, readonly string[]>;
}

const NONE_WAITING = new Map();

const isEnforced = ({ relation }: Tie): boolean => relation.origin === "declared";

/** Tables after those that they refer to. Those that declared keys put in a cycle come as one group. */
export function tableGroups(subset: Subset): Share[][] {
  const sorted = (shares: readonly Share[], counts: (tie: Tie) => boolean): Share[][] => {
    const byTable = new Map(shares.map((share) => [share.table, share]));
    return knotsOf(shares, ({ table }) =>
      subset.tiesFrom(table).flatMap((tie) => (counts(tie) && byTable.get(tie.to)) || []),
    );
  };
  return sorted(subset.shares, () => true).flatMap((group) => sorted(group, isEnforced));
}

export function tiesWithin(subset: Subset, group: readonly Share[]): Tie[] {
  return group
    .flatMap(({ table }) => subset.tiesFrom(table))
    .filter((tie) => isEnforced(tie) && group.some(({ table }) => table === tie.to));
}

/** A group's rows, each after those that it refers to. */
export function* rowKnots(subset: Subset, group: readonly Share[], checksEachRow: boolean): Generator<Knot> {
  const members = new Map<Table, Member[]>(
    group.map((share) => [share.table, Array.from(share.rows.values(), (row) => ({ share, row }))]),
  );
  const ties = tiesWithin(subset, group).map((tie) => {
    const parents = new Map<string, Member[]>();
    for (const member of members.get(tie.to) ?? [])
      for (const key of keysIn(member.row, tie.relation.toFields)) append(parents, keyText(key), member);
    const parentsOf = ({ share, row }: Member): Member[] =>
      share.table === tie.from ? tie.keysOf(row).flatMap((key) => parents.get(keyText(key)) ?? []) : [];
    const isKeyed = group.some((share) => share.table === tie.from && share.isKeyed);
    return { parentsOf, mayWait: isKeyed ? fieldsThatMayWait(subset, tie) : [] };
  });

  for (const knot of knotsOf([...members.values()].flat(), (one) =>
    ties.flatMap(({ parentsOf }) => parentsOf(one)),
  )) {
    if (knot.length === 1 || !checksEachRow) {
      yield { parts: [knot], waiting: NONE_WAITING };
      continue;
    }
    const inside = new Set(knot);
    const parts = knotsOf(knot, (one) =>
      ties
        .flatMap(({ parentsOf, mayWait }) => (mayWait.length > 0 ? [] : parentsOf(one)))
        .filter((parent) => inside.has(parent)),
    );
    const waiting = new Map<Member, string[]>();
    for (const part of parts) {
      for (const member of part) inside.delete(member);
      for (const member of part) {
        const early = ties.filter(({ parentsOf }) => parentsOf(member).some((parent) => inside.has(parent)));
        if (early.length > 0) waiting.set(member, [...new Set(early.flatMap(({ mayWait }) => mayWait))]);
      }
    }
    yield { parts, waiting };
  }
}

/** One null lets a reference pass, unless other rows refer to that very field. */
function fieldsThatMayWait({ ties }: Subset, { from, relation }: Tie): string[] {
  const isReferredTo = (field: string): boolean =>
    ties.some((tie) => tie.to === from && tie.relation.toFields.includes(field));
  return relation.fromFields.filter((name) => {
    const field = findField(from, name);
    return field?.nullable && !field.generated && !isReferredTo(name);
  });
}
