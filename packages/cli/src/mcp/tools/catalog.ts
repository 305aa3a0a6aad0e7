import type { Field, Table } from "@metamaps/core";
import { type CatalogLookup, nearMatches, type Reference, wordsOf } from "@metamaps/core/internal";
import * as z from "zod";
import { pageOf, shortened } from "../paging.ts";
import { defineTool, offset, source } from "../tool.ts";

const TABLES_A_PAGE = 50;
const PARTS_A_PAGE = 100;
const MOST_MATCHES = 8;
const MOST_VALUES = 5;

export const searchCatalog = defineTool({
  name: "search_catalog",
  title: "Search the catalog",
  description:
    "Start here. Finds the tables whose names, fields, descriptions or commonest values match some words, best first. With no text, it lists every table. A role of 'fact' marks events and junctions. To search the rows themselves, use run_query.",
  input: z.strictObject({ text: z.string().max(200).optional().describe("Such as: invoice total"), offset }),
  async answer(sources, { text = "", offset }) {
    const { catalogs } = await sources.profiled();
    const words = wordsOf(text);
    const found = catalogs.tables
      .map((table) => ({ table, ...matchOf(table, words) }))
      .filter(({ score }) => words.length === 0 || score > 0)
      .sort((a, b) => b.score - a.score)
      .map(({ table, matches }) => ({
        ...headingOf(catalogs, table),
        ...(matches.length > 0 && { matches }),
      }));
    const { items, nextOffset } = pageOf(found.slice(offset), offset, TABLES_A_PAGE);
    const hint = found.length === 0 ? "Nothing matches. Leave the text out to list every table." : undefined;
    return { json: { total: found.length, tables: items, nextOffset, hint } };
  },
});

export const describeTable = defineTool({
  name: "describe_table",
  title: "Describe a table",
  description:
    "A table's key, its fields with their types, ranges and commonest values, its relations in both directions with the evidence for those that were inferred, and any faults in its data. Read it before you query the table.",
  input: z.strictObject({ table: z.string(), source, offset }),
  async answer(sources, input) {
    const { catalogs, profile } = await sources.profiled();
    const table = await sources.table(input);
    const findings = profile.findings.filter(
      (finding) => catalogs.table(finding.table, finding.source) === table,
    );
    const references = new Set([...catalogs.referencesFrom(table), ...catalogs.referencesTo(table)]);
    const parts: [list: string, item: unknown][] = [
      ...table.fields.map((field): [string, unknown] => ["fields", fieldOf(table, field, sources.redact)]),
      ...[...references].map((one): [string, unknown] => ["relations", relationOf(catalogs, one)]),
      ...findings.map(({ message }): [string, unknown] => ["findings", message]),
    ];
    const { items, nextOffset } = pageOf(parts.slice(input.offset), input.offset, PARTS_A_PAGE);
    const lists: Record<string, unknown[]> = {};
    for (const [list, item] of items) lists[list] = [...(lists[list] ?? []), item];
    const { key, keyOrigin } = table;
    return { json: { ...headingOf(catalogs, table), key, keyOrigin, ...lists, nextOffset } };
  },
});

/** A word counts most in a table's name, then in a field's, and least in a value. */
function matchOf(table: Table, words: readonly string[]): { score: number; matches: string[] } {
  const scoreOf = (name: string): number => {
    const own = wordsOf(name);
    const hits = words.filter((word) => own.some((part) => isAlike(word, part))).length;
    const wholeHits = own.filter((part) => words.some((word) => stemOf(word) === stemOf(part))).length;
    return hits === 0 ? 0 : hits + (2 * wholeHits) / own.length;
  };
  const fields = table.fields
    .filter(({ name, description = "" }) => scoreOf(`${name} ${description}`) > 0)
    .map(({ name }) => name);
  const values = table.fields.flatMap(({ name, frequent = [] }) =>
    frequent
      .filter(({ value }) => typeof value === "string" && wordsOf(value).some((word) => words.includes(word)))
      .map(({ value }) => `${name} = ${JSON.stringify(shortened(value))}`),
  );
  const names = [table.name, table.label ?? "", table.description ?? "", ...(table.aliases ?? [])];
  const score =
    4 * Math.max(...names.map(scoreOf)) +
    Math.max(Math.min(1, fields.length), ...fields.map(scoreOf)) +
    Math.min(1, values.length);
  return { score, matches: [...fields, ...values].slice(0, MOST_MATCHES) };
}

const stemOf = (word: string): string => word.replace(/(ies|e?s|e|y)$/, "");

/** Plurals, slips, and names that run words together. Short words would match too much that way. */
function isAlike(word: string, part: string): boolean {
  return (
    word === part ||
    (word.length > 3 &&
      (part.includes(stemOf(word)) || (part.length > 4 && nearMatches(word, [part]).length > 0)))
  );
}

function headingOf(catalogs: CatalogLookup, table: Table): object {
  const { source, rows, rowsEstimated, role, kind, description } = table;
  return {
    table: catalogs.nameOf(table),
    ...(catalogs.sources.length > 1 && { source }),
    rows,
    ...(rowsEstimated && { rowsEstimated }),
    role,
    ...(description && { description: shortened(description) }),
    ...(kind === "view" && { kind }),
  };
}

function fieldOf({ rows }: Table, field: Field, isMasking: boolean): object {
  const { name, type, notNull, distinct, min, max, frequent, labels, estimated, sensitive, description } =
    field;
  const nulls = rows === undefined || notNull === undefined ? 0 : rows - notNull;
  const counts = {
    name,
    type,
    ...(nulls > 0 && { nulls }),
    distinct,
    estimated,
    ...(description && { description: shortened(description) }),
  };
  if (sensitive && isMasking) return { ...counts, masked: sensitive };
  const common = frequent?.slice(0, MOST_VALUES).map(({ value }) => value);
  return { ...counts, ...(shortened({ min, max, common, labels } as never) as object) };
}

function relationOf(catalogs: CatalogLookup, { relation, from, to }: Reference): object {
  const { name, fromFields, toFields, origin, confidence, evidence, where, each, via } = relation;
  const end = (table: Table, fields: readonly string[]): string =>
    `${catalogs.nameOf(table)}(${fields.join(", ")})`;
  return {
    relation: name,
    join: `${end(from, fromFields)} -> ${end(to, toFields)}`,
    origin,
    ...{ confidence, evidence: evidence?.summary, where, each, via },
  };
}
