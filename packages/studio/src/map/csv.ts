import type { Row, Value } from "@metamaps/core";
import { formatValue } from "@metamaps/renderer-svg/internal";

export function fieldsOf(rows: readonly Row[]): string[] {
  return [...new Set(rows.flatMap((row) => Object.keys(row)))];
}

/** RFC 4180, with a byte-order mark so that a spreadsheet reads it as UTF-8. */
export function rowsAsCsv(rows: readonly Row[]): string {
  const fields = fieldsOf(rows);
  const lines = [fields, ...rows.map((row) => fields.map((field) => row[field]))];
  return `\uFEFF${lines.map((line) => `${line.map(cell).join(",")}\r\n`).join("")}`;
}

/** Text that a spreadsheet would run as a formula gets an apostrophe before it. A negative number does not. */
function cell(value: Value | undefined): string {
  const plain = formatValue(value);
  const text = /^[=+\-@\t\r]/.test(plain) && !/^-\d+(\.\d+)?(e[+-]?\d+)?$/.test(plain) ? `'${plain}` : plain;
  return /[",\r\n]/.test(text) || value === "" ? `"${text.replaceAll('"', '""')}"` : text;
}
