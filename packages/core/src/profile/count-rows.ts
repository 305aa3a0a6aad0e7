import type { Catalog, Table } from "../catalog/catalog.ts";
import type { Fetcher } from "../fetch/fetcher.ts";
import type { TaskOptions } from "../graph/graph.ts";
import { not } from "../steps/predicate.ts";

/** The declared keys and relations of all sources, with each table's rows and each field's values counted. */
export async function countRows(fetcher: Fetcher, { onProgress }: TaskOptions): Promise<Catalog> {
  const { tables, references, sources } = fetcher.catalogs;
  const isSeveral = sources.length > 1;
  const counted: Table[] = [];
  for (const table of tables) {
    onProgress?.({
      stage: "profile",
      message: `Counting ${table.name}`,
      done: counted.length,
      total: tables.length,
    });
    const { source, rowsEstimated: _estimated, ...rest } = table;
    const rows = await fetcher.count(table);
    const fields = [];
    for (const field of table.fields) {
      const notNull =
        field.nullable === false ? rows : await fetcher.count(table, not({ op: "null", field: field.name }));
      fields.push({ ...field, notNull });
    }
    counted.push({ ...rest, ...(isSeveral && { source }), rows, fields });
  }
  const relations = references.map(({ relation, from, to }) => ({
    ...relation,
    ...(isSeveral && { fromSource: from.source, toSource: to.source }),
  }));
  return { version: 1, tables: counted, relations, findings: [] };
}
