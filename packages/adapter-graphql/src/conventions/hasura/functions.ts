import { fold } from "@metamaps/http/internal";
import { type GraphQLSchema, getNamedType, isObjectType } from "graphql";
import { rootFields } from "../../schema/roots.ts";
import type { SchemaField } from "../convention.ts";

// A tracked function that returns a table's rows has the same shape as the table's own root field.

/** `album_aggregate` holds `aggregate` and `nodes`. It only repeats a list, so it is no listing and no table. */
export function isAggregate(field: SchemaField): boolean {
  const type = getNamedType(field.type);
  return isObjectType(type) && Object.keys(type.getFields()).sort().join() === "aggregate,nodes";
}

export function isFunction({ description, args }: SchemaField): boolean {
  return /^execute function/.test(description ?? "") || args.some(({ name }) => name === "args");
}

/** How much speaks for a root list being the table itself. Below 0, it is a function. */
export function evidenceOfTable(list: SchemaField, schema: GraphQLSchema): number {
  if (isFunction(list)) return -1;
  // Only tables can be streamed.
  const streams = Object.keys(schema.getSubscriptionType()?.getFields() ?? {});
  const isSure =
    /^fetch data from the table/.test(list.description ?? "") ||
    streams.some((name) => fold(name) === `${fold(list.name)}stream`);
  // A table's list may be renamed while its aggregate keeps the type's name.
  const hasTablesAggregate =
    fold(aggregateFor(list, schema)?.name ?? "") === `${fold(getNamedType(list.type).name)}aggregate`;
  return 2 * Number(isSure) + Number(hasTablesAggregate);
}

const signatures = new WeakMap<readonly SchemaField[], Map<string, SchemaField[]>>();

/** The root field that counts the same rows as a list. Where that is in doubt, none. */
export function aggregateFor(list: SchemaField, schema: GraphQLSchema): SchemaField | undefined {
  const alike = alikeAmong(rootFields(schema).get(list)?.siblings ?? [], list);
  const [aggregates, lists] = [alike.filter(isAggregate), alike.filter((field) => !isAggregate(field))];
  const namedAfter = ({ name }: SchemaField): SchemaField | undefined =>
    aggregates.find((aggregate) => fold(aggregate.name) === `${fold(name)}aggregate`);
  const spare = aggregates.filter(
    (one) => !isFunction(one) && !lists.some((other) => namedAfter(other) === one),
  );
  const unpaired = lists.filter((other) => !isFunction(other) && !namedAfter(other));
  return (
    namedAfter(list) ??
    (spare.length === 1 && unpaired.length === 1 && unpaired[0] === list ? spare[0] : undefined)
  );
}

function alikeAmong(siblings: readonly SchemaField[], list: SchemaField): SchemaField[] {
  const signature = ({ args }: SchemaField): string =>
    args
      .map(({ name, type }) => `${name}:${type}`)
      .sort()
      .join();
  if (!signatures.has(siblings)) {
    const groups = new Map<string, SchemaField[]>();
    for (const field of siblings)
      groups.set(signature(field), [...(groups.get(signature(field)) ?? []), field]);
    signatures.set(siblings, groups);
  }
  return signatures.get(siblings)?.get(signature(list)) ?? [];
}
