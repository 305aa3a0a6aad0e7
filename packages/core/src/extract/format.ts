import type { Warning } from "../errors/warning.ts";
import type { Load } from "./copy.ts";

/** Text to add to the one script, or to the file of that name. A script's piece is whole statements. */
export interface Piece {
  readonly text: string;
  readonly file?: string;
}

/** Turns loads into text. */
export interface Format {
  start(): Iterable<Piece>;
  write(load: Load): Iterable<Piece>;
  end(): Iterable<Piece>;
  /** Once all is written. */
  warnings(): Warning[];
}

/** Hands out names that differ in more than their case, which neither SQLite nor every disk tells apart. */
export function caselessNamer(): (wanted: string) => string {
  const taken = new Set<string>();
  return (wanted) => {
    let name = wanted;
    for (let n = 2; taken.has(name.toLowerCase()); n++) name = `${wanted}_${n}`;
    taken.add(name.toLowerCase());
    return name;
  };
}
