import type { Problem } from "../errors/error.ts";
import { listNames, quote, suggest } from "../errors/suggest.ts";
import { append } from "../values/lists.ts";
import type { Catalog, Relation, Table } from "./catalog.ts";
import { qualifiedName } from "./table.ts";

/** The name of a source that was opened without one. */
export const ONLY_SOURCE = "source";

/** A relation with the tables at its ends. */
export interface Reference {
  readonly relation: Relation;
  readonly from: Table;
  readonly to: Table;
}

/** A table that is known by its two references, in the order of that key. */
export interface Junction {
  readonly table: Table;
  readonly sides: readonly [Reference, Reference];
}

/** Finds tables and relations by name across the catalogs of several sources. Each table names its source. */
export class CatalogLookup {
  readonly sources: readonly string[];
  readonly tables: readonly Table[];
  readonly references: readonly Reference[];
  /** The input is a stranger's, who may be shown `sensitive` fields masked, and may not test them in any way. */
  readonly isGuarded: boolean;
  readonly #named = new Map<string, Table[]>();
  readonly #outgoing = new Map<Table, Reference[]>();
  readonly #incoming = new Map<Table, Reference[]>();

  constructor(catalogs: Readonly<Record<string, Catalog>>, { isGuarded = false } = {}) {
    this.isGuarded = isGuarded;
    const entries = Object.entries(catalogs);
    this.sources = Object.keys(catalogs);
    this.tables = entries.flatMap(([source, { tables }]) => tables.map((table) => ({ ...table, source })));
    for (const table of this.tables) {
      for (const name of new Set([table.name, qualifiedName(table)])) append(this.#named, name, table);
    }
    this.references = entries.flatMap(([source, { relations }]) =>
      relations.flatMap((relation) => {
        const [from] = this.#find(relation.from, relation.fromSource ?? source);
        const [to] = this.#find(relation.to, relation.toSource ?? source);
        return from && to ? [{ relation, from, to }] : [];
      }),
    );
    for (const reference of this.references) {
      append(this.#outgoing, reference.from, reference);
      append(this.#incoming, reference.to, reference);
    }
  }

  /** With no source named, a table is found in whichever source has it; in another letter case, if only one fits. */
  table(name: string, source?: string): Table | Problem {
    if (source !== undefined && !this.sources.includes(source)) {
      return {
        code: "unknown-source",
        message: `There is no source ${quote(source)}.`,
        hint: suggest(source, this.sources),
      };
    }
    const exact = this.#find(name, source);
    const alike = exact.length > 0 ? [] : this.#findInAnyCase(name, source);
    const found = alike.length === 1 ? alike : exact.length > 0 ? exact : this.#findByAlias(name, source);
    const [first] = found;
    if (!first) {
      const known = this.tables.filter((table) => source === undefined || table.source === source);
      const hint = suggest(name, [...new Set(known.map((table) => this.nameOf(table)))]);
      return { code: "unknown-table", message: `There is no table ${quote(name)}.`, hint };
    }
    if (found.length === 1) return first;
    const sources = [...new Set(found.map((table) => table.source ?? ""))];
    const hint =
      sources.length > 1
        ? `Set "source" to one of ${listNames(sources)}.`
        : `Name its schema: ${listNames(found.map(qualifiedName))}.`;
    return { code: "ambiguous-table", message: `Several tables are called ${quote(name)}.`, hint };
  }

  /** `schema.name` only where two schemas share the name. */
  nameOf(table: Table): string {
    return this.#find(table.name, table.source).length > 1 ? qualifiedName(table) : table.name;
  }

  referencesFrom(table: Table): readonly Reference[] {
    return this.#outgoing.get(table) ?? [];
  }

  referencesTo(table: Table): readonly Reference[] {
    return this.#incoming.get(table) ?? [];
  }

  /** Django and Rails give a junction an id of its own. It is one still, if its pair is unique and it holds no text. */
  junctionsOf(table: Table): Junction[] {
    const key = table.key ?? [];
    const byKey = this.#junctionsBy(table, key);
    if (byKey.length > 0 || key.length > 1) return byKey;
    const isOnlyALink = (pair: readonly string[]): boolean =>
      table.fields.every(({ name, type }) => type !== "text" || key.includes(name) || pair.includes(name));
    return (table.uniques ?? []).filter(isOnlyALink).flatMap((pair) => this.#junctionsBy(table, pair));
  }

  #junctionsBy(table: Table, key: readonly string[]): Junction[] {
    const position = ({ relation }: Reference): number =>
      relation.fromFields.reduce((sum, name) => sum + key.indexOf(name), 0) / relation.fromFields.length;
    const inKey = this.referencesFrom(table)
      .filter(
        ({ relation: { fromFields, each, where } }) => !each && !where && fromFields.length < key.length,
      )
      .filter(
        ({ relation: { fromFields } }) =>
          fromFields.length > 0 && fromFields.every((name) => key.includes(name)),
      )
      .sort((a, b) => position(a) - position(b));
    return inKey.flatMap((first, i) =>
      inKey
        .slice(i + 1)
        .filter(
          (second) =>
            new Set([...first.relation.fromFields, ...second.relation.fromFields]).size === key.length,
        )
        .map((second) => ({ table, sides: [first, second] as const })),
    );
  }

  #findInAnyCase(name: string, source: string | undefined): Table[] {
    const spellings = [...this.#named.keys()].filter((known) => known.toLowerCase() === name.toLowerCase());
    return spellings.flatMap((spelling) => this.#find(spelling, source));
  }

  #findByAlias(name: string, source: string | undefined): Table[] {
    return this.tables.filter(
      (table) => table.aliases?.includes(name) && (source ?? table.source) === table.source,
    );
  }

  #find(name: string, source: string | undefined): Table[] {
    return (this.#named.get(name) ?? []).filter((table) => source === undefined || table.source === source);
  }
}

export function isOnlySource({ sources }: CatalogLookup): boolean {
  return sources.length === 1 && sources[0] === ONLY_SOURCE;
}

export function isProblem(found: Table | Problem): found is Problem {
  return "code" in found;
}
