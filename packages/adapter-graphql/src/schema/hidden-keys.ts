import { isNonNullType } from "graphql";
import { unseenCut } from "../conventions/list.ts";
import { fieldNotes, pathTo } from "../notes.ts";
import { placedAt } from "./fields.ts";
import { columnNamed } from "./foreign-key.ts";
import { isListed, isMany, isPlainlyNamed, type Link, nameOf } from "./links.ts";

/** Where a schema hides a foreign key, the key of the row that the field leads to serves as one. */
export function borrowKey(link: Link): void {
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
export function noteInverse(link: Link): void {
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
