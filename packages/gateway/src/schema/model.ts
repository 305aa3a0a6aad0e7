import type { Catalog, Field, Linking, Relation, Table } from "@metamaps/core";
import {
  type CatalogLookup,
  directWay,
  hasuraNames,
  isProblem,
  qualifiedName,
  type Reference,
  usableKey,
  wholeCatalog,
} from "@metamaps/core/internal";

/** Hasura's aggregate functions, with the measures that they are. */
export const FUNCTIONS = {
  min: "min",
  max: "max",
  sum: "sum",
  avg: "mean",
  stddev: "stddev",
  stddev_samp: "stddev",
  stddev_pop: "stddev_pop",
  variance: "variance",
  var_samp: "variance",
  var_pop: "variance_pop",
} as const;

/** Those that a `where` can test, apart from `count`. */
export const TESTED_FUNCTIONS = {
  bool_and: "min",
  bool_or: "max",
  min: "min",
  max: "max",
  sum: "sum",
  avg: "mean",
  stddev_samp: "stddev",
  var_samp: "variance",
} as const;

/** A table under its GraphQL names. */
export interface RowType {
  readonly name: string;
  readonly table: Table;
  /** The same table as a profile has it, with any descriptions from the user's model. */
  readonly described: Table;
  /** How a query or a view names it. */
  readonly address: { readonly source?: string | undefined; readonly table: string };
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
  /** How a query or a condition names the target's linked rows. */
  readonly far: RowType["address"] & Linking;
}

/** By the name of each type, which is also that of its root field. */
export type Model = ReadonlyMap<string, RowType>;

/** A profile adds its keys, labels and relations. The `profile` that is returned tells queries of just those. */
export function modelOf(
  catalogs: CatalogLookup,
  given: Catalog | undefined,
): { model: Model; profile: Catalog } {
  const find = (name: string, source: string | undefined): Table | undefined => {
    const found = catalogs.table(name, source);
    return isProblem(found) ? undefined : found;
  };
  const profiled = new Map(given?.tables.map((table) => [find(qualifiedName(table), table.source), table]));
  const references =
    given?.relations.flatMap((relation): Reference[] => {
      const [from, to] = [find(relation.from, relation.fromSource), find(relation.to, relation.toSource)];
      return from && to ? [{ relation, from, to }] : [];
    }) ?? catalogs.references;
  const keyed = (table: Table): Table => {
    const { key, keyOrigin } = table.key ? table : (profiled.get(table) ?? table);
    return { ...table, key, keyOrigin };
  };
  const tables = catalogs.tables.filter(({ fields }) => fields.length > 0);
  const named = hasuraNames(tables, references, (table) => profiled.get(table)?.label);

  const types = new Map<Table, RowType>();
  const { sources } = catalogs;
  for (const [table, { name, columns }] of named) {
    const address = { ...(sources.length > 1 && { source: table.source }), table: catalogs.nameOf(table) };
    types.set(table, {
      name,
      table,
      described: profiled.get(table) ?? table,
      address,
      key: usableKey(keyed(table)),
      columns,
      relationships: new Map(),
    });
  }
  for (const [table, { relationships }] of named) {
    for (const { name, reference, isForward, isList } of relationships) {
      const target = types.get(isForward ? reference.to : reference.from) as RowType;
      const far = { ...target.address, ...linkingOf(reference, isForward) };
      types
        .get(table)
        ?.relationships.set(name, { name, relation: reference.relation, isForward, isList, target, far });
    }
  }
  return {
    model: new Map([...types.values()].map((type) => [type.name, type])),
    profile: wholeCatalog({ sources, tables: catalogs.tables.map(keyed), references }),
  };
}

export function columnName({ columns }: RowType, field: string): string {
  return [...columns].find(([, { name }]) => name === field)?.[0] ?? field;
}

/** The relationship behind a name that ends in `_aggregate`. */
export function aggregated({ relationships }: RowType, name: string): Relationship {
  return relationships.get(name.replace(/_aggregate$/, "")) as Relationship;
}

/** The same relation, from its other end. */
export function inverseOf({ relation, isForward, target }: Relationship): Relationship {
  return [...target.relationships.values()].find(
    (other) => other.relation === relation && other.isForward !== isForward,
  ) as Relationship;
}

function linkingOf(reference: Reference, isForward: boolean): Linking {
  const { spelling } = directWay(reference, isForward ? "from" : "to");
  if (spelling.on && !spelling.where) return spelling;
  const isBackward = !isForward && reference.from === reference.to;
  return { relation: reference.relation.name, ...(isBackward && { backward: true }) };
}
