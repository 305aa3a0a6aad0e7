import type { CatalogLookup } from "../../catalog/lookup.ts";
import { append } from "../../values/lists.ts";
import { namesOf } from "../names/table-names.ts";
import type { Column } from "../read/column.ts";
import { columnsNamed, type Survey } from "../read/survey.ts";
import { joinsInViews } from "./view-joins.ts";

/** A relation that the source declares, or one that is believed to some degree. */
export interface Link {
  readonly from: Survey;
  readonly to: Survey;
  readonly columns: readonly Column[];
  readonly toColumns: readonly Column[];
  readonly isFromKey: boolean;
}

/** What holds for a whole schema, and bears on each of its joins. */
export interface SchemaFacts {
  readonly tables: number;
  readonly tableRoots: ReadonlySet<string>;
  /** From 0 to 1: how far its fields are named for what they refer to. The lack of a name counts only that far. */
  readonly naming: number;
  readonly declared: readonly Link[];
  /** For each table, the roots of the names that declared relations call it by. */
  readonly calledBy: ReadonlyMap<Survey, readonly string[]>;
  /** The share of its tables that a declared relation joins. */
  readonly declaring: number;
  readonly viewJoins: ReadonlyMap<Column, readonly Column[]>;
}

export function factsOf(surveys: readonly Survey[], catalogs: CatalogLookup): SchemaFacts {
  const tables = surveys.map(({ table }) => table).filter(({ kind }) => kind !== "view");
  const shareOf = (test: (table: Survey["table"]) => boolean): number =>
    tables.filter(test).length / Math.max(1, tables.length);
  const tableRoots = new Set(surveys.map(({ table }) => namesOf(table).root).filter(Boolean));
  const named = shareOf((table) =>
    table.fields.some((field) => {
      const { isId, root } = namesOf(table).field(field.name);
      return isId || tableRoots.has(root);
    }),
  );
  const surveyOf = new Map(surveys.map((survey) => [survey.table, survey]));
  const declared = catalogs.references.flatMap(({ relation: { fromFields, toFields, via }, ...ends }) => {
    const [from, to] = [surveyOf.get(ends.from), surveyOf.get(ends.to)];
    if (!from || !to) return [];
    const [columns = [], toColumns = []] = [columnsNamed(from, fromFields), columnsNamed(to, toFields)];
    return [
      { from, to, columns, toColumns, isFromKey: !via && fromFields.join() === from.table.key?.join() },
    ];
  });
  const calledBy = new Map<Survey, string[]>();
  for (const { from, to, columns } of declared) {
    const root = columns.length === 1 && namesOf(from.table).field(columns[0]?.field.name ?? "").root;
    if (root && from !== to) append(calledBy, to, root);
  }
  return {
    tables: tables.length,
    tableRoots,
    naming: Math.min(1, 2 * named),
    declared,
    calledBy,
    declaring: shareOf(
      (table) => catalogs.referencesFrom(table).length + catalogs.referencesTo(table).length > 0,
    ),
    viewJoins: joinsInViews(surveys),
  };
}
