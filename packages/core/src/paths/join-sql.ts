import type { Relation, Table } from "../catalog/catalog.ts";
import { labelFields } from "../catalog/label.ts";
import type { CatalogLookup } from "../catalog/lookup.ts";
import { unusedName } from "../catalog/names.ts";
import { defaultFields, findField, typeOf, usableKey } from "../catalog/table.ts";
import { type Engine, sqlName, sqlTable, sqlValue } from "../export/sql-text.ts";
import { type Chain, endOf } from "../query/chains.ts";
import { isNumericType } from "../values/value.ts";

interface Aliased {
  readonly table: Table;
  readonly alias: string;
}

/** The fields that say which row it is. */
export function tellingFields(catalogs: CatalogLookup, table: Table): string[] {
  const fields = [...new Set([...(usableKey(table) ?? []), ...labelFields(catalogs, table)])];
  return fields.length > 0 ? fields : defaultFields(table);
}

/** A chain as a query that a person would write, which selects the keys and labels of its two ends. */
export function joinSql(catalogs: CatalogLookup, chain: Chain, engine: Engine | undefined): string {
  const id = (name: string): string => sqlName(engine, name);
  const [aliases, headings] = [new Set<string>(), new Set<string>()];
  const claim = (wanted: string, taken: Set<string>): string => {
    const name = unusedName(wanted, taken);
    taken.add(name);
    return name;
  };
  const stops = [chain[0]?.route.start.table as Table, ...chain.map(endOf)].map(
    (table): Aliased => ({ table, alias: claim(table.name, aliases) }),
  );
  const source = ({ table, alias }: Aliased): string =>
    sqlTable(engine, table) + (alias === table.name ? "" : ` as ${id(alias)}`);

  const selected = [stops[0], stops.at(-1)].flatMap((stop) => {
    const { table, alias } = stop as Aliased;
    return tellingFields(catalogs, table).map((field) => {
      const heading = claim(headings.has(field) ? `${alias}_${field}` : field, headings);
      return `${id(alias)}.${id(field)}${heading === field ? "" : ` as ${id(heading)}`}`;
    });
  });
  const joins = chain.map(({ holder, relations: [relation] }, i) => {
    const [near, far] = [stops[i], stops[i + 1]] as [Aliased, Aliased];
    const [child, parent] = holder === "from" ? [near, far] : [far, near];
    return `join ${source(far)} on ${joinCondition(relation as Relation, child, parent, engine)}`;
  });
  return [`select ${selected.join(", ")}`, `from ${source(stops[0] as Aliased)}`, ...joins].join("\n");
}

export function joinCondition(
  relation: Relation,
  child: Aliased,
  parent: Aliased,
  engine: Engine | undefined,
): string {
  const { fromFields, toFields, each, origin } = relation;
  const ref = ({ alias }: Aliased, field: string): string =>
    `${sqlName(engine, alias)}.${sqlName(engine, field)}`;
  const asText = (value: string): string => `cast(${value} as ${engine === "mysql" ? "char" : "varchar"})`;
  const kindOf = ({ table }: Aliased, field: string): string => {
    const type = typeOf(table, field);
    return isNumericType(type) ? "number" : (findField(table, field)?.subtype ?? type);
  };
  const equalities = fromFields.map((field, i) => {
    const key = toFields[i] ?? field;
    const [near, far] = [ref(child, field), ref(parent, key)];
    if (each) return isAmong(far, near, asText(far), engine);
    // An undeclared key may be a number at one end and text at the other, which not every engine compares.
    const areAlike = origin === "declared" || kindOf(child, field) === kindOf(parent, key);
    return areAlike ? `${far} = ${near}` : `${asText(far)} = ${asText(near)}`;
  });
  return [...equalities, ...rowTests(relation, child, engine)].join(" and ");
}

/** The tests that pick the rows for which a relation holds. */
export function rowTests({ where = {} }: Relation, { alias }: Aliased, engine: Engine | undefined): string[] {
  return Object.entries(where).map(
    ([field, value]) =>
      `${sqlName(engine, alias)}.${sqlName(engine, field)} ${value === null ? "is null" : `= ${sqlValue(engine, value)}`}`,
  );
}

function isAmong(key: string, list: string, keyAsText: string, engine: Engine | undefined): string {
  switch (engine) {
    case "postgres":
      return `${keyAsText} in (select jsonb_array_elements_text(to_jsonb(${list})))`;
    case "mysql":
      return `(json_contains(${list}, json_array(${key})) or json_contains(${list}, json_array(${keyAsText})))`;
    case "sqlite":
      return `${keyAsText} in (select cast(value as varchar) from json_each(${list}))`;
    case "duckdb":
      return `list_contains(cast(${list} as varchar[]), ${keyAsText})`;
    default:
      return `contains(cast(${list} as array(varchar)), ${keyAsText})`;
  }
}
