import type { Catalog, Field, Table } from "../catalog/catalog.ts";
import { CatalogLookup } from "../catalog/lookup.ts";
import { findField } from "../catalog/table.ts";
import { namedValueFields, type Sensitivity } from "../privacy/fields.ts";
import type { RowQuery } from "../query/query.ts";
import { resolveQueries } from "../query/resolve-query.ts";
import type { ResolvedQuery } from "../query/resolved.ts";
import { sensitiveFieldsOf } from "../query/sensitive-fields.ts";
import { QueryChecker } from "../query/variables.ts";
import { pick, type Row, type Value } from "../values/value.ts";
import { Censor } from "./censor.ts";
import { rowMasker } from "./redact.ts";

// Masking is enough for a reader who only looks. One who writes the queries could ask "does it start with A?",
// so what they write is first checked against guarded catalogs.

/** The same catalogs, with every private field marked, and without anything that a profile saw of its values. */
export function guardedCatalogs(catalogs: CatalogLookup): CatalogLookup {
  const partOf = (source: string): Catalog => ({
    version: 1,
    tables: catalogs.tables
      .filter((table) => table.source === source)
      .map((table) => guardedTable(catalogs, table)),
    relations: catalogs.references
      .filter(({ from }) => from.source === source)
      .map(({ relation }) => relation),
    findings: [],
  });
  const parts = Object.fromEntries(catalogs.sources.map((source) => [source, partOf(source)]));
  return new CatalogLookup(parts, { isGuarded: true });
}

function guardedTable(catalogs: CatalogLookup, table: Table): Table {
  const kinds = new Map<string, Sensitivity>(sensitiveFieldsOf(catalogs, table));
  // A query may leave out the field that says what such a value is.
  for (const name of namedValueFields(table.fields.map((field) => field.name)))
    if (["text", "json", "any"].includes(findField(table, name)?.type ?? "")) kinds.set(name, "secret");
  const guard = <F extends Field>(field: F, sensitive = kinds.get(field.name)): F =>
    sensitive ? { ...field, sensitive, min: undefined, max: undefined, frequent: undefined } : field;
  const matchedFields = table.matchedFields?.map((field) => guard(field, kinds.get(field.standsFor)));
  return {
    ...table,
    fields: table.fields.map((field) => guard(field)),
    ...(matchedFields && { matchedFields }),
  };
}

/** Refuses a query that tests a private field. Otherwise it has the rows read, and masks them. */
export async function discloseRows(
  guarded: CatalogLookup,
  query: RowQuery,
  read: () => Promise<readonly Row[]>,
): Promise<Row[]> {
  const [resolved] = resolveQueries(new QueryChecker(guarded), query) as [ResolvedQuery];
  const rows = await read();
  const censor = new Censor();
  const learn = learner(resolved, censor);
  // Every name is learnt before any text is sifted for it.
  return rows.map(learn).map((mask) => mask());
}

/** Tells the censor a row's private values and those of its nested rows, and gives the function that masks them. */
function learner(query: ResolvedQuery, censor: Censor): (row: Row) => () => Row {
  const inner = new Map([...query.nested, ...query.measured].map((one) => [one.name, learner(one, censor)]));
  const sensitive = new Map(
    query.selected.flatMap((name) => {
      const kind = findField(query.results, name)?.sensitive;
      return kind ? [[name, kind] as const] : [];
    }),
  );
  const mask = rowMasker({ data: query.selected, sensitive }, censor);
  return (row) => {
    const words = [...sensitive.keys()].flatMap((name) => censor.learn(name, row[name] ?? null));
    const nested = [...inner].map(([name, learn]): [string, () => Value] => {
      const value = row[name] ?? null;
      if (!Array.isArray(value)) return [name, value === null ? () => null : learn(value as Row)];
      const masks = (value as Row[]).map(learn);
      return [name, () => masks.map((one) => one())];
    });
    const own = pick(
      row,
      Object.keys(row).filter((name) => !inner.has(name)),
    );
    return () => ({ ...mask(own, words), ...Object.fromEntries(nested.map(([name, one]) => [name, one()])) });
  };
}
