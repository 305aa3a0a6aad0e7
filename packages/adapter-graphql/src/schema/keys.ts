import type { Field } from "@metamaps/core";
import { fold } from "@metamaps/http/internal";
import { type GraphQLCompositeType, type GraphQLSchema, isAbstractType, isObjectType } from "graphql";
import { fieldNotes, type Listing, TYPE_FIELD } from "../notes.ts";
import { type Entry, isList } from "./entries.ts";

export interface Keys {
  readonly key?: string[];
  readonly uniques: string[][];
  readonly lookup?: Listing;
}

/** A schema declares no keys, but a root field that finds one row by some of its fields shows one. */
export function keysOf(
  type: GraphQLCompositeType,
  tableName: string,
  columns: readonly Field[],
  roots: readonly Entry[],
  byNodeId: Entry | undefined,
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
  const id = ["id", `${fold(tableName)}id`, "uuid"]
    .flatMap((wanted) => columns.find(({ name }) => fold(name) === wanted) ?? [])
    .find((field) => (fieldNotes(field).members?.length ?? members.length) === members.length);

  const canBeKey = byColumns.filter((entry) => argumentsOf(entry).every((name) => !column(name)?.nullable));
  const declared =
    canBeKey.find(({ field }) => /by_?pk$/i.test(field.name)) ??
    canBeKey.find((entry) => argumentsOf(entry).join() === id?.name);
  const trustsId = id && !declared && !roots.some((entry) => entry.declaresKeys);
  const chosen = declared ?? (trustsId ? undefined : canBeKey[0]);
  const uniques = byColumns
    .filter((entry) => entry !== chosen && /By[A-Z]|_by_/.test(entry.field.name))
    .map(argumentsOf);
  if (chosen) return { key: argumentsOf(chosen), uniques, lookup: chosen.listing };
  if (!trustsId) return { uniques };

  const isNode = members.every(
    (member) => isObjectType(member) && member.getInterfaces().some(({ name }) => name === "Node"),
  );
  // Members may number their rows each on their own.
  if (isAbstractType(type) && !isNode) return { key: [TYPE_FIELD, id.name], uniques };
  const takesId = ({ field, required }: Entry): boolean =>
    field.args.some(({ name }) => name === id.name) && required.every(({ name }) => name === id.name);
  const finder = finders.find(takesId) ?? (isNode && byNodeId && takesId(byNodeId) ? byNodeId : undefined);
  if (!finder) return { key: [id.name], uniques };
  const argumentType = String(finder.field.args.find(({ name }) => name === id.name)?.type);
  const lookup = { ...finder.listing, types: { [id.name]: argumentType }, equals: { [id.name]: [id.name] } };
  return { key: [id.name], uniques, lookup: finder === byNodeId ? { ...lookup, only: type.name } : lookup };
}
