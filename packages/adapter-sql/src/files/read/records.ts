import { composed, type Line } from "../sheet.ts";

const [QUOTE, SPACE, CR, LF] = [34, 32, 13, 10];
const LONGEST_RECORD = 2 ** 25;

/** The separator that stands for any run of spaces. */
export const SPACES = "spaces";

interface Misquoted {
  readonly line: number;
  readonly cause: string;
}

/**
 * Splits separated text into records, as RFC 4180 has it, and as people bend it: any line end, spaces around
 * a cell, a quote inside a bare cell, and `\"` for a quote where nothing else makes sense.
 */
export class RecordSplitter {
  readonly #separator: number;
  readonly #isRuns: boolean;
  #rest = "";
  /** An incomplete record is tried again only once it has doubled, or a long one would take quadratic time. */
  #retryAt = 0;
  #line = 1;
  /** Line breaks within the quoted cells of the last record. */
  #breaks = 0;
  /** The first place where quotes did not pair up. Rows may have run together from there on. */
  misquoted: Misquoted | undefined;

  /** With an empty separator, each record is one cell. */
  constructor(separator: string) {
    this.#isRuns = separator === SPACES;
    this.#separator = separator === "" ? -1 : this.#isRuns ? SPACE : separator.charCodeAt(0);
  }

  /** The records that this piece completes, less those that hold nothing. */
  push(piece: string, isLast: boolean): Line[] {
    if (!isLast && this.#rest.length + piece.length < this.#retryAt) {
      this.#rest += piece;
      return [];
    }
    // With a line end after the last record, no cell runs to the end of the text.
    const text = this.#rest + piece + (isLast ? "\n\n" : "");
    const isComposed = composed(text) === text;
    const lines: Line[] = [];
    let at = 0;
    for (;;) {
      const cells: (string | null)[] = [];
      const end = this.#record(text, at, cells);
      if (end < 0) break;
      if (cells.some((cell) => cell !== null))
        lines.push({
          number: this.#line,
          cells: isComposed ? cells : cells.map((cell) => cell && composed(cell)),
        });
      this.#line += this.#breaks + 1;
      at = end;
    }
    this.#rest = text.slice(at);
    this.#retryAt = 2 * this.#rest.length;
    if (isLast ? this.#rest.trim() !== "" : this.#rest.length > LONGEST_RECORD)
      this.misquoted ??= { line: this.#line, cause: "a quote opens a cell, and none closes it" };
    return lines;
  }

  /** Returns where the next record starts, or -1 if this one is not complete yet. */
  #record(text: string, from: number, cells: (string | null)[]): number {
    const separator = this.#separator;
    this.#breaks = 0;
    // A comment's words are no columns.
    if (this.#isRuns && text[from] === "#") {
      const length = text.slice(from).search(/[\r\n]./s);
      cells.push(text.slice(from, from + length));
      return length < 0 ? -1 : from + length + (text.startsWith("\r\n", from + length) ? 2 : 1);
    }
    for (let at = from; ; at++) {
      at = this.#afterSpaces(text, at);
      while (this.#isRuns && text.charCodeAt(at) === SPACE) at++;
      if (text.charCodeAt(at) === QUOTE) at = this.#quoted(text, at, cells);
      else {
        const start = at;
        at = this.#cellEnd(text, at);
        cells.push(text.slice(start, at).trim() || null);
      }
      if (at < 0 || at >= text.length - 1) return -1;
      const code = text.charCodeAt(at);
      if (code !== separator) return at + (code === CR && text.charCodeAt(at + 1) === LF ? 2 : 1);
    }
  }

  #quoted(text: string, open: number, cells: (string | null)[]): number {
    let content = "";
    for (let from = open + 1; ; ) {
      const close = text.indexOf('"', from);
      if (close < 0) return -1;
      content += text.slice(from, close);
      const end = this.#afterSpaces(text, close + 1);
      if (end >= text.length - 2 && text.charCodeAt(end) !== LF) return -1;
      const isDoubled = text.charCodeAt(close + 1) === QUOTE;
      if (!isDoubled && this.#endsCell(text, end)) return this.#keep(content, cells, end);
      const isEscaped =
        text[close - 1] === "\\" && (!isDoubled || this.#closesAfterEscape(text, close, content));
      if (!isDoubled && !isEscaped) return this.#strayQuote(text, open, close, cells);
      content = `${isEscaped ? content.slice(0, -1) : content}"`;
      from = close + (isEscaped ? 1 : 2);
    }
  }

  /** `\""` before a separator ends a cell whose earlier quote was also written `\"`. */
  #closesAfterEscape(text: string, close: number, content: string): boolean {
    const opening = text.lastIndexOf('"', close - 1);
    return content.includes('"') && text[opening - 1] === "\\" && this.#endsCell(text, close + 2);
  }

  /** `"Weird Al" Yankovic` is a bare cell that starts with a quote. Past a separator or a line end, it is a fault. */
  #strayQuote(text: string, open: number, close: number, cells: (string | null)[]): number {
    const end = this.#cellEnd(text, open);
    if (end < close)
      this.misquoted ??= { line: this.#line, cause: "a quoted cell has more text after its closing quote" };
    const cell = text.slice(open, end).trim();
    return this.#keep(/^".*"$/s.test(cell) ? cell.slice(1, -1) : cell, cells, end);
  }

  #keep(content: string, cells: (string | null)[], end: number): number {
    const hasBreak = content.includes("\n") || content.includes("\r");
    const cell = hasBreak ? content.replace(/\r\n?/g, "\n") : content;
    if (hasBreak) this.#breaks += cell.split("\n").length - 1;
    cells.push(cell || null);
    return end;
  }

  #cellEnd(text: string, from: number): number {
    let at = from;
    while (at < text.length && !this.#endsCell(text, at)) at++;
    return at;
  }

  #endsCell(text: string, at: number): boolean {
    const code = text.charCodeAt(at);
    return code === this.#separator || code === LF || code === CR;
  }

  #afterSpaces(text: string, from: number): number {
    let at = from;
    while (text.charCodeAt(at) === SPACE && this.#separator !== SPACE) at++;
    return at;
  }
}
