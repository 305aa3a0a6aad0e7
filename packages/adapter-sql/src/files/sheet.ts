import { MetaMapsError, type Value } from "@metamaps/core";
import type { ReadOptions } from "./settings.ts";

/** A row as it stands in a file. An empty cell is null. */
export interface Line {
  readonly number: number;
  readonly cells: readonly Value[];
}

/** Reads from the start each time that it is called, a page at a time. */
export type Lines = () => AsyncIterable<readonly Line[]> | Iterable<readonly Line[]>;

/** Where a table is, for messages. */
export interface Place {
  /** Such as `orders.csv`, or `shop.xlsx, sheet "Orders"`. */
  readonly label: string;
  readonly table: string;
  /** What `Line.number` counts. */
  readonly unit: "line" | "row";
}

/** A table of a file, before its fields have types. */
export interface Sheet {
  /** Lines may be longer. A field that has no name and no value is left out. */
  readonly names: readonly string[];
  readonly lines: Lines;
  /** A program wrote it, so its text is text, and all its rows are data. */
  readonly isTyped?: boolean;
  /** A semicolon suggests that the decimal mark is a comma, and a comma that it is not. */
  readonly separator?: string;
  /** Its file, if that is separated UTF-8 that DuckDB could read too, and whether a space follows each separator. */
  readonly plainFile?: { readonly path: string; readonly isSpaced: boolean };
  /** What was left out on our own judgement, in sentences. It is complete once the lines have been read. */
  leftOut?(): string[];
}

/** A table that a file holds. `part` tells it from the file's others. */
export interface Part {
  readonly part?: string;
  /** Undefined if there is nothing in it. */
  open(place: Place, options: ReadOptions): Promise<Sheet | undefined>;
}

/** Stops at a file that could be read in two ways, and names each option that settles it. */
export function unsettled(
  { label, table, unit }: Place,
  line: number,
  cause: string,
  option: keyof ReadOptions,
  choices: Readonly<Record<string, string>>,
): MetaMapsError {
  const ways = Object.entries(choices).map(([value, effect]) => `--option ${option}=${value} ${effect}`);
  return new MetaMapsError("invalid-source", `${label}, ${unit} ${line}: ${cause}`, {
    hint: `Pass ${ways.join(", or ")}. For this table alone, write tables.${table}.${option}; in a view, put it under the source's "options". --exclude ${table} leaves the table out.`,
  });
}

export function shown(value: Value | undefined): string {
  const characters = [...String(value).slice(0, 100)];
  return JSON.stringify(characters.slice(0, 40).join("") + (characters.length > 40 ? "…" : ""));
}

/** macOS writes an accent as a character of its own, which would not equal the same name from elsewhere. */
export function composed(text: string): string {
  return /[\u0300-\u036f]|[\u1160-\u11ff]|\u3099|\u309a/.test(text) ? text.normalize() : text;
}

/** Numbers the names that repeat. DuckDB takes `id` and `ID` for one name. */
export function distinctNames(wanted: readonly string[]): string[] {
  const reserved = new Set(wanted.map((name) => name.toLowerCase()));
  const taken = new Set<string>();
  return wanted.map((name) => {
    let chosen = name;
    const isFree = (id: string): boolean => !taken.has(id) && (chosen === name || !reserved.has(id));
    for (let n = 2; !isFree(chosen.toLowerCase()); n++) chosen = `${name}_${n}`;
    taken.add(chosen.toLowerCase());
    return chosen;
  });
}
