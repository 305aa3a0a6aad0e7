import type { Field } from "@metamaps/core";
import { fold } from "@metamaps/http/internal";
import { fieldNotes } from "../notes.ts";
import type { Draft } from "./drafts.ts";
import { type Entry, isList } from "./entries.ts";

/** The fields on either side of a link that are equal, pair by pair. */
export interface Mapping {
  readonly near: readonly string[];
  readonly far: readonly string[];
}

export function columnNamed(table: Draft, name: string): Field | undefined {
  return (
    table.columns.find((column) => column.name === name) ??
    table.columns.find((column) => fold(column.name) === fold(name))
  );
}

/** The foreign key behind a link, where names and types leave no doubt. Any other link is followed instead. */
export function visibleKey(owner: Draft, link: Entry, target: Draft): Mapping | undefined {
  const { name } = link.field;
  // `artistByArtistId` and `albumsByArtistId` both name the fields of the side that refers.
  const named = /(?:By|_by_)(.+?)(?:List|Connection)?$/.exec(name)?.[1]?.split(/And(?=[A-Z])|_and_/);
  const forward = named && !isList(link) ? referenceBy(owner, named, target) : undefined;
  const backward = named && referenceBy(target, named, owner);
  if (forward || backward) return forward ?? (backward && { near: backward.far, far: backward.near });
  if (isList(link)) return undefined;

  // Hasura makes an enum of a table, and types the field that refers to it as that enum.
  const ofEnum = owner.columns.filter(
    ({ nativeType = "" }) => fold(nativeType) === `${fold(target.name)}enum`,
  );
  const isOnlyLink = owner.links.every((other) => other === link || other.rowType !== link.rowType);
  if (ofEnum[0] && ofEnum.length === 1 && isOnlyLink) return referenceBy(owner, [ofEnum[0].name], target);

  for (const [key, second] of [target.key ?? [], ...target.uniques]) {
    if (key === undefined || second !== undefined) continue;
    const spellings = [
      name + key,
      ...(target.key?.[0] === key && fold(key).endsWith("id") ? [`${name}id`] : []),
    ];
    const near = spellings.map((spelling) => columnNamed(owner, spelling)).find(Boolean);
    const isOwnKey = owner === target && near?.name === key;
    if (near && !isOwnKey && areAlike(near, columnNamed(target, key)))
      return { near: [near.name], far: [key] };
  }
  return undefined;
}

/** Hasura's graphql-default naming puts an enum table's keys in capitals, so they no longer equal the table's own. */
export function isRespelled(table: Draft, names: readonly string[]): boolean {
  return names.some((name) => {
    const column = columnNamed(table, name);
    const { values } = fieldNotes(column);
    return (
      /[^_]Enum$/.test(column?.nativeType ?? "") && values?.every((value) => value === value.toUpperCase())
    );
  });
}

/** Which of the target's keys these fields refer to: the only one that fits, or the one that they are named after. */
export function referenceBy(
  holder: Draft,
  names: readonly string[],
  target: Draft,
  others: readonly string[][] = [],
): Mapping | undefined {
  const near = names.flatMap((name) => columnNamed(holder, name) ?? []);
  if (near.length < names.length) return undefined;
  const fits = (key: readonly string[]): boolean =>
    key.length === near.length &&
    near.every((column, i) => areAlike(column, columnNamed(target, key[i] ?? "")));
  const isNamed = (key: readonly string[]): boolean =>
    near.every((column, i) => fold(column.name).endsWith(fold(key[i] ?? "")));
  // A foreign key may list its fields in another order than the key's own.
  const inOrder = (key: readonly string[]): readonly string[] =>
    key.length > 1 && near.every(({ name }) => key.includes(name)) ? near.map(({ name }) => name) : key;
  const keys = [target.key ?? [], ...target.uniques].map(inOrder).filter(fits);
  const far = keys.find(isNamed) ?? (keys.length === 1 ? keys[0] : others.filter(fits).find(isNamed));
  return far && { near: near.map(({ name }) => name), far };
}

/** An `ID` may be a global one, so it matches only another. An enum stands for the text that it spells. */
function areAlike(a: Field, b: Field | undefined): boolean {
  const kind = ({ type, nativeType = "" }: Field): string =>
    /^(id|uuid)$/i.test(nativeType) ? nativeType : type;
  return b !== undefined && kind(a) === kind(b);
}
