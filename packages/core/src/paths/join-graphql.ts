import type { Table } from "../catalog/catalog.ts";
import type { CatalogLookup } from "../catalog/lookup.ts";
import { hasuraNames, type NamedTable } from "../export/hasura-names.ts";
import { type Chain, endOf } from "../query/chains.ts";
import { tellingFields } from "./join-sql.ts";

const ROOT_ROWS = 10;

/** Writes chains as nested queries in Hasura's dialect, which select the keys and labels of their two ends. */
export function documentWriter(catalogs: CatalogLookup): (chain: Chain) => string {
  const named = hasuraNames(
    catalogs.tables.filter(({ fields }) => fields.length > 0),
    catalogs.references,
  );
  const typeOf = (table: Table): NamedTable => named.get(table) as NamedTable;
  const columnsOf = (table: Table): string[] => {
    const wanted = tellingFields(catalogs, table);
    const columns = [...typeOf(table).columns].flatMap(([column, { name }]) =>
      wanted.includes(name) ? column : [],
    );
    return columns.length > 0 ? columns : ["__typename"];
  };
  const nest = (field: string, lines: readonly string[]): string[] => [
    `${field} {`,
    ...lines.map((line) => `  ${line}`),
    "}",
  ];

  return (chain) => {
    const tables = [chain[0]?.route.start.table as Table, ...chain.map(endOf)];
    const nested = chain.reduceRight(
      (lines, { route, relations, holder }) => {
        const { table } = route.start;
        const relationship = typeOf(table).relationships.find(
          ({ reference: { relation, from, to }, isForward }) =>
            relation === relations[0] && (from !== to || isForward === (holder !== "to")),
        );
        return nest(relationship?.name ?? "", lines);
      },
      columnsOf(tables.at(-1) as Table),
    );
    const first = tables[0] as Table;
    const root = nest(`${typeOf(first).name}(limit: ${ROOT_ROWS})`, [...columnsOf(first), ...nested]);
    return nest("query", root).join("\n");
  };
}
