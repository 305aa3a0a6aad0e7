import type { Flavor } from "./flavor.ts";
import type { Token } from "./tokens.ts";

/** Why a statement is skipped. It quotes no value, since warnings get published. */
export class Unreadable extends Error {}

/** Walks over a statement's tokens, or a part of them. */
export class Cursor {
  readonly flavor: Flavor;
  readonly #tokens: readonly Token[];
  #at = 0;

  constructor(tokens: readonly Token[], flavor: Flavor) {
    this.#tokens = tokens;
    this.flavor = flavor;
  }

  get isDone(): boolean {
    return this.#at >= this.#tokens.length;
  }

  peek(ahead = 0): Token | undefined {
    return this.#tokens[this.#at + ahead];
  }

  /** The word or mark that comes next, in lower case. Anything else gives "". */
  word(ahead = 0): string {
    const token = this.peek(ahead);
    return token?.kind === "word" ? token.text.toLowerCase() : token?.kind === "mark" ? token.text : "";
  }

  next(): Token {
    const token = this.#tokens[this.#at++];
    if (!token) throw new Unreadable("it ends too soon");
    return token;
  }

  /** Moves past these words, if all of them come next. */
  take(...words: string[]): boolean {
    if (!words.every((word, i) => this.word(i) === word)) return false;
    this.#at += words.length;
    return true;
  }

  /** Moves past any run of these words, and gives the last. */
  takeAny(...words: string[]): string | undefined {
    let last: string | undefined;
    for (; words.includes(this.word()); this.#at++) last = this.word();
    return last;
  }

  /** Moves past the next of these words that is in no brackets, or else to the end. */
  seek(word: string): boolean {
    while (!this.isDone && this.word() !== word) this.skip();
    return this.take(word);
  }

  /** Moves past a token, or a whole group in brackets. */
  skip(): void {
    let depth = 0;
    do {
      const { kind, text } = this.next();
      if (kind === "mark") depth += "([".includes(text) ? 1 : ")]".includes(text) ? -1 : 0;
    } while (depth > 0);
  }

  name(): string {
    const { kind, text } = this.next();
    if (kind === "word") return this.flavor === "postgres" ? text.toLowerCase() : text;
    if ((kind === "name" || kind === "text") && text !== "") return text.replaceAll("\0", "").toWellFormed();
    throw new Unreadable("a name is missing");
  }

  /** A name with those before it, as in `schema.table`. */
  path(): string[] {
    const names = [this.name()];
    while (this.take(".")) names.push(this.name());
    return names;
  }

  /** The tokens up to where the test holds, outside brackets. */
  until(stops: () => boolean): Token[] {
    const start = this.#at;
    while (!this.isDone && !stops()) this.skip();
    return this.#tokens.slice(start, this.#at);
  }

  /** The parts between commas, up to a closing bracket or the end. */
  parts(): Cursor[] {
    const parts: Cursor[] = [];
    do
      parts.push(
        new Cursor(
          this.until(() => [",", ")", "]"].includes(this.word())),
          this.flavor,
        ),
      );
    while (this.take(","));
    return parts.filter((part) => !part.isDone);
  }

  /** The parts of the group in brackets that comes next. */
  group(open = "(", close = ")"): Cursor[] {
    if (!this.take(open)) throw new Unreadable("a list in brackets is missing");
    const parts = this.parts();
    if (!this.take(close)) throw new Unreadable("a bracket is not closed");
    return parts;
  }
}
