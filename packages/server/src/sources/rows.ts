import type { Condition, Key, Row, RowQuery, Table } from "@metamaps/core";
import {
  CatalogLookup,
  defaultFields,
  isOfType,
  isProblem,
  keyText,
  labelFields,
  throwProblems,
  usableKey,
  valuesOf,
} from "@metamaps/core/internal";
import { encodeValue, valueText } from "@metamaps/core/values";
import type { JobSources } from "../jobs/job.ts";

const MOST_TABLES_SEARCHED = 100;
const MOST_WORDS = 8;
const MOST_DETAILS_READ = 8;
const MOST_ROWS_FOLDED = 20_000;

export interface FoundRow {
  readonly table: string;
  readonly key: Key;
  readonly label: string;
  /** Tells it from other rows with the same label. */
  readonly detail?: string | undefined;
}

interface Search {
  readonly table?: string | undefined;
  readonly text: string;
  readonly limit: number;
}

/** The one source's tables, with the keys that its profile found. */
export function tablesOf({ connection, profile }: JobSources): CatalogLookup {
  return new CatalogLookup({ source: profile || connection.catalog() });
}

export function findTable(tables: CatalogLookup, name: string): Table {
  const found = tables.table(name);
  if (isProblem(found)) throwProblems([{ ...found, path: ["table"] }]);
  return found as Table;
}

/** A condition that a text field contains this text, in any letter case. */
export function containing(field: string, text: string): Condition {
  return { [field]: { _ilike: `%${text.replace(/[%_\\]/g, "\\$&")}%` } };
}

/** A table's first rows, without bulky values and whatever looks like a secret. */
export async function sampleRows(
  sources: JobSources,
  table: string,
  limit: number,
): Promise<{ fields: string[]; rows: Row[] }> {
  const fields = defaultFields(findTable(tablesOf(sources), table));
  return {
    fields,
    rows: await sources.connection.query({ table, fields, orderBy: "any", limit }, sources.call),
  };
}

/** Rows whose label holds every word of the text, or whose key is the text: up to `limit` of each table, closest first. */
export async function searchRows(
  sources: JobSources,
  { table: only, text, limit }: Search,
): Promise<{ rows: FoundRow[]; isComplete: boolean }> {
  const { connection, profile, call } = sources;
  const known = tablesOf(sources);
  const tables = only
    ? [findTable(known, only)]
    : known.tables.filter(({ access }) => !access || access.kind === "root");
  const words = text.toLowerCase().split(/\s+/).filter(Boolean);
  const found: FoundRow[] = [];
  let isComplete = tables.length <= MOST_TABLES_SEARCHED;

  for (const table of tables.slice(0, MOST_TABLES_SEARCHED)) {
    const key = usableKey(table);
    if (!key) continue;
    const label = labelFields(known, table);
    const holds = (word: string): Condition => ({ _or: label.map((field) => containing(field, word)) });
    const others = defaultFields(table)
      .filter((field) => ![...key, ...label].includes(field))
      .slice(0, MOST_DETAILS_READ);
    const hasKey = key.length === 1 ? equalling(table, key, [text.trim()]) : [];
    const query = (choices: readonly Condition[], most: number): RowQuery => ({
      table: known.nameOf(table),
      fields: [...key, ...label, ...others],
      where: { _or: [...choices, ...hasKey] },
      limit: most,
    });
    const byWords = words.length <= MOST_WORDS ? { _and: words.map(holds) } : holds(words.join(" "));
    const rows = await connection.query(query([byWords], limit + 1), { ...call, profile });
    if (rows.length > limit) isComplete = false;
    // An exact match may lie past the limit.
    const exact = label.length === 1 ? equalling(table, label, spellingsOf(text)) : [];
    const best = rows.length > limit ? await connection.query(query(exact, limit), { ...call, profile }) : [];
    // No source is asked to ignore accents, so where nothing matches, a small table's labels are compared here.
    const isSmall =
      rows.length === 0 && label.length > 0 && (table.rows ?? Infinity) <= MOST_ROWS_FOLDED && !table.served;
    const all = isSmall
      ? await connection.query({ ...query([], MOST_ROWS_FOLDED), where: undefined }, { ...call, profile })
      : [];
    const alike = all.filter((row) => {
      const plain = withoutAccents(valuesOf(row, label).map(valueText).join(" "));
      return words.every((word) => plain.includes(withoutAccents(word)));
    });
    if (alike.length > limit) isComplete = false;
    const distinct = new Map(
      [...best, ...rows, ...alike.slice(0, limit)].map((row) => [keyText(valuesOf(row, key)), row]),
    );
    const ofTable = Array.from(distinct.values(), (row): FoundRow => {
      const spell = (names: string[]): string =>
        valuesOf(row, names)
          .flatMap((value) => (value === null ? [] : typeof value === "string" ? value : valueText(value)))
          .join(" ");
      const twins = [...distinct.values()].filter(
        (other) => keyText(valuesOf(other, label)) === keyText(valuesOf(row, label)),
      );
      const telling = [...others, ...key].filter((field) => twins.some((twin) => twin[field] !== row[field]));
      const detail = telling
        .slice(0, 2)
        .map((field) => `${field} ${spell([field]).slice(0, 40) || "none"}`)
        .join(" · ");
      return {
        table: known.nameOf(table),
        key: valuesOf(row, key),
        label: spell(label) || spell(key),
        ...(detail && { detail }),
      };
    });
    found.push(...closestFirst(ofTable, words).slice(0, limit));
  }
  return { rows: closestFirst(found, words), isComplete };
}

function withoutAccents(text: string): string {
  return text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

/** A condition that a field is one of those texts that it could hold, if there are any. */
function equalling({ fields }: Table, [name = ""]: readonly string[], texts: readonly string[]): Condition[] {
  const type = fields.find((field) => field.name === name)?.type ?? "any";
  const values = texts.map((text) => encodeValue(type, text)).filter((value) => isOfType(type, value));
  return values.length > 0 ? [{ [name]: { _in: values } }] : [];
}

/** The usual ways to write a name, since no source is asked for equality that ignores case. */
function spellingsOf(text: string): string[] {
  const lower = text.toLowerCase();
  const capitalised = [/^./u, /(?<=^|\s)./gu].map((at) =>
    lower.replace(at, (letter) => letter.toUpperCase()),
  );
  return [...new Set([text, lower, text.toUpperCase(), ...capitalised])];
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
