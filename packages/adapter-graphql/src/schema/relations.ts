import type { DeclaredRelation } from "@metamaps/core";
import { fieldNotes } from "../notes.ts";
import type { Draft } from "./drafts.ts";
import { type Entry, stemOf } from "./entries.ts";
import { columnNamed, isRespelled, type Mapping, visibleKey } from "./foreign-key.ts";
import { borrowKey, noteInverse } from "./hidden-keys.ts";
import { isListed, isMany, type Link, nameOf, pairOpposites, signature } from "./links.ts";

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
