import * as z from "zod";
import type { Field, Table } from "../catalog/catalog.ts";
import { MetaMapsError } from "../errors/error.ts";
import { listNames, quote } from "../errors/suggest.ts";
import { validate } from "../errors/validate.ts";
import type { Warning } from "../errors/warning.ts";
import { describeReference, flatName } from "../export/references.ts";
import type { Fetcher } from "../fetch/fetcher.ts";
import type { ResolvedPlan } from "../plan/plan-types.ts";
import { copyMaskingFor } from "../publish/rows.ts";
import { ALWAYS } from "../steps/predicate.ts";
import { counted } from "../values/count.ts";
import type { TaskOptions } from "../values/task.ts";
import { loadsOf, readShare } from "./copy.ts";
import { csvFormat } from "./csv.ts";
import type { Format } from "./format.ts";
import type { ScriptEngine } from "./literals.ts";
import { type Soundness, soundnessOf } from "./orphans.ts";
import { type Seed, seedsOf } from "./seeds.ts";
import { mysqlScript, postgresScript } from "./server-scripts.ts";
import { sqliteScript } from "./sqlite-script.ts";
import { Subset, type Tie } from "./subset.ts";

export { keysAlone } from "./seeds.ts";

export interface ExtractSettings {
  /** `sql` is a script for the source's own engine, `sqlite` one that fills a new SQLite file, and `csv` a file for each table. */
  readonly format: "sql" | "sqlite" | "csv";
  /** Gets the text in pieces, and is waited for. A script's are whole statements, and only CSV has a `file`. */
  readonly write: (text: string, file?: string) => unknown;
  /** Replaces personal and secret values with made-up ones of the same type, which still join. */
  readonly redact?: boolean | undefined;
}

export interface Extracted {
  /** How many rows of each table were copied. */
  readonly tables: Readonly<Record<string, number>>;
  /** For each relation, by name, how many different references lead to no row in the source either. */
  readonly orphans: Readonly<Record<string, number>>;
  readonly warnings: readonly Warning[];
}

export function checkExtract(
  options: ExtractSettings & { readonly view?: unknown; readonly from?: unknown },
): void {
  const settings = z
    .looseObject({ format: z.enum(["sql", "sqlite", "csv"]), write: z.function() })
    .refine(({ view, from }) => !view || !from, { path: ["from"], error: 'Give "view" or "from", not both' });
  validate(settings, options, "invalid-option");
}

