import type { Catalog, Field, Finding, Relation, Row, Table } from "@metamaps/core";
import { counted, FINDING_HEADINGS, formatCount } from "@metamaps/core/internal";

const LONGEST_VALUE = 24;

/** A profile for a person to read: first the sum of it, then tables, relations and findings. */
export function profileReport(catalog: Catalog, { fields = false }: { readonly fields?: boolean }): string {
  const { tables, relations, candidates = [] } = catalog;
  if (tables.length === 0) return "The source has no tables, or none that this user may see.";
  const inferred = relations.filter(({ origin }) => origin === "inferred");
  const given = relations.filter(({ origin }) => origin !== "inferred");
  const rows = tables.reduce((sum, table) => sum + (table.rows ?? 0), 0);
  const isRough = tables.some(({ rowsEstimated }) => rowsEstimated);
  const keys = tables.filter(({ keyOrigin }) => keyOrigin === "inferred");
  // An inferred key is shown beside its table.
  const findings = catalog.findings.filter(({ code, fields }) => code !== "no-key" || fields.length === 0);

  return [
    `${counted(tables.length, "table")}, ${isRough ? "about " : ""}${counted(rows, "row")}. ` +
      `Found ${counted(keys.length, "key")} and ${counted(inferred.length, "relation")} that the source does not declare.`,
    section("Tables", aligned([["", "rows", "fields", "key"], ...tables.map(tableLine)], [1, 2])),
    section(
      "Declared and manual relations",
      given.map((relation) => arrow(relation) + (relation.origin === "manual" ? "  (manual)" : "")),
    ),
    section("Inferred relations", inferred.flatMap(relationLines)),
    section(
      "Candidates, which the values cannot settle (confirm one in a view's model)",
      candidates.flatMap(relationLines),
    ),
    ...[...new Set([...Object.keys(FINDING_HEADINGS), ...findings.map(({ code }) => code)])].map((code) =>
      section(
        FINDING_HEADINGS[code] ?? code,
        aligned(findings.filter((finding) => finding.code === code).map(findingLine)),
      ),
    ),
    findings.length > 0 &&
      "--finding CODE:TABLE lists a finding's rows, and `metamaps map` draws them with the same flag.",
    ...(fields
      ? tables.map(fieldsSection)
      : ["--fields lists each field's counts, range and most frequent values."]),
  ]
    .filter(Boolean)
    .join("\n\n");
}

/** Rows as columns of text, each value whole. */
export function rowsReport(rows: readonly Row[]): string {
  const fields = Object.keys(rows[0] ?? {});
  const cell = (value: unknown): string =>
    typeof value === "string" ? value.replace(/\s/g, " ") : JSON.stringify(value);
  const lines = aligned([fields, ...rows.map((row) => fields.map((field) => cell(row[field])))]);
  return rows.length === 0 ? "There are no such rows." : lines.map((line) => line.trimEnd()).join("\n");
}

function tableLine(table: Table): string[] {
  const { rows, rowsEstimated, sampled, key, keyOrigin, fields } = table;
  const origin =
    keyOrigin && keyOrigin !== "declared" ? ` (${table.keyGuessed ? "a guess" : keyOrigin})` : "";
  return [
    titleOf(table),
    rows === undefined ? "?" : `${rowsEstimated ? "~" : ""}${formatCount(rows)}`,
    formatCount(fields.length),
    key?.length ? key.join(", ") + origin : "none",
    sampled === undefined || !rowsEstimated ? "" : `from a sample of ${formatCount(sampled)}`,
  ];
}

function relationLines(relation: Relation): string[] {
  const confidence = `${Math.round(100 * (relation.confidence ?? 1))}%`.padStart(4);
  return [`${confidence}  ${arrow(relation)}`, `      ${relation.evidence?.summary ?? ""}`];
}

function arrow({
  from,
  fromSource,
  fromFields,
  to,
  toSource,
  toFields,
  where = {},
  each,
  via,
}: Relation): string {
  const end = (source: string | undefined, table: string, fields: readonly string[]): string =>
    placed(source, table) +
    (fields.length > 1 ? `(${fields.join(", ")})` : fields.map((name) => `.${name}`).join(""));
  const conditions = Object.entries(where).map(
    ([field, value]) => `  where ${field} = ${JSON.stringify(value)}`,
  );
  return `${end(fromSource, from, via ? [via] : fromFields)}${each ? "[]" : ""} → ${end(toSource, to, toFields)}${conditions.join("")}`;
}

function findingLine({ source, table, message }: Finding): string[] {
  return [placed(source, table), message];
}

function fieldsSection(table: Table): string {
  const line = ({ name, type, notNull, distinct, min, max, frequent = [], estimated }: Field): string[] => {
    const figure = (count: number | undefined): string =>
      count === undefined ? "" : (estimated ? "~" : "") + formatCount(count);
    const rough = table.sampled === undefined ? "" : "~";
    const common = frequent
      .slice(0, 3)
      .map(({ value, count }) => `${short(value)} ×${rough}${formatCount(count)}`);
    return [
      name,
      type,
      figure(notNull),
      figure(distinct),
      min === undefined ? "" : `${short(min)} … ${short(max)}`,
      common.join(", "),
    ];
  };
  const head = ["", "type", "not null", "distinct", "range", "most frequent"];
  return section(`Fields of ${titleOf(table)}`, aligned([head, ...table.fields.map(line)], [2, 3]));
}

function titleOf({ source, schema, name, label }: Table): string {
  const isUsual = schema === undefined || schema === "main" || schema === "public";
  return placed(source, isUsual ? name : `${schema}.${name}`) + (label === undefined ? "" : ` (${label})`);
}

function placed(source: string | undefined, table: string): string {
  return source === undefined ? table : `${source}:${table}`;
}

function section(heading: string, lines: readonly string[]): string {
  return lines.length === 0 ? "" : [heading, ...lines.map((line) => `  ${line}`.trimEnd())].join("\n");
}

function aligned(rows: readonly (readonly string[])[], numeric: readonly number[] = []): string[] {
  const widths: number[] = [];
  for (const row of rows)
    for (const [i, { length }] of row.entries()) widths[i] = Math.max(widths[i] ?? 0, length);
  return rows.map((row) =>
    row.map((cell, i) => cell[numeric.includes(i) ? "padStart" : "padEnd"](widths[i] ?? 0)).join("  "),
  );
}

function short(value: unknown): string {
  const letters = [...(value === "" ? '""' : String(value).replace(/\s+/g, " "))];
  return letters.length > LONGEST_VALUE
    ? `${letters.slice(0, LONGEST_VALUE - 1).join("")}…`
    : letters.join("");
}
