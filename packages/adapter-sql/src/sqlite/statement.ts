import type { Table } from "@metamaps/core";
import { addCheck } from "../connect/schema.ts";

const TOKEN =
  /--.*|\/\*[\s\S]*?\*\/|'(?:[^']|'')*'|"(?:[^"]|"")*"|`(?:[^`]|``)*`|\[[^\]]*\]|[\w$\x80-\uffff]+|\S/g;
const STARTS_A_CONSTRAINT = /^(constraint|primary|unique|check|foreign)$/i;

type Described = Pick<Table, "description">;

/**
 * SQLite has no comments or checks in its catalog, but keeps each `create table` as it was typed. A comment belongs
 * to the field on whose line it stands, or else to the next. One before the first line break is the table's.
 */
export function readStatement(table: Table, statement: string): void {
  if (!/--|\/\*|\bcheck\b/i.test(statement)) return;
  let owner: Described | undefined = table;
  let [depth, lastEnd, startsPart] = [0, 0, false];
  let waiting: string[] = [];
  let check: { name: string | undefined; start: number; depth: number } | undefined;
  const before: string[] = [];

  for (const { 0: token, index } of statement.matchAll(TOKEN)) {
    if (/^(--|\/\*)/.test(token)) {
      const text = token.replace(/^--+|^\/\*+|\*+\/$/g, "").trim();
      if (startsPart && statement.slice(lastEnd, index).includes("\n")) waiting.push(text);
      else describe(owner, [text]);
      continue;
    }
    if (startsPart) {
      owner = STARTS_A_CONSTRAINT.test(token)
        ? undefined
        : table.fields.find(({ name }) => name === unquoted(token));
      describe(owner, waiting);
      waiting = [];
    }
    if (token === "(" && /^check$/i.test(before.at(-1) ?? "")) {
      const isNamed = /^constraint$/i.test(before.at(-3) ?? "");
      check = { name: isNamed ? unquoted(before.at(-2) ?? "") : undefined, start: index + 1, depth };
    }
    depth += token === "(" ? 1 : token === ")" ? -1 : 0;
    if (check?.depth === depth) {
      addCheck(table, check.name, statement.slice(check.start, index).trim());
      check = undefined;
    }
    startsPart = depth === 1 && (token === "(" || token === ",");
    lastEnd = index + token.length;
    before.push(token);
  }
}

function describe(owner: Described | undefined, lines: readonly string[]): void {
  const text = [owner?.description, ...lines].filter(Boolean).join("\n");
  if (owner && text) owner.description = text;
}

function unquoted(token: string): string {
  const [quote = ""] = token;
  if (quote === "[") return token.slice(1, -1);
  return /["'`]/.test(quote) ? token.slice(1, -1).replaceAll(quote + quote, quote) : token;
}
