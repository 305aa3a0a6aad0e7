import { MetaMapsError } from "@metamaps/core";
import type { Flavor } from "./flavor.ts";
import { Scanner, type Token } from "./tokens.ts";

/** Of one line or quoted text, and of one statement. */
const MOST_CHARACTERS = 2 ** 27;
const MOST_TOKENS = 2 ** 23;
const ROUTINE = /^(trigger|function|procedure|event|rule)$/i;
/** A command of psql or sqlite3 ends with its line, and so do MySQL's `DELIMITER` and SQL Server's `GO`. */
const LINE_COMMAND = /([\\.][a-z!]\w*|delimiter(?=[ \t])|go(?=[ \t]*[\r\n]))(.*)/iy;

/** A statement. A COPY comes once for each batch of the lines that follow it. */
export interface Statement {
  readonly line: number;
  readonly tokens: readonly Token[];
  readonly copied?: readonly string[];
}

/** Splits a script into statements, a piece of its text at a time. */
export class StatementSplitter {
  readonly #scanner: Scanner;
  readonly #label: string;
  #rest = "";
  /** An open quote is tried again only once the text has doubled, or a long one would take quadratic time. */
  #retryAt = 0;
  #line = 1;
  #delimiter = ";";
  #start = 1;
  #tokens: Token[] = [];
  #copy: Statement | undefined;

  constructor(flavor: Flavor, label: string) {
    this.#scanner = new Scanner(flavor);
    this.#label = label;
  }

  *push(piece: string, isLast: boolean): Generator<Statement> {
    this.#rest += isLast ? `${piece}\n` : piece;
    if (!isLast && this.#rest.length < this.#retryAt) return;
    // Of whole lines, only a quote or a comment can be incomplete.
    const text = this.#rest.slice(0, this.#rest.lastIndexOf("\n") + 1);
    const end = yield* this.#split(text);
    this.#rest = this.#rest.slice(end);
    this.#retryAt = 2 * this.#rest.length;
    if (this.#rest.length > MOST_CHARACTERS || this.#tokens.length > MOST_TOKENS) {
      throw new MetaMapsError(
        "too-large",
        `${this.#label}, line ${this.#line}: a statement is too long to read.`,
        {
          hint: "Write the dump with fewer rows to a statement, or restore it and name the server.",
        },
      );
    }
    if (!isLast) return;
    if (this.#copy) throw this.#cutShort(this.#copy.line, "the rows of a COPY have no end");
    if (this.#rest !== "")
      throw this.#cutShort(this.#line, "a quote or a comment opens, and nothing closes it");
    if (this.#tokens.length > 0) yield { line: this.#start, tokens: this.#tokens };
  }

  /** Returns how much of the text was used. */
  *#split(text: string): Generator<Statement, number> {
    let [at, nextBreak] = [0, text.indexOf("\n")];
    const moveTo = (to: number): void => {
      for (at = to; nextBreak >= 0 && nextBreak < to; nextBreak = text.indexOf("\n", nextBreak + 1))
        this.#line++;
    };
    while (at < text.length) {
      if (this.#copy) {
        const lines = text.slice(at, -1).split("\n");
        const last = lines.findIndex((line) => line === "\\." || line === "\\.\r");
        yield { ...this.#copy, copied: last < 0 ? lines : lines.slice(0, last) };
        moveTo(
          last < 0 ? text.length : lines.slice(0, last + 1).reduce((end, line) => end + line.length + 1, at),
        );
        if (last >= 0) this.#copy = undefined;
        continue;
      }
      moveTo(this.#scanner.afterBlanks(text, at));
      if (at === text.length) break;
      if (this.#tokens.length === 0) this.#start = this.#line;
      LINE_COMMAND.lastIndex = at;
      const [whole, command, rest = ""] = (this.#tokens.length === 0 && LINE_COMMAND.exec(text)) || [];
      if (whole && command) {
        if (/^delimiter$/i.test(command)) this.#delimiter = rest.trim() || ";";
        else yield { line: this.#line, tokens: [{ kind: "word", text: command }] };
        moveTo(at + whole.length);
      } else if (text.startsWith(this.#delimiter, at) && !this.#isInRoutine()) {
        const statement = { line: this.#start, tokens: this.#tokens };
        this.#tokens = [];
        if (isCopyFromScript(statement)) this.#copy = statement;
        else if (statement.tokens.length > 0) yield statement;
        moveTo(this.#copy ? text.indexOf("\n", at) + 1 : at + this.#delimiter.length);
      } else {
        const token = this.#scanner.read(text, at);
        if (!token) break;
        // `END$$` is a word and a delimiter.
        const cut = token.kind === "word" ? token.text.indexOf(this.#delimiter) : -1;
        this.#tokens.push(cut > 0 ? { kind: "word", text: token.text.slice(0, cut) } : token);
        moveTo(cut > 0 ? at + cut : this.#scanner.end);
      }
    }
    return at;
  }

  /** A trigger's body holds statements of its own, and an INSERT among them adds no row. */
  #isInRoutine(): boolean {
    const tokens = this.#tokens;
    if (this.#delimiter !== ";" || !/^create$/i.test(tokens[0]?.text ?? "")) return false;
    const what = tokens.find(
      ({ kind, text }) => kind === "word" && (ROUTINE.test(text) || /^(table|view|index)$/i.test(text)),
    );
    if (!what || !ROUTINE.test(what.text)) return false;
    let depth = 0;
    for (const [i, { kind, text }] of tokens.entries()) {
      const before = tokens[i - 1]?.text.toLowerCase();
      if (
        (kind !== "word" && kind !== "mark") ||
        before === "." ||
        (before === "end" && /^case$/i.test(text))
      )
        continue;
      if (/^(begin|case|\()$/i.test(text)) depth++;
      else if (/^(end|\))$/i.test(text) && !/^(if|loop|while|repeat)$/i.test(tokens[i + 1]?.text ?? ""))
        depth--;
    }
    return depth > 0;
  }

  #cutShort(line: number, cause: string): MetaMapsError {
    return new MetaMapsError("invalid-source", `${this.#label}, line ${line}: ${cause}.`, {
      hint: "If the dump was cut short, make it again. If its quotes were misread, pass --option dialect=postgres, mysql or sqlite.",
    });
  }
}

function isCopyFromScript({ tokens }: Statement): boolean {
  return (
    /^copy$/i.test(tokens[0]?.text ?? "") &&
    tokens.some(({ kind, text }) => kind === "word" && /^stdin$/i.test(text))
  );
}
