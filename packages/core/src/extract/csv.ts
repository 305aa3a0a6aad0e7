import type { Table } from "../catalog/catalog.ts";
import type { CatalogLookup } from "../catalog/lookup.ts";
import { listNames } from "../errors/suggest.ts";
import { valueText } from "../values/compare.ts";
import type { Value } from "../values/value.ts";
import type { Batch } from "./copy.ts";
import { caselessNamer, type Format, type Piece } from "./format.ts";

/** What a spreadsheet would run: a formula, or a sign before a call or a link. A phone number is neither. */
const FORMULA = /^\s*(=|[+\-@].*([\p{L}]\w*\s*\(|[|!]))/su;

/** A file for each table, by RFC 4180. A null is an empty cell, and empty text is `""`. */
export function csvFormat(catalogs: CatalogLookup): Format {
  const claim = caselessNamer();
  const files = new Map<Table, string>();
  const guarded = new Set<string>();
  const cellOf = (value: Value, place: string): string => {
    if (value === null) return "";
    let text = valueText(value);
    if (typeof value === "string" && FORMULA.test(text)) {
      guarded.add(place);
      text = `'${text}`;
    }
    return /^$|^\s|\s$|[",\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };

  function pieceOf({ table, fields, rows }: Batch): Piece {
    const lineOf = (cell: (name: string) => Value): string =>
      `${fields.map(({ name }) => cellOf(cell(name), `${table.name}.${name}`)).join(",")}\r\n`;
    const heading = files.has(table) ? "" : lineOf((name) => name);
    const safeName = catalogs.nameOf(table).replace(/^\.|[\p{Cc}/\\:*?"<>|]/gu, "_") || "table";
    const file = files.get(table) ?? `${claim(safeName)}.csv`;
    files.set(table, file);
    return { file, text: heading + rows.map((row) => lineOf((name) => row[name] ?? null)).join("") };
  }

  return {
    start: () => [],
    write: (load) => (load.kind === "together" ? load.batches : [load.batch]).map(pieceOf),
    end: () => [],
    warnings() {
      const message = `A spreadsheet would run some text as a formula, so it got a ' in front: ${listNames([...guarded])}. A .sqlite file keeps it as it is.`;
      return guarded.size > 0 ? [{ code: "guarded-text", message }] : [];
    },
  };
}
