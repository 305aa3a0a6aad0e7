import type { DeclaredRelation } from "@metamaps/core";
import { namesRowsOf } from "@metamaps/http/internal";
import { isNonNullType } from "graphql";
import { unseenCut } from "../conventions/list.ts";
import { fieldNotes, pathTo } from "../notes.ts";
import type { Draft } from "./drafts.ts";
import { type Entry, isList, stemOf } from "./entries.ts";
import { placedAt } from "./fields.ts";
import { columnNamed, isRespelled, type Mapping, visibleKey } from "./foreign-key.ts";

/** A field from one table to another. */
interface Link {
  readonly owner: Draft;
  readonly target: Draft;
  readonly entry: Entry;
  mapping: Mapping | undefined;
  opposite?: Link;
}

const nameOf = ({ entry }: Link): string => entry.field.name;
const isMany = ({ entry }: Link): boolean => isList(entry);
const isPlainlyNamed = (link: Link): boolean => namesRowsOf(nameOf(link), link.target.name);
const isListed = ({ root }: Draft): boolean =>
  root !== undefined && isList(root) && root.required.length === 0;

/** One relation for each field, or for each pair of opposite fields. It notes in the drafts how each is read. */
export function relate(
  drafts: ReadonlyMap<string, Draft>,
  known: ReadonlyMap<Entry, Mapping>,
): DeclaredRelation[] {
  const between = new Map<string, Link[]>();
  for (const owner of drafts.values()) {
    for (const entry of withoutTwins(owner.links)) {
      const target = drafts.get(entry.rowType.name) as Draft;
      // A foreign key is of use only where both tables can be read on their own.
      const found =
        isListed(owner) && isListed(target)
          ? (known.get(entry) ?? visibleKey(owner, entry, target))
          : undefined;
      const mapping =
        found && !isRespelled(owner, found.near) && !isRespelled(target, found.far) ? found : undefined;
      const ends = [owner.name, target.name].sort().join();
      between.set(ends, [...(between.get(ends) ?? []), { owner, target, entry, mapping }]);
    }
  }
  return [...between.values()].flatMap((links) => {
    pairOpposites(links);
    for (const link of links.filter(isFollowed)) borrowKey(link);
    for (const link of links) {
      noteInverse(link);
      const { owner, target, mapping, opposite } = link;
      owner.paths.push({
        field: nameOf(link),
        table: target.type,
        ...mapping,
        ...(opposite && { opposite: nameOf(opposite) }),
      });
    }
    return [...byForeignKey(links), ...links.filter(isFollowed).map(followed)];
  });
}

function withoutTwins(entries: readonly Entry[]): Entry[] {
  const isBetter = (a: Entry, b: Entry): boolean =>
    a.rowType === b.rowType && stemOf(a) === stemOf(b) && a.listing.rows.length > b.listing.rows.length;
  return entries.filter((entry) => !entries.some((other) => isBetter(other, entry)));
}

/** Where a schema hides a foreign key, the key of the row that the field leads to serves as one. */
function borrowKey(link: Link): void {
  const { owner, target, entry, opposite } = link;
  const [key = "", second] = target.key ?? [];
  const column = columnNamed(target, key);
  const name = nameOf(link);
  if (isMany(link) || !isListed(owner) || !isListed(target) || !column || second !== undefined) return;
  if (fieldNotes(column).members || owner.columns.some((other) => other.name === name)) return;
  const path = [...pathTo(entry.listing), ...entry.listing.rows, key];
  const borrowed = { link: name, type: target.type, key };
  owner.columns.push({
    ...placedAt(path, name, column, { borrowed }),
    bulky: true,
    nullable: !isNonNullType(entry.field.type) || entry.listing.rows.length > 0,
  });
  link.mapping = { near: [name], far: [key] };
  if (opposite) opposite.mapping = { near: [key], far: [name] };
}

/** A list whose name says no more than "its albums" holds every row that refers to its owner. */
function noteInverse(link: Link): void {
  const { owner, target, entry, mapping } = link;
  const isWhole =
    isMany(link) && isPlainlyNamed(link) && !entry.listing.only && unseenCut(entry.listing) === undefined;
  if (
    isWhole &&
    mapping?.far.length === 1 &&
    mapping.near.join() === owner.key?.join() &&
    (owner.lookup ?? owner.batch)
  )
    target.inverses[mapping.far.join()] = { owner, entry };
}

function signature({ owner, target, mapping }: Link): string {
  const pairs = mapping?.near.map((near, i) =>
    [`${owner.name}.${near}`, `${target.name}.${mapping.far[i]}`].sort().join("="),
  );
  return pairs?.sort().join() ?? "";
}

/** Pairs fields that lead opposite ways, where there is no other that either could be the opposite of. */
function pairOpposites(links: readonly Link[]): void {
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

function byForeignKey(links: readonly Link[]): DeclaredRelation[] {
  const isKey = ({ key = [], uniques }: Draft, fields: readonly string[] = []): boolean =>
    [key, ...uniques].some((unique) => unique.length > 0 && unique.every((name) => fields.includes(name)));
  const refersBack = (link: Link): boolean =>
    isMany(link) || (isKey(link.owner, link.mapping?.near) && !isKey(link.target, link.mapping?.far));
  const mapped = links.filter(({ mapping }) => mapping);
  return [...new Set(mapped.map(signature))].map((wanted) => {
    const alike = mapped.filter((link) => signature(link) === wanted);
    const link =
      alike.find(isMany) ??
      alike.find(({ owner, mapping }) => mapping?.near.join() !== owner.key?.join()) ??
      alike.find(({ mapping }) => mapping?.near.join() !== "id") ??
      (alike[0] as Link);
    const { near, far } = link.mapping as Mapping;
    const [from, fromFields, to, toFields] = refersBack(link)
      ? [link.target, far, link.owner, near]
      : [link.owner, near, link.target, far];
    // A view may have been saved when these fields were followed.
    const wereFollowed =
      from.aliases.length + to.aliases.length > 0 ||
      fieldNotes(columnNamed(from, fromFields.join())).borrowed;
    const aliases = alike.flatMap((side) => [nameOf(side), `${side.owner.type}.${nameOf(side)}`]);
    return {
      from: from.name,
      fromFields: [...fromFields],
      to: to.name,
      toFields: [...toFields],
      ...(wereFollowed && { aliases }),
    };
  });
}

/** Of two opposite fields, the one to follow leads away from the root; at equal depth, it is the one to one row. */
function isFollowed(link: Link): boolean {
  if (link.mapping || !link.opposite) return !link.mapping;
  const rank = (side: Link): number => {
    const { owner } = side;
    const reach = isListed(owner) ? 0 : 1 + owner.depth;
    // Where neither table is listed, rows are mostly reached from the one that holds many.
    return 2 * reach + Number(isMany(side) === (reach === 0));
  };
  const label = (side: Link): string => `${side.owner.name}.${nameOf(side)}`;
  return (rank(link) - rank(link.opposite) || (label(link) < label(link.opposite) ? -1 : 1)) < 0;
}

function followed({ owner, target, entry }: Link): DeclaredRelation {
  owner.follows[entry.field.name] = entry;
  return { from: owner.name, fromFields: [], to: target.name, toFields: [], via: entry.field.name };
}
