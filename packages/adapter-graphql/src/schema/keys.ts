import type { Field } from "@metamaps/core";
import { fold, singular } from "@metamaps/http/internal";
import {
  type GraphQLArgument,
  type GraphQLCompositeType,
  type GraphQLSchema,
  getNullableType,
  isAbstractType,
  isListType,
  isObjectType,
} from "graphql";
import { fieldNotes, type Listing, TYPE_FIELD } from "../notes.ts";
import { type Entry, isList } from "./entries.ts";

export interface Keys {
  readonly key?: string[];
  readonly uniques: string[][];
  readonly lookup?: Listing | undefined;
  readonly batch?: Listing | undefined;
}

/** A schema declares no keys, but a root field that finds one row by some of its fields shows one. */
export function keysOf(
  type: GraphQLCompositeType,
  tableName: string,
  columns: readonly Field[],
  roots: readonly Entry[],
  nodeFinders: readonly Entry[],
  schema: GraphQLSchema,
): Keys {
  const column = (name: string): Field | undefined => columns.find((field) => field.name === name);
  const finders = roots.filter((entry) => !isList(entry) && entry.rowType === type);
  const argumentsOf = ({ required }: Entry): string[] => required.map(({ name }) => name);
  const byColumns = finders.filter(
    (entry) =>
      entry.required.length > 0 && argumentsOf(entry).every((name) => name !== "nodeId" && column(name)),
  );
  const members = isAbstractType(type) ? schema.getPossibleTypes(type) : [type];
  const id = ["id", `${fold(tableName)}id`, "uuid", "nodeid"]
    .flatMap((wanted) => columns.find(({ name }) => fold(name) === wanted) ?? [])
    .find((field) => (fieldNotes(field).members?.length ?? members.length) === members.length);

  const canBeKey = byColumns.filter((entry) => argumentsOf(entry).every((name) => !column(name)?.nullable));
  // Where each table's own key has its root field, `id` may be a global id that only spells it again.
  const isGlobal = id?.nativeType === "ID" && roots.some((entry) => entry.declaresKeys);
  const natural = isGlobal ? canBeKey.filter((entry) => !argumentsOf(entry).includes(id.name)) : [];
  const declared =
    canBeKey.find(({ field }) => /by_?pk$/i.test(field.name)) ??
    natural.find((entry) => argumentsOf(entry).every((name) => /id$/i.test(name))) ??
    natural[0] ??
    canBeKey.find((entry) => argumentsOf(entry).join() === id?.name);
  const trustsId =
    id &&
    !declared &&
    !roots.some((entry) => entry.declaresKeys) &&
    (id.name !== "nodeId" || canBeKey.length === 0);
  const chosen = declared ?? (trustsId ? undefined : canBeKey[0]);
  const uniques = byColumns
    .filter((entry) => entry !== chosen && /By[A-Z]|_by_/.test(entry.field.name))
    .map(argumentsOf);
  const isNode = members.every(
    (member) => isObjectType(member) && member.getInterfaces().some(({ name }) => name === "Node"),
  );
  const anyType = isNode ? nodeFinders : [];
  const narrowed = (entry: Entry, listing: Listing): Listing =>
    anyType.includes(entry) ? { ...listing, only: type.name } : listing;
  const batchBy = ([key = "", second]: readonly string[]): Listing | undefined => {
    const entry = [...roots, ...(key === "id" ? anyType : [])].find(
      (root) => second === undefined && takesKeys(root, key),
    );
    if (!entry) return undefined;
    const [{ name, type: list }] = entry.required as [GraphQLArgument];
    const { field, under } = entry.listing;
    return narrowed(entry, {
      field,
      ...(under && { under }),
      rows: [],
      types: { [name]: String(list) },
      equals: { [key]: [name] },
    });
  };
  if (chosen)
    return { key: argumentsOf(chosen), uniques, lookup: chosen.listing, batch: batchBy(argumentsOf(chosen)) };
  if (!trustsId) return { uniques };

  // Members may number their rows each on their own.
  if (isAbstractType(type) && !isNode) return { key: [TYPE_FIELD, id.name], uniques };
  const takesId = ({ field, required }: Entry): boolean =>
    field.args.some(({ name }) => name === id.name) && required.every(({ name }) => name === id.name);
  const finder = [...finders, ...anyType.filter((entry) => !isList(entry))].find(takesId);
  const argumentType = String(finder?.field.args.find(({ name }) => name === id.name)?.type);
  const lookup =
    finder &&
    narrowed(finder, {
      ...finder.listing,
      types: { [id.name]: argumentType },
      equals: { [id.name]: [id.name] },
    });
  return { key: [id.name], uniques, lookup, batch: batchBy([id.name]) };
}

/** As `nodes(ids:)` does. A list that is paged might cut the batch. */
function takesKeys({ field, listing, required }: Entry, key: string): boolean {
  const [argument] = required;
  const isBare =
    field.args.length === 1 && listing.rows.length === 0 && isListType(getNullableType(field.type));
  return (
    isBare &&
    argument !== undefined &&
    isListType(getNullableType(argument.type)) &&
    fold(singular(argument.name)) === fold(key)
  );
}
