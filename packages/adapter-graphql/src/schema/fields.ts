import type { Field, FieldType } from "@metamaps/core";
import {
  type GraphQLCompositeType,
  type GraphQLNamedType,
  type GraphQLSchema,
  type GraphQLType,
  getNamedType,
  getNullableType,
  isAbstractType,
  isEnumType,
  isInputObjectType,
  isInterfaceType,
  isLeafType,
  isListType,
  isNonNullType,
  isObjectType,
  isRequiredArgument,
} from "graphql";
import type { SchemaField } from "../conventions/convention.ts";
import { asNative, type FieldNotes, fieldNotes, TYPE_FIELD } from "../notes.ts";

/** By a scalar's name, in lower case. PostGraphile's `Datetime` may or may not have a zone. */
const SCALARS: [RegExp, FieldType][] = [
  [
    /^(int|smallint|(graphql)?bigint|long|int(2|4|8|32|64)|(positive|nonnegative|unsigned|safe)int)$/,
    "integer",
  ],
  [/^(numeric|decimal|bigfloat|bigdecimal)$/, "decimal"],
  [/^(float|float[48]|double)$/, "float"],
  [/^(string|id|uuid|citext|bpchar|name|text|ur[il]|html|bytes|email(address)?)$/, "text"],
  [/^boolean$/, "boolean"],
  [/^(date|localdate|awsdate|calendarday)$/, "date"],
  [/^(time|localtime)$/, "time"],
  [/^(timestamp|localdatetime|naivedatetime)$/, "timestamp"],
  [/^timestamptz$/, "timestamptz"],
  [/^(aws|precise|iso8601)?datetime(iso)?$/, "timestamp"],
  [/^(jsonb?|jsonobject)$/, "json"],
  [/^bytea$/, "binary"],
];

/** Past this many members, a field of only some of them is left to their own tables. */
const MOST_MEMBERS_MERGED = 12;

export function fieldsOfType(type: GraphQLNamedType): SchemaField[] {
  return isObjectType(type) || isInterfaceType(type) ? Object.values(type.getFields()) : [];
}

/** The plain values of a type. Those of an interface or a union include its members' own. */
export function columnsOf(type: GraphQLCompositeType, schema: GraphQLSchema): Field[] {
  const leaves = (owner: GraphQLNamedType): SchemaField[] =>
    fieldsOfType(owner).filter(
      (field) => isLeafType(getNamedType(field.type)) && !field.args.some(isRequiredArgument),
    );
  const own = leaves(type).map((field) => ({
    ...columnOf(field.name, field.type),
    ...describedBy(field),
    // A value that takes a filter, such as a count of related rows, costs the server a query for each row.
    ...((field.deprecationReason ||
      field.args.some((argument) => isInputObjectType(getNamedType(argument.type)))) && { bulky: true }),
  }));
  if (!isAbstractType(type)) return own;

  const members = schema.getPossibleTypes(type);
  const others = new Map<string, { member: string; column: Field }[]>();
  for (const member of members) {
    for (const field of leaves(member).filter(({ name }) => !own.some((column) => column.name === name)))
      others.set(field.name, [
        ...(others.get(field.name) ?? []),
        { member: member.name, column: columnOf(field.name, field.type) },
      ]);
  }
  const merged = [...others]
    .filter(([, holders]) => members.length <= MOST_MEMBERS_MERGED || holders.length === members.length)
    .map(([name, holders]): Field => {
      const [{ column }] = holders as [{ member: string; column: Field }];
      const isAlike = holders.every((holder) => holder.column.type === column.type);
      return {
        name,
        ...(isAlike ? { type: column.type, nativeType: column.nativeType } : { type: "any" }),
        nullable: holders.length < members.length || holders.some((holder) => holder.column.nullable),
        native: asNative({ members: holders.map(({ member }) => member) }),
      };
    });
  return [{ name: TYPE_FIELD, type: "text", nativeType: "String", nullable: false }, ...own, ...merged];
}

export function columnOf(name: string, type: GraphQLType, notes: FieldNotes = {}): Field {
  const named = getNamedType(type);
  const isList = isListType(getNullableType(type));
  const values = isEnumType(named) && !isList ? named.getValues().map((value) => value.name) : undefined;
  const scalar =
    SCALARS.find(([pattern]) => pattern.test(named.name.toLowerCase()))?.[1] ??
    (isLeafType(named) ? "any" : "json");
  return {
    name,
    type: isList ? "json" : values ? "text" : scalar,
    nativeType: String(getNullableType(type)),
    ...(values && { labels: values }),
    nullable: !isNonNullType(type),
    ...(scalar === "timestamp" && /datetime/i.test(named.name) && { loose: true }),
    ...((values || notes.made) && { native: asNative({ ...notes, ...(values && { values }) }) }),
  };
}

/** What Hasura writes where nobody wrote a comment. */
const BOILERPLATE = /^columns and relationships of "/;

export function describedBy(part: {
  description?: string | null | undefined;
  deprecationReason?: string | null | undefined;
}): Pick<Field, "description"> {
  const own = BOILERPLATE.test(part.description ?? "") ? "" : part.description;
  const description = [own, part.deprecationReason && `Deprecated: ${part.deprecationReason}`]
    .filter(Boolean)
    .join("\n");
  return description ? { description } : {};
}

/** A field that a row holds further down. */
export function placedAt(path: readonly string[], name: string, column: Field, more: FieldNotes = {}): Field {
  return { ...column, name, native: asNative({ ...fieldNotes(column), path, ...more }) };
}
