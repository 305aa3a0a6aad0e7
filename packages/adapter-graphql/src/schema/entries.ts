import { fold, namesRowsOf } from "@metamaps/http/internal";
import {
  type GraphQLArgument,
  type GraphQLCompositeType,
  type GraphQLSchema,
  getNamedType,
  getNullableType,
  isCompositeType,
  isListType,
  isRequiredArgument,
} from "graphql";
import type { Convention, RecognisedField, SchemaField } from "../conventions/convention.ts";
import { isAggregate } from "../conventions/hasura/functions.ts";
import type { Dialect } from "../dialects/dialect.ts";
import { dialectOf } from "../dialects/recognise.ts";
import type { Listing } from "../notes.ts";
import { fieldsOfType } from "./fields.ts";

/** A field that yields rows, as the schema has it. */
export interface Entry {
  readonly field: SchemaField;
  readonly rowType: GraphQLCompositeType;
  readonly listing: Listing;
  /** The required arguments that no convention fills in. */
  readonly required: readonly GraphQLArgument[];
  readonly declaresKeys: boolean;
  readonly dialect: Dialect | undefined;
  /** Of a root field: how much speaks for it giving a whole table. Below 0, it is known not to. */
  readonly evidence?: number;
}

const NOT_DATA = /(Payload|PageInfo|_mutation_response|MutationResponse|Aggregates?|_aggregate)$/;

/** A schema, with the ways of reading one that we know. */
export interface Survey {
  readonly schema: GraphQLSchema;
  readonly conventions: readonly Convention[];
  readonly dialects: readonly Dialect[];
  /** Makes every object type a table of its own, as the first release did. */
  readonly isUnfolded?: boolean;
}

export function entryOf(
  field: SchemaField,
  { schema, conventions, dialects }: Survey,
  under: readonly string[] = [],
): Entry | undefined {
  const named = getNamedType(field.type);
  if (!isCompositeType(named) || isAggregate(field)) return undefined;
  let convention: string | undefined;
  let found: ReturnType<Convention["recognise"]>;
  for (const candidate of conventions) {
    found = candidate.recognise(field, schema);
    convention = found && candidate.name;
    if (found) break;
  }
  const {
    rowType = named,
    rows = [],
    uses = [],
    declaresKeys = false,
    equals = {},
    ...rest
  } = found ?? wrappedRow(named);
  const isRoot = [schema.getQueryType(), schema.getMutationType(), schema.getSubscriptionType()].some(
    (root) => root === rowType,
  );
  // Hasura lets the outcome of an asynchronous mutation be queried, as a type of the mutation's own name.
  const isOutcome =
    "getFields" in rowType &&
    "output" in rowType.getFields() &&
    schema.getMutationType()?.getFields()[rowType.name] !== undefined;
  if (!isCompositeType(rowType) || isRoot || isOutcome || NOT_DATA.test(rowType.name)) return undefined;

  const required = field.args.filter(
    (argument) => isRequiredArgument(argument) && !uses.includes(argument.name),
  );
  const picks = { ...equals, ...Object.fromEntries(required.map(({ name }) => [name, [name]])) };
  const sent = new Set([...uses, ...Object.values(picks).map(([argument]) => argument)]);
  const types = Object.fromEntries(
    field.args.filter(({ name }) => sent.has(name)).map(({ name, type }) => [name, String(type)]),
  );
  const listing = {
    field: field.name,
    ...(under.length > 0 && { under }),
    ...(convention && { convention }),
    rows,
    types,
    equals: picks,
    ...rest,
  };
  return {
    field,
    rowType,
    listing,
    required,
    declaresKeys,
    dialect: convention ? dialectOf(field, rowType, dialects) : undefined,
  };
}

/** `{ data: Album }` is just the album. */
function wrappedRow(type: GraphQLCompositeType): Partial<RecognisedField> {
  const [data, other] = fieldsOfType(type).filter(({ name }) => name !== "meta");
  const rowType =
    data?.name === "data" && !other && data.args.length === 0 ? getNullableType(data.type) : undefined;
  return isCompositeType(rowType) ? { rowType, rows: ["data"] } : {};
}

/** `albums`, `albumsList` and `albums_connection` are one field in several shapes. */
export function stemOf({ field }: Entry): string {
  return field.name.replace(/_?(List|Connection|connection)$/, "");
}

export function isList({ listing }: Entry): boolean {
  return listing.convention !== undefined;
}

/** Of the root fields that yield a type, the likeliest to yield all of it. */
export function bestRoot(entries: readonly Entry[], name: string): Entry | undefined {
  return entries.toSorted((a, b) => meritOf(b, name) - meritOf(a, name))[0];
}

export function meritOf(entry: Entry, name: string): number {
  const { field, required, listing, evidence = 0 } = entry;
  const takesList = required.some(({ type }) => isListType(getNullableType(type)));
  const kind = required.length > 0 ? (takesList ? 0 : 2) : isList(entry) ? 3 : 1;
  const isNamed = namesRowsOf(field.name, name) || fold(field.name) === fold(name);
  return (
    1000 * kind +
    50 * evidence +
    20 * Number(isNamed) +
    10 * Number(!field.deprecationReason) +
    5 * Number(listing.rows.length > 0) -
    required.length
  );
}
