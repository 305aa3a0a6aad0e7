import type { Catalog } from "../catalog/catalog.ts";
import { MetaMapsError } from "../errors/error.ts";
import { quote, suggest } from "../errors/suggest.ts";
import type { Warning } from "../errors/warning.ts";
import { lookupOf } from "../model/whole-catalog.ts";
import { toDbml } from "./dbml.ts";
import { toDbt } from "./dbt.ts";
import { toHasuraApi, toHasuraYaml } from "./hasura.ts";
import { toMermaid } from "./mermaid.ts";
import { type SqlDialect, toSql } from "./sql.ts";
import { toTypescript } from "./typescript.ts";

const FORMATS = ["hasura", "hasura-yaml", "sql", "dbml", "mermaid", "dbt", "typescript"] as const;

export type ExportFormat = (typeof FORMATS)[number];

export interface ExportOptions {
  /** For `sql` and `dbt`. It defaults to `postgres`. */
  readonly dialect?: SqlDialect | undefined;
  /** Told of each relation that a format with no comments cannot hold. */
  readonly onWarning?: ((warning: Warning) => void) | undefined;
}

/** A catalog's keys and relations as text for another tool. Pure. */
export function exportCatalog(catalog: Catalog, format: ExportFormat, options: ExportOptions = {}): string {
  const catalogs = lookupOf(catalog);
  const leaveOut = (message: string): void => options.onWarning?.({ code: "not-exported", message });
  switch (format) {
    case "hasura":
      return toHasuraApi(catalogs, leaveOut);
    case "hasura-yaml":
      return toHasuraYaml(catalogs, leaveOut);
    case "sql":
      return toSql(catalogs, options.dialect ?? "postgres");
    case "dbml":
      return toDbml(catalogs);
    case "dbt":
      return toDbt(catalogs, options.dialect ?? "postgres", leaveOut);
    case "mermaid":
      return toMermaid(catalogs);
    case "typescript":
      return toTypescript(catalogs, leaveOut);
    default:
      throw new MetaMapsError("invalid-option", `There is no export to ${quote(format)}.`, {
        hint: suggest(String(format), FORMATS),
      });
  }
}
