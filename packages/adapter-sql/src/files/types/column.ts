import type { Value } from "@metamaps/core";
import { encodeValue } from "@metamaps/core/values";
import { allReadings, type Reading } from "./readings.ts";

/** These are null among numbers, dates or booleans. Among text they are text: `NA` is also Namibia. */
const MISSING =
  /^\s*(|\\N|null|none|nil|nan|nat|n\/?a|n\.a\.|[-–—?.]|--|#(N\/A|DIV\/0!|VALUE!|REF!|NAME\?|NUM!|NULL!))\s*$/i;

export function isMissing(cell: Value): boolean {
  return typeof cell === "string" && cell.length < 12 && !startsWithDigit(cell) && MISSING.test(cell);
}

function startsWithDigit(text: string): boolean {
  return text.charCodeAt(0) >= 48 && text.charCodeAt(0) <= 57;
}

/** Whether a cell is a number, a date or a boolean, in any spelling. */
export function looksTyped(cell: Value): boolean {
  return (
    cell !== null &&
    (/^\d+$/.test(String(cell)) || allReadings().some((reading) => reading.read(cell) !== undefined))
  );
}

/** What all the cells of one column have shown. */
export class ColumnSurvey {
  #readings = allReadings();
  /** It holds a number that is not in quotes. */
  hasNumber = false;
  hasValues = false;
  isNested = false;
  /** For two assumptions, the first cell that they read differently. */
  readonly #doubts = new Map<string, { line: number; cell: Value }>();

  get isText(): boolean {
    return this.#readings.length === 0;
  }

  add(cell: Value, line: number): void {
    if (typeof cell === "object") {
      this.isNested = true;
      this.#readings = [];
    }
    if (this.#readings.length > 0 && isMissing(cell)) return;
    this.hasValues = true;
    if (this.#readings.length === 0) return;
    this.hasNumber ||= typeof cell === "number" || isLongNumber(cell);
    const text = this.#readings[0]?.read(cell);
    let areAgreed = text !== undefined;
    for (let i = 1; areAgreed && i < this.#readings.length; i++)
      areAgreed = this.#readings[i]?.read(cell) === text;
    if (!areAgreed) this.#sortOut(cell, line);
  }

  /** Drops the readings that the cell does not fit, and notes where the others part. */
  #sortOut(cell: Value, line: number): void {
    const texts = this.#readings.map((reading) => reading.read(cell));
    for (const [i, a] of this.#readings.entries()) {
      for (const [j, b] of this.#readings.slice(0, i).entries()) {
        const pair = `${b.assumes} ${a.assumes}`;
        const isEarliest = line <= (this.#doubts.get(pair)?.line ?? line);
        if (texts[i] !== texts[j] && isEarliest) this.#doubts.set(pair, { line, cell });
      }
    }
    this.#readings = this.#readings.filter((_, i) => texts[i] !== undefined);
  }

  /** The readings that fit every cell. With `quotesMeanText`, digits in quotes are numbers only among numbers. */
  readings(quotesMeanText: boolean): Reading[] {
    const isText = (reading: Reading): boolean =>
      quotesMeanText && reading.assumes?.length === 1 && !this.hasNumber;
    return this.hasValues ? this.#readings.filter((reading) => reading.type() && !isText(reading)) : [];
  }

  /** A cell on which the first of these assumptions differs from another. */
  doubt([first, ...others]: readonly string[]): { line: number; cell: Value } | undefined {
    return others.map((other) => this.#doubts.get(`${first} ${other}`)).find(Boolean);
  }
}

/** A number of JSON's that a double cannot hold has reached us as text. */
function isLongNumber(cell: Value): boolean {
  return (
    typeof cell === "string" &&
    cell.length > 15 &&
    /^-?[\d.]+$/.test(cell) &&
    encodeValue("decimal", cell) === cell
  );
}
