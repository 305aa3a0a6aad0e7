import type { Table } from "../catalog/catalog.ts";
import type { CatalogLookup, Reference } from "../catalog/lookup.ts";
import { languageFieldOf, roleOf } from "../catalog/roles.ts";
import { findField, isUnique } from "../catalog/table.ts";
import { MetaMapsError } from "../errors/error.ts";
import type { Fetcher } from "../fetch/fetcher.ts";
import type { Row, Value } from "../values/value.ts";
import type { Condition } from "../view/language.ts";
import { bestName, nameCandidates, type OwnName } from "./naming.ts";
import { down, plain, type Step, up } from "./spelling.ts";

const MOST_TABLES = 48;
const SAMPLE_ROWS = 200;
const GOOD_NAME = 0.8;
const ENGLISH = /^(en([-_](us|gb))?|eng|english)$/i;

/** How a table's rows are named: by its own fields, or by those of a related row. */
export interface Name extends OwnName {
  readonly from?: Step & { readonly where?: Condition | undefined };
}

/** What is known of a source's main tables: their counts, a few of their rows, and their names. */
export class Survey {
  readonly catalogs: CatalogLookup;
  /** Those that are worth drawing, the most important first. */
  readonly tables: readonly Table[];
  readonly #fetcher: Fetcher;
  readonly #samples = new Map<Table, readonly Row[]>();
  readonly #names = new Map<Table, Name | undefined>();
  readonly #weights: ReadonlyMap<Table, number>;

  constructor(fetcher: Fetcher) {
    const { catalogs } = fetcher;
    this.#fetcher = fetcher;
    this.catalogs = catalogs;
    const usable = catalogs.tables.filter(
      (table) => table.rows && isRoot(table) && roleOf(catalogs, table) !== "housekeeping",
    );
    this.#weights = new Map(usable.map((table) => [table, weightOf(catalogs, table)]));
    this.tables = usable.sort((a, b) => (this.#weights.get(b) ?? 0) - (this.#weights.get(a) ?? 0));
  }

  /** Reads what it takes to name the rows of these tables. */
  async learnNames(tables: readonly Table[] = this.tables.slice(0, MOST_TABLES)): Promise<void> {
    for (const table of tables)
      if (!this.#names.has(table)) this.#names.set(table, await this.#findName(table));
  }

  nameOf(table: Table): Name | undefined {
    return this.#names.get(table);
  }

  sampleOf(table: Table): readonly Row[] {
    return this.#samples.get(table) ?? [];
  }

  /** From 0 to 1: how much of the source is about this table. */
  importanceOf(table: Table): number {
    return (this.#weights.get(table) ?? 0) / (this.#weights.get(this.tables[0] as Table) || 1);
  }

  parentsOf(table: Table): Reference[] {
    return plain(this.catalogs.referencesFrom(table)).filter(({ to }) => this.#weights.has(to));
  }

  childrenOf(table: Table): Reference[] {
    return plain(this.catalogs.referencesTo(table)).filter(({ from }) => this.#weights.has(from));
  }

  async #findName(table: Table): Promise<Name | undefined> {
    const own = await this.#ownName(table);
    if (own && own.merit >= GOOD_NAME) return own;
    const related: Name[] = [];
    const isOneToOne = ({ from, relation }: Reference): boolean => isUnique(from, relation.fromFields);
    const isPart = (reference: Reference): boolean =>
      isOneToOne(reference) && reference.from !== reference.to;
    const steps = [
      ...(own ? [] : this.parentsOf(table).filter(isPart).map(up)),
      ...this.childrenOf(table)
        .filter(({ from }) => roleOf(this.catalogs, from) === "detail")
        .map(down),
    ];
    for (const step of steps) {
      const language = isUnique(step.table, Object.values(step.on))
        ? null
        : languageFieldOf(step.table, this.parentsOf(step.table));
      const name = language === undefined ? undefined : await this.#ownName(step.table);
      if (!name || !/name|title|label/i.test(name.fields.join())) continue;
      const where = language
        ? { [language]: { _eq: await this.#languageOf(step.table, language) } }
        : undefined;
      related.push({
        ...name,
        merit: Math.max(name.merit, language ? GOOD_NAME : 0),
        qualifier: undefined,
        from: { ...step, where },
      });
    }
    return [own, ...related].reduce((best, name) => ((name?.merit ?? 0) > (best?.merit ?? 0) ? name : best));
  }

  async #ownName(table: Table): Promise<OwnName | undefined> {
    return bestName(this.catalogs, table, await this.#sample(table));
  }

  /** English where it can be told, and else the language that has most rows. */
  async #languageOf(table: Table, field: string): Promise<Value> {
    const reference = this.parentsOf(table).find(({ relation }) => relation.fromFields.includes(field));
    const [rows, key] = reference
      ? [await this.#sample(reference.to), reference.relation.toFields[0] ?? ""]
      : [await this.#sample(table), field];
    const english = rows.find((row) =>
      Object.values(row).some((value) => typeof value === "string" && ENGLISH.test(value)),
    );
    return english?.[key] ?? findField(table, field)?.frequent?.[0]?.value ?? rows[0]?.[key] ?? null;
  }

  async #sample(table: Table): Promise<readonly Row[]> {
    const known = this.#samples.get(table);
    if (known) return known;
    const isAlone = this.parentsOf(table).length + this.childrenOf(table).length === 0;
    const linked = [
      ...this.childrenOf(table).flatMap(({ relation }) => relation.toFields),
      // A lone table may be a list of edges, whose ends may be numbers.
      ...table.fields
        .filter(({ type }) => isAlone && type === "integer")
        .slice(0, 4)
        .map(({ name }) => name),
    ];
    const fields = [...new Set([...nameCandidates(this.catalogs, table), ...(table.key ?? []), ...linked])];
    const rows = await (isRoot(table) && fields.length > 0
      ? this.#fetcher.rows({ table, fields, limit: SAMPLE_ROWS })
      : Promise.resolve([])
    ).catch((error: unknown) => {
      // A table that cannot be read, such as a broken view, leaves the others readable.
      if (error instanceof MetaMapsError && ["permission-denied", "query-failed"].includes(error.code))
        return [];
      throw error;
    });
    this.#samples.set(table, rows);
    return rows;
  }
}

function isRoot({ access }: Table): boolean {
  return (access?.kind ?? "root") === "root";
}

/** A table matters by its own rows, and by the tables and rows that refer to it. Translations refer to much, and say little. */
function weightOf(catalogs: CatalogLookup, table: Table): number {
  const referrers = new Set(catalogs.referencesTo(table).map(({ from }) => from));
  const referring = [...referrers]
    .filter((from) => roleOf(catalogs, from) !== "detail")
    .reduce((sum, from) => sum + Math.log10(1 + (from.rows ?? 0)), 0);
  const share = { entity: 1, fact: 0.9, lookup: 0.6, detail: 0.5, housekeeping: 0 }[roleOf(catalogs, table)];
  return (
    (Math.log10(1 + (table.rows ?? 0)) + 1.5 * Math.sqrt(referring)) *
    share *
    (table.kind === "view" ? 0.4 : 1)
  );
}