/** Finds the rows by their keys alone, and then reads them whole, in an order in which they load. */
export async function extract(
  fetcher: Fetcher,
  plan: ResolvedPlan | undefined,
  { format: kind, write, redact = false, signal, onProgress }: ExtractSettings & TaskOptions,
): Promise<Extracted> {
  const { catalogs } = fetcher;
  const report = (purpose: string): void =>
    onProgress?.({ stage: "fetch", message: `Reading the ${purpose}` });
  const warnings: Warning[] = [...(plan?.warnings ?? [])];
  const dialectOf = (table: Table) => fetcher.sourceOf(table).capabilities?.dialect;
  const chosen = plan ? await seedsOf({ plan, fetcher, report, signal }, warnings) : everything(fetcher);
  const subset = new Subset(fetcher);
  await subset.gather(chosen, ({ name }) => report(`keys of ${name}`));
  const tables = subset.shares.map(({ table }) => table);
  if (tables.length === 0)
    throw new MetaMapsError("empty-source", "No rows are chosen, so there is nothing to extract.", {
      hint: plan ? "Loosen the view's filters." : "Check that the source's tables have rows.",
    });
  const soundness = new Map(subset.ties.map((tie) => [tie, soundnessOf(subset, tie)]));

  const engine = kind === "csv" ? undefined : kind === "sqlite" ? "sqlite" : scriptEngine(tables, dialectOf);
  const views = tables.filter(
    (table) => table.kind === "view" && engine !== "sqlite" && engine !== undefined,
  );
  if (views.length > 0)
    throw new MetaMapsError(
      "unsupported",
      `A script cannot load rows into a view: ${listNames(views.map(({ name }) => name))}.`,
      {
        hint: "Choose rows of its tables, or extract to a .sqlite file or a folder.",
      },
    );
  const formats: Record<ScriptEngine, () => Format> = {
    postgres: () => postgresScript(tables),
    mysql: () => mysqlScript(tables),
    sqlite: () =>
      sqliteScript({
        catalogs,
        tables: catalogs.tables.filter(
          (table) => tables.includes(table) || (table.kind !== "view" && table.fields.length > 0),
        ),
        soundness,
        isFromSqlite: (table) => dialectOf(table) === "sqlite",
        isNew: kind === "sqlite",
      }),
  };
  const format = engine ? formats[engine]() : csvFormat(catalogs);

  const masking = await copyMaskingFor(catalogs, tables, redact, (table) => {
    report(`personal fields of ${table.name}`);
    const share = subset.shares.find((one) => one.table === table);
    return share ? readShare({ fetcher, subset, retype: (_, field) => field }, share) : [];
  });
  const retype = (table: Table, field: Field): Field => {
    const isSameEngine = dialectOf(table) === engine && !masking.looksInto(table, field);
    return (isSameEngine && fetcher.sourceOf(table).capabilities?.verbatim?.(field)) || field;
  };
  const counts = new Map(tables.map((table) => [table, 0]));
  for (const { text, file } of format.start()) await write(text, file);
  const copying = { fetcher, subset, retype, disclose: masking.disclose, checksEachRow: engine === "mysql" };
  for await (const load of loadsOf(copying)) {
    for (const { table, rows } of load.kind === "together"
      ? load.batches
      : load.kind === "rows"
        ? [load.batch]
        : []) {
      counts.set(table, (counts.get(table) ?? 0) + rows.length);
      report(`rows of ${table.name}`);
    }
    for (const { text, file } of format.write(load)) await write(text, file);
  }
  for (const { text, file } of format.end()) await write(text, file);

  const orphaned = [...soundness].filter(([, { orphans }]) => orphans > 0);
  return {
    tables: Object.fromEntries([...counts].map(([table, count]) => [flatName(catalogs, table), count])),
    orphans: Object.fromEntries(orphaned.map(([{ relation }, { orphans }]) => [relation.name, orphans])),
    warnings: [
      ...warnings,
      ...tables.flatMap((table) =>
        plan?.nodes.some((node) => node.table === table) ? [] : (table.warnings ?? []),
      ),
      ...orphaned.map(([tie, found]) => orphanWarning(tie, found, engine)),
      ...unfollowed(fetcher, tables),
      ...format.warnings(),
      ...masking.warnings,
    ],
  };
}

/** A view only repeats its tables, unless views are all that there is. */
function everything({ catalogs: { tables } }: Fetcher): Seed[] {
  const stored = tables.filter(({ kind }) => kind !== "view");
  return (stored.length > 0 ? stored : tables).map((table) => ({ table, where: ALWAYS }));
}

/** Rows of several sources, or of one that loads no scripts, get SQLite's, which makes its own tables. */
function scriptEngine(
  tables: readonly Table[],
  dialectOf: (table: Table) => string | undefined,
): ScriptEngine {
  const first = tables[0] as Table;
  const dialect = tables.every(({ source }) => source === first.source) ? dialectOf(first) : undefined;
  return dialect === "postgres" || dialect === "mysql" ? dialect : "sqlite";
}

function orphanWarning(tie: Tie, { orphans }: Soundness, engine: ScriptEngine | undefined): Warning {
  const isRefused = tie.relation.origin === "declared" && (engine === "postgres" || engine === "mysql");
  const outcome = isRefused
    ? "A database that enforces this key will refuse those rows."
    : "Those rows are copied as they are.";
  const message = `${describeReference(tie)} has ${counted(orphans, "value")} with no row, in the source too. ${outcome}`;
  return { code: "orphans", message };
}

function unfollowed({ catalogs }: Fetcher, tables: readonly Table[]): Warning[] {
  const names = catalogs.references.flatMap(({ from, relation: { via } }) =>
    via !== undefined && tables.includes(from) ? quote(`${from.name}.${via}`) : [],
  );
  const message = `These links are in no field, so the copy does not hold them: ${names.join(", ")}.`;
  return names.length > 0 ? [{ code: "unfollowed-links", message }] : [];
}
