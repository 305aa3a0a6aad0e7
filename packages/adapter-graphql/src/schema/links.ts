import { namesRowsOf } from "@metamaps/http/internal";
import type { Draft } from "./drafts.ts";
import { type Entry, isList } from "./entries.ts";
import type { Mapping } from "./foreign-key.ts";

/** A field from one table to another. */
export interface Link {
  readonly owner: Draft;
  readonly target: Draft;
  readonly entry: Entry;
  mapping: Mapping | undefined;
  opposite?: Link;
}

export const nameOf = ({ entry }: Link): string => entry.field.name;
export const isMany = ({ entry }: Link): boolean => isList(entry);
export const isPlainlyNamed = (link: Link): boolean => namesRowsOf(nameOf(link), link.target.name);
export const isListed = ({ root }: Draft): boolean =>
  root !== undefined && isList(root) && root.required.length === 0;

export function signature({ owner, target, mapping }: Link): string {
  const pairs = mapping?.near.map((near, i) =>
    [`${owner.name}.${near}`, `${target.name}.${mapping.far[i]}`].sort().join("="),
  );
  return pairs?.sort().join() ?? "";
}

/** Pairs fields that lead opposite ways, where there is no other that either could be the opposite of. */
export function pairOpposites(links: readonly Link[]): void {
  const isSettled = (link: Link): boolean =>
    link.opposite !== undefined ||
    (link.mapping !== undefined &&
      links.some(
        (other) => other.owner === link.target && other !== link && signature(other) === signature(link),
      ));
  const pair = (ones: readonly Link[], others: readonly Link[]): void => {
    const only = (side: readonly Link[]): Link | undefined => {
      const open = side.filter((link) => !isSettled(link));
      const chosen = open.length > 1 ? open.filter(isPlainlyNamed) : open;
      return chosen.length === 1 ? chosen[0] : undefined;
    };
    const [a, b] = [only(ones), only(others)];
    if (!a || !b || (a.mapping && b.mapping)) return;
    // An employee's department and a department's manager are two relations.
    const isOneToOne = [a, b].some(
      ({ owner, mapping }) => mapping && mapping.near.join() === owner.key?.join(),
    );
    if (!isMany(a) && !isMany(b) && !isOneToOne && !(isPlainlyNamed(a) && isPlainlyNamed(b))) return;
    [a.opposite, b.opposite] = [b, a];
    for (const [link, { mapping }] of [
      [a, b],
      [b, a],
    ] as const)
      link.mapping ??= mapping && { near: mapping.far, far: mapping.near };
  };
  const [{ owner, target }] = links as [Link];
  const from = (table: Draft, many: boolean): Link[] =>
    links.filter((link) => link.owner === table && isMany(link) === many);
  pair(from(owner, false), from(target, true));
  if (owner === target) return;
  pair(from(target, false), from(owner, true));
  pair(from(owner, true), from(target, true));
  pair(from(owner, false), from(target, false));
}
