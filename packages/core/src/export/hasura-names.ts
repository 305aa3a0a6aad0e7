import pluralize from "pluralize";
import type { Field, Table } from "../catalog/catalog.ts";
import type { Reference } from "../catalog/lookup.ts";
import { isUnique } from "../catalog/table.ts";
import { append } from "../values/lists.ts";
import { camelCase, graphqlName, Namespace } from "./graphql-names.ts";

/** A table as GraphQL knows it. Its name is that of its type and of its root field. */
export interface NamedTable {
  readonly name: string;
  readonly columns: ReadonlyMap<string, Field>;
  readonly relationships: NamedRelationship[];
}

/** One direction of a relation. */
interface NamedRelationship {
  readonly name: string;
  readonly reference: Reference;
  /** Whether this side holds the reference. */
  readonly isForward: boolean;
  readonly isList: boolean;
}

const wordsIn = (text: string): string[] => text.trim().split(/\s+/);

/** The types and root fields that Hasura makes for each table, whose names no other table may have. */
export const TABLE_SUFFIXES = wordsIn(`
  _by_pk _bool_exp _order_by _select_column _aggregate _aggregate_fields _aggregate_order_by _aggregate_bool_exp
  _min_fields _max_fields _sum_fields _avg_fields _stream _constraint _on_conflict _updates _update_column
  _insert_input _set_input _inc_input _mutation_response`);
const SCALARS = wordsIn(`
  Int Float String Boolean ID bigint numeric float8 date time timestamp timestamptz jsonb bytea uuid dynamic`);
const RESERVED_TYPES = [
  ...wordsIn("query_root mutation_root subscription_root order_by cursor_ordering"),
  ...SCALARS.flatMap((name) => [name, `${name}_comparison_exp`]),
];
// A field's name is also a key of `where`, and a value of an enum.
const RESERVED_FIELDS = ["_and", "_or", "_not", "true", "false", "null"];
const USUAL_SCHEMAS = ["public", "main"];

/**
 * Names tables, fields and relations by Hasura's rules. The gateway and the export both take their names from
 * here, so a document that is written for the one runs on the Hasura that the other sets up.
 */
export function hasuraNames(
  tables: readonly Table[],
  references: readonly Reference[],
  labelOf = (table: Table): string | undefined => table.label,
): Map<Table, NamedTable> {
  const typeNames = claimAll(tables, wishFor(tables, labelOf), new Namespace(RESERVED_TYPES), TABLE_SUFFIXES);
  const fieldNames = new Map<Table, Namespace>();
  const named = new Map<Table, NamedTable>();
  for (const [table, name] of typeNames) {
    const names = new Namespace(RESERVED_FIELDS);
    const columns = claimAll(table.fields, (field) => field.name, names);
    fieldNames.set(table, names);
    named.set(table, {
      name,
      columns: new Map(columns.map(([field, column]) => [column, field])),
      relationships: [],
    });
  }

  // A relation that a later profile infers must not take a declared one's name.
  for (const isInferred of [false, true]) {
    const alike = references.filter(({ relation }) => (relation.origin === "inferred") === isInferred);
    for (const isForward of [true, false]) {
      for (const reference of alike) {
        const [near, far] = isForward ? [reference.from, reference.to] : [reference.to, reference.from];
        const [names, target] = [fieldNames.get(near), named.get(far)];
        if (names && target)
          named.get(near)?.relationships.push(relationshipOf(reference, isForward, target.name, names));
      }
    }
  }
  return named;
}

/** The other table's name. If that is taken, the same with `_by_` and the fields, in camel case. */
function relationshipOf(
  reference: Reference,
  isForward: boolean,
  target: string,
  names: Namespace,
): NamedRelationship {
  const { via, each, fromFields } = reference.relation;
  const isList = via !== undefined || each === true || (!isForward && !isAlwaysOneToOne(reference));
  const noun = graphqlName(isList ? pluralize.plural(target) : pluralize.singular(target));
  const wishes = [
    ...(via !== undefined && isForward ? [graphqlName(via)] : []),
    noun,
    camelCase(graphqlName(`${noun}_by_${via ?? fromFields.join("_")}`)),
  ];
  return { name: names.claim(wishes, isList ? ["_aggregate"] : []), reference, isForward, isList };
}

/** A key that the source does not enforce may repeat tomorrow, and an object relationship would then hide rows. */
function isAlwaysOneToOne({ from, relation }: Reference): boolean {
  const isEnforced = (from.keyOrigin ?? "declared") === "declared";
  return isUnique(isEnforced ? from : { ...from, key: undefined }, relation.fromFields);
}

/** A table's label or name, with its schema's or its source's before it where there are several. */
function wishFor(
  tables: readonly Table[],
  labelOf: (table: Table) => string | undefined,
): (table: Table) => string {
  const [bySource, byName] = [new Map<unknown, Table[]>(), new Map<unknown, Table[]>()];
  for (const table of tables) {
    append(bySource, table.source, table);
    append(byName, table.name, table);
  }
  const varying = (groups: Map<unknown, Table[]>, part: "schema" | "source"): Set<Table> =>
    new Set(
      [...groups.values()].filter((group) => new Set(group.map((table) => table[part])).size > 1).flat(),
    );
  const [amongSchemas, amongSources] = [varying(bySource, "schema"), varying(byName, "source")];
  return (table) => {
    const { source, schema = "public" } = table;
    const label = labelOf(table) ?? table.name;
    const own = amongSchemas.has(table) && !USUAL_SCHEMAS.includes(schema) ? `${schema}_${label}` : label;
    return amongSources.has(table) ? `${source}_${own}` : own;
  };
}

/**
 * A name that GraphQL can take as it is chooses before one that must be respelled, and `order` before
 * `order_updates`. The result is in the given order.
 */
function claimAll<T>(
  items: readonly T[],
  wishOf: (item: T) => string,
  names: Namespace,
  suffixes: readonly string[] = [],
): [T, string][] {
  const claims = items.map((item) => {
    const name = graphqlName(wishOf(item));
    return { item, name, isRespelled: name !== wishOf(item) };
  });
  const inTurn = claims.toSorted(
    (a, b) => Number(a.isRespelled) - Number(b.isRespelled) || a.name.length - b.name.length,
  );
  for (const claim of inTurn) claim.name = names.claim([claim.name], suffixes);
  return claims.map(({ item, name }) => [item, name]);
}
