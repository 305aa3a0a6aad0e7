import type { Catalog, Field, Link, Predicate, Relation, Table } from "@metamaps/core";
import {
  type CatalogLookup,
  directWay,
  firstHop,
  hasuraNames,
  isProblem,
  qualifiedName,
  type Reference,
  usableKey,
} from "@metamaps/core/internal";

export const FUNCTIONS = { min: "min", max: "max", sum: "sum", avg: "mean" } as const;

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

/** A profile adds the keys, labels and relations that it holds. */
export function modelOf(catalogs: CatalogLookup, profile: Catalog | undefined): Model {
  const find = (name: string, source: string | undefined): Table | undefined => {
    const found = catalogs.table(name, source);
    return isProblem(found) ? undefined : found;
  };
  const profiled = new Map(profile?.tables.map((table) => [find(qualifiedName(table), table.source), table]));
  const references =
    profile?.relations.flatMap((relation): Reference[] => {
      const [from, to] = [find(relation.from, relation.fromSource), find(relation.to, relation.toSource)];
      return from && to ? [{ relation, from, to }] : [];
    }) ?? catalogs.references;
  const tables = catalogs.tables.filter(({ fields }) => fields.length > 0);
  const named = hasuraNames(tables, references, (table) => profiled.get(table)?.label);

  const types = new Map<Table, RowType>();
  for (const [table, { name, columns }] of named) {
    const key = usableKey({ ...table, key: table.key ?? profiled.get(table)?.key });
    types.set(table, { name, table, key, columns, relationships: new Map() });
  }
  for (const [table, { relationships }] of named) {
    for (const { name, reference, isForward, isList } of relationships) {
      const { route } = directWay(reference, isForward ? "from" : "to");
      const { link, where } = firstHop(route);
      types.get(table)?.relationships.set(name, {
        name,
        relation: reference.relation,
        isForward,
        isList,
        target: types.get(isForward ? reference.to : reference.from) as RowType,
        link,
        nearWhere: route.start.where,
        farWhere: where,
      });
    }
  }
  return new Map([...types.values()].map((type) => [type.name, type]));
}

export function columnName({ columns }: RowType, field: string): string {
  return [...columns].find(([, { name }]) => name === field)?.[0] ?? field;
}
