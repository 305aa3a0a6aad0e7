import type { Finding } from "../catalog/catalog.ts";
import type { CatalogLookup } from "../catalog/lookup.ts";
import { type Engine, sqlName, sqlTable, sqlValue } from "../export/sql-text.ts";
import { joinCondition, rowTests } from "../paths/join-sql.ts";
import { rowsOfFinding } from "./rows.ts";

/** The SQL that lists a finding's rows, as a person would write it. There is none across two sources. */
export function findingSql(
  catalogs: CatalogLookup,
  finding: Finding,
  engine: Engine | undefined,
): string | undefined {
  const rows = rowsOfFinding(catalogs, finding);
  const id = (name: string): string => sqlName(engine, name);
  const list = (names: readonly string[]): string => names.map(id).join(", ");
  const [fields, table] = [list(rows.fields) || "*", sqlTable(engine, rows.table)];
  const select = (alias: string, tests: readonly string[]): string =>
    `select ${fields}\nfrom ${table}${alias && ` as ${id(alias)}`}${tests.length > 0 ? `\nwhere ${tests.join("\n  and ")}` : ""}`;

  switch (rows.kind) {
    case "orphans": {
      const { relation, from, to } = rows.reference;
      if (from.source !== to.source) return undefined;
      const [child, parent] = [
        { table: from, alias: "child" },
        { table: to, alias: "parent" },
      ];
      const standIns = rows.standIns.map((value) => sqlValue(engine, value)).join(", ");
      const joins = joinCondition({ ...relation, where: {} }, child, parent, engine);
      return select(child.alias, [
        ...relation.fromFields.map((field) => `${id(field)} is not null`),
        ...rowTests(relation, child, engine),
        ...(standIns ? [`${list(relation.fromFields)} not in (${standIns})`] : []),
        `not exists (\n    select 1 from ${sqlTable(engine, to)} as ${id(parent.alias)} where ${joins})`,
      ]);
    }
    case "repeats": {
      const by = list(rows.by);
      return select("", [`(${by}) in (select ${by} from ${table} group by ${by} having count(*) > 1)`]);
    }
    case "filled":
      return select(
        "",
        rows.by.map((field) => `${id(field)} is not null`),
      );
    case "groups":
      return `select ${fields}, count(*)\nfrom ${table}\ngroup by ${fields}${rows.onlyRepeats ? "\nhaving count(*) > 1" : ""}`;
    case "all":
      return select("", []);
  }
}
