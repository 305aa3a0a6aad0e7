import type { Plan } from "@metamaps/renderer-svg/internal";

// A page as data, from which both HTML and Markdown are written. Every text is plain, and each writer escapes it.

/** Paths start at the dictionary's folder, and those of pages have no extension. */
export interface Link {
  readonly kind: "link";
  readonly text: string;
  readonly page: string;
  readonly anchor?: string;
}

export type Inline =
  | string
  | Link
  | { readonly kind: "code" | "strong" | "tag" | "warning"; readonly text: string }
  /** A quieter line of its own. */
  | { readonly kind: "note"; readonly parts: Text }
  | { readonly kind: "histogram"; readonly counts: readonly number[] }
  | { readonly kind: "shares"; readonly shares: readonly { label: string; share: number; figure: string }[] };

/** What is missing is passed over, so that a part can be written as `condition && part`. */
export type Text = readonly (Inline | false | undefined)[];

export interface Column {
  readonly head: string;
  readonly isNumber?: boolean;
}

export interface TableRow {
  readonly anchor?: string;
  readonly cells: readonly Text[];
}

export interface Diagram {
  readonly kind: "diagram";
  readonly title: string;
  readonly plan: Plan;
  /** For where it is a file of its own. */
  readonly path: string;
}

export interface Picture {
  readonly title: string;
  readonly caption: string;
  readonly path: string;
}

export type Block =
  | { readonly kind: "heading"; readonly level: 2 | 3; readonly text: Text; readonly anchor?: string }
  | { readonly kind: "paragraph"; readonly text: Text }
  | { readonly kind: "table"; readonly columns: readonly Column[]; readonly rows: readonly TableRow[] }
  | { readonly kind: "code"; readonly language: string; readonly text: string }
  | { readonly kind: "pictures"; readonly pictures: readonly Picture[] }
  | { readonly kind: "card"; readonly anchor?: string; readonly blocks: readonly Block[] }
  | { readonly kind: "closed"; readonly summary: string; readonly blocks: readonly Block[] }
  | Diagram;

export interface Page {
  readonly path: string;
  readonly title: string;
  readonly blocks: readonly Block[];
}

export const HOME = "index";
export const FINDINGS = "findings";

export const code = (text: string): Inline => ({ kind: "code", text });
export const tag = (text: string): Inline => ({ kind: "tag", text });
export const note = (...parts: Text): Inline => ({ kind: "note", parts });
export const paragraph = (...text: Text): Block => ({ kind: "paragraph", text });

export function partsOf(text: Text): Inline[] {
  return text.filter((part): part is Inline => Boolean(part));
}

export function separated(parts: Text, separator = ", "): Inline[] {
  return partsOf(parts).flatMap((part, i) => (i === 0 ? [part] : [separator, part]));
}

/** Nothing at all if there are no blocks. */
export function section(title: string, blocks: readonly Block[], anchor?: string): Block[] {
  return blocks.length === 0
    ? []
    : [{ kind: "heading", level: 2, text: [title], ...(anchor && { anchor }) }, ...blocks];
}

/** Without the columns that are empty in every row, and nothing at all if there are no rows. */
export function tableOf(columns: readonly Column[], rows: readonly TableRow[]): Block[] {
  const isUsed = columns.map((_, i) => rows.some(({ cells }) => cells[i]?.some(Boolean)));
  const used = <T>(items: readonly T[]): T[] => items.filter((_, i) => isUsed[i]);
  return rows.length === 0
    ? []
    : [
        {
          kind: "table",
          columns: used(columns),
          rows: rows.map((row) => ({ ...row, cells: used(row.cells) })),
        },
      ];
}

/** The way from a page back to the dictionary's folder. */
export function rootFrom({ path }: Page): string {
  return path.includes("/") ? "../" : "";
}
