import type { Catalog, Field, Link, Predicate, Relation, Table } from "@metamaps/core";
import {
  type CatalogLookup,
  directWay,
  isProblem,
  isUnique,
  qualifiedName,
  type Reference,
  usableKey,
} from "@metamaps/core/internal";
import pluralize from "pluralize";
import { camelCase, graphqlName, Namespace } from "./names.ts";
import { ALL_SCALARS } from "./scalars.ts";

export const FUNCTIONS = { min: "min", max: "max", sum: "sum", avg: "mean" } as const;

const TYPE_SUFFIXES = [
  ...[
    "by_pk",
    "bool_exp",
    "order_by",
    "select_column",
    "aggregate",
    "aggregate_fields",
    "aggregate_order_by",
  ],
  ...Object.keys(FUNCTIONS).map((name) => `${name}_fields`),
].map((suffix) => `_${suffix}`);
const RESERVED_TYPES = [
  "query_root",
  "order_by",
  ...ALL_SCALARS.flatMap((name) => [name, `${name}_comparison_exp`]),
];
// A field's name is also a key of `where`, and a value of an enum.
const RESERVED_FIELDS = ["_and", "_or", "_not", "true", "false", "null"];
const USUAL_SCHEMAS = ["public", "main"];

/** A table under its GraphQL names. */
export interface RowType {
  readonly name: string;
  readonly table: Table;
  readonly key: readonly string[] | undefined;
  readonly columns: ReadonlyMap<string, Field>;
  readonly relationships: Map<string, Relationship>;
}

/** One direction of a relation. */
export interface Relationship {
  readonly name: string;
  readonly relation: Relation;
  /** Whether this side holds the reference. */
  readonly isForward: boolean;
  readonly isList: boolean;
  readonly target: RowType;
  readonly link: Link;
  /** What a row of each side must pass to be linked at all. */
  readonly nearWhere: Predicate;
  readonly farWhere: Predicate;
}

/** By the name of each type, which is also that of its root field. */
export type Model = ReadonlyMap<string, RowType>;

/** Names the tables and relations by Hasura's rules. A profile adds the keys and relations that it found. */
export function modelOf(catalogs: CatalogLookup, profile: Catalog | undefined): Model {
  const find = (name: string, source: string | undefined): Table | undefined => {
    const found = catalogs.table(name, source);
    return isProblem(found) ? undefined : found;
  };
  const foundKeys = new Map(
    profile?.tables.map((table) => [find(qualifiedName(table), table.source), table.key]),
  );
  const typeNames = new Namespace(RESERVED_TYPES);
  const types = new Map<Table, RowType>();
  const fieldNames = new Map<RowType, Namespace>();
  // A name that GraphQL can take as it is comes before one that had to be respelled.
  for (const table of plainFirst(catalogs.tables.filter(({ fields }) => fields.length > 0))) {
    const names = new Namespace(RESERVED_FIELDS);
    const claimed = new Map(
      plainFirst(table.fields).map((field) => [field, names.claim([graphqlName(field.name)])]),
    );
    const type: RowType = {
      name: typeNames.claim(typeWishes(catalogs, table), TYPE_SUFFIXES),
      table,
      key: usableKey({ ...table, key: table.key ?? foundKeys.get(table) }),
      columns: new Map(table.fields.map((field) => [claimed.get(field) ?? "", field])),
      relationships: new Map(),
    };
    types.set(table, type);
    fieldNames.set(type, names);
  }

  const references =
    profile?.relations.flatMap((relation): Reference[] => {
      const [from, to] = [find(relation.from, relation.fromSource), find(relation.to, relation.toSource)];
      return from && to ? [{ relation, from, to }] : [];
    }) ?? catalogs.references;
  // A relation that a later profile infers must not take a declared one's name.
  for (const isInferred of [false, true]) {
    for (const isForward of [true, false]) {
      for (const reference of references.filter(
        ({ relation }) => (relation.origin === "inferred") === isInferred,
      )) {
        const [from, to] = [types.get(reference.from), types.get(reference.to)];
        const [owner, target] = isForward ? [from, to] : [to, from];
        const names = owner && fieldNames.get(owner);
        if (!owner || !target || !names) continue;
        const relationship = relationshipOf(reference, isForward, target, names);
        owner.relationships.set(relationship.name, relationship);
      }
    }
  }
  return new Map([...types.values()].map((type) => [type.name, type]));
}

export function columnName({ columns }: RowType, field: string): string {
  return [...columns].find(([, { name }]) => name === field)?.[0] ?? field;
}

function relationshipOf(
  reference: Reference,
  isForward: boolean,
  target: RowType,
  names: Namespace,
): Relationship {
  const { relation, from } = reference;
  const { via, each, fromFields } = relation;
  const isList = via !== undefined || each === true || (!isForward && !isUnique(from, fromFields));
  const noun = graphqlName(isList ? pluralize.plural(target.name) : pluralize.singular(target.name));
  const wishes = [
    ...(via !== undefined && isForward ? [graphqlName(via)] : []),
    noun,
    camelCase(graphqlName(`${noun}_by_${via ?? fromFields.join("_")}`)),
  ];
  const { join } = directWay(reference, isForward ? "from" : "to");
  const { link, where } = join as Extract<typeof join, { link: Link }>;
  const name = names.claim(wishes, isList ? ["_aggregate"] : []);
  return { name, relation, isForward, isList, target, link, nearWhere: where.from, farWhere: where.to };
}

function typeWishes(catalogs: CatalogLookup, { name, schema, source }: Table): string[] {
  const hasOtherSchemas = catalogs.tables.some((other) => other.source === source && other.schema !== schema);
  const own =
    schema !== undefined && hasOtherSchemas && !USUAL_SCHEMAS.includes(schema) ? `${schema}_${name}` : name;
  const isInOtherSource = catalogs.tables.some((other) => other.source !== source && other.name === name);
  return [graphqlName(isInOtherSource ? `${source}_${own}` : own)];
}

function plainFirst<T extends { name: string }>(named: readonly T[]): T[] {
  const isPlain = ({ name }: T): boolean => graphqlName(name) === name;
  return [...named.filter(isPlain), ...named.filter((each) => !isPlain(each))];
}
