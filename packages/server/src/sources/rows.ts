import type { Catalog, Key, Predicate, Row, Table } from "@metamaps/core";
import {
  and,
  defaultFields,
  defaultLabel,
  type Fetcher,
  isIn,
  isProblem,
  keyText,
  NEVER,
  or,
  throwProblems,
  usableKey,
  valuesOf,
} from "@metamaps/core/internal";
import { valueText } from "@metamaps/core/values";

const MOST_TABLES_SEARCHED = 100;
const MOST_WORDS = 8;

export interface FoundRow {
  readonly table: string;
  readonly key: Key;
  readonly label: string;
}

export function findTable({ catalogs }: Fetcher, name: string): Table {
  const found = catalogs.table(name);
  if (isProblem(found)) throwProblems([{ ...found, path: ["table"] }]);
  return found as Table;
}

/** A table's first rows, without bulky values and whatever looks like a secret. */
export async function sampleRows(
  fetcher: Fetcher,
  table: Table,
  limit: number,
): Promise<{ fields: string[]; rows: Row[] }> {
  const fields = defaultFields(table);
  const rows = await fetcher.rows({ table, fields, limit });
  return {
    fields,
    rows: rows.map((row) => Object.fromEntries(fields.map((name) => [name, row[name] ?? null]))),
  };
}

/** Rows whose label holds every word of the text, or whose key is the text: up to `limit` of each table, closest first. */
export async function searchRows(
  fetcher: Fetcher,
  profile: Catalog | undefined,
  only: Table | undefined,
  text: string,
  limit: number,
): Promise<{ rows: FoundRow[]; isComplete: boolean }> {
  const { catalogs } = fetcher;
  const tables = only ? [only] : catalogs.tables.filter(({ access }) => !access || access.kind === "root");
  const words = text.toLowerCase().split(/\s+/).filter(Boolean);
  const found: FoundRow[] = [];
  let isComplete = tables.length <= MOST_TABLES_SEARCHED;
  for (const table of tables.slice(0, MOST_TABLES_SEARCHED)) {
    const profiled = profile?.tables.find(
      ({ name, schema }) => name === table.name && schema === table.schema,
    );
    const key = usableKey(profiled ?? table);
    if (!key) continue;
    const references = catalogs.referencesFrom(table).flatMap(({ relation }) => relation.fromFields);
    const label = defaultLabel(table, (field) => references.includes(field));
    const holds = (value: string): Predicate => or(label.map((field) => ({ op: "contains", field, value })));
    const hasKey = key.length === 1 ? isIn(table, key, [[text.trim()]]) : NEVER;
    const where = or([words.length <= MOST_WORDS ? and(words.map(holds)) : holds(words.join(" ")), hasKey]);
    const orderBy = key.map((field) => ({ field, direction: "asc" as const }));
    const fields = [...new Set([...key, ...label])];
    const rows = await fetcher.rows({ table, fields, where, orderBy, limit: limit + 1 });
    if (rows.length > limit) isComplete = false;
    // An exact match may lie past the limit.
    const exact = or([label.length === 1 ? isIn(table, label, spellingsOf(text)) : NEVER, hasKey]);
    const best =
      rows.length > limit ? await fetcher.rows({ table, fields, where: exact, orderBy, limit }) : [];
    const distinct = new Map([...best, ...rows].map((row) => [keyText(valuesOf(row, key)), row]));
    const ofTable = Array.from(distinct.values(), (row): FoundRow => {
      const spell = (names: string[]): string =>
        valuesOf(row, names)
          .flatMap((value) => (value === null ? [] : typeof value === "string" ? value : valueText(value)))
          .join(" ");
      return { table: catalogs.nameOf(table), key: valuesOf(row, key), label: spell(label) || spell(key) };
    });
    found.push(...closestFirst(ofTable, words).slice(0, limit));
  }
  return { rows: closestFirst(found, words), isComplete };
}

/** The usual ways to write a name, since no source is asked for equality that ignores case. */
function spellingsOf(text: string): Key[] {
  const lower = text.toLowerCase();
  const capitalised = [/^./u, /(?<=^|\s)./gu].map((at) =>
    lower.replace(at, (letter) => letter.toUpperCase()),
  );
  return [...new Set([text, lower, text.toUpperCase(), ...capitalised])].map((spelling) => [spelling]);
}

/** Rows whose label or key is the text, then those whose label starts with it, then the rest. */
function closestFirst(rows: readonly FoundRow[], words: readonly string[]): FoundRow[] {
  const text = words.join(" ");
  const distance = ({ label, key }: FoundRow): number => {
    const lower = label.toLowerCase();
    if (lower === text || key.join().toLowerCase() === text) return 0;
    return lower.startsWith(text) ? 1 : 2;
  };
  return rows.toSorted((a, b) => distance(a) - distance(b));
}
