import type { Adapter, DeclaredRelation } from "../adapter/adapter.ts";
import type { Table } from "../catalog/catalog.ts";
import { chunks } from "../values/lists.ts";
import type { Row } from "../values/value.ts";

export interface FixtureTable extends Omit<Table, "rows"> {
  readonly rows: readonly Row[];
}

/** A small source as plain data. */
export interface Fixture {
  readonly tables: readonly FixtureTable[];
  readonly relations?: readonly DeclaredRelation[];
}

const PAGE_ROWS = 1000;

/** The least that an adapter can be: two methods, over rows in memory. */
export function memoryAdapter({ tables, relations = [] }: Fixture): Adapter {
  return {
    introspect: () => ({ tables: tables.map((table) => ({ ...table, rows: table.rows.length })), relations }),
    scan: ({ table }) =>
      chunks(
        tables.find(({ name, schema }) => name === table.name && schema === table.schema)?.rows ?? [],
        PAGE_ROWS,
      ),
  };
}
