import { type Cursor, Unreadable } from "./cursor.ts";

/** A constant: its text, or the bytes that it spells. */
export type Literal = string | Buffer | null;

const TYPE_WORDS = ["varying", "precision", "with", "without", "time", "zone"];
const DEEPEST = 50;

/** Reads the whole of what a cursor holds as a constant. Nothing is ever run. */
export function literalOf(cursor: Cursor, depth = 0): Literal {
  let value = termOf(cursor, depth);
  while (cursor.take("||")) {
    const more = termOf(cursor, depth);
    value = value === null || more === null ? null : `${value}${more}`;
  }
  if (!cursor.isDone) throw computed();
  return value;
}

const computed = (): Unreadable => new Unreadable("it computes a value");

function termOf(cursor: Cursor, depth: number): Literal {
  if (depth > DEEPEST) throw computed();
  const value = bareTermOf(cursor, depth + 1);
  while (cursor.take("::")) {
    cursor.path();
    while (cursor.takeAny(...TYPE_WORDS) || ["(", "["].includes(cursor.word()))
      if (["(", "["].includes(cursor.word())) cursor.skip();
  }
  return value;
}

function bareTermOf(cursor: Cursor, depth: number): Literal {
  const word = cursor.word();
  const inner = (part: Cursor): Literal => literalOf(part, depth);
  if (word === "(") {
    const [only, ...others] = cursor.group();
    if (!only || others.length > 0) throw computed();
    return inner(only);
  }
  const { kind, text } = cursor.next();
  if (kind === "text" || (kind === "name" && cursor.flavor === "sqlite")) return text;
  if (kind === "bytes") return Buffer.from(text.length % 2 ? `0${text}` : text, "hex");
  // SQLite holds 0.99 as a double, and dumps it as 0.98999999999999999111.
  if (kind === "number")
    return cursor.flavor === "sqlite" && /[.e]/i.test(text) ? String(Number(text)) : text;
  if (word === "null") return null;
  if (word === "true" || word === "false")
    return cursor.flavor === "postgres" ? word : word === "true" ? "1" : "0";
  if (word === "inf") return "Infinity";
  if ((word === "-" || word === "+") && (cursor.peek()?.kind === "number" || cursor.word() === "inf"))
    return `${word === "-" ? word : ""}${bareTermOf(cursor, depth)}`;
  if (word === "b" && /^[01]+$/.test(cursor.peek()?.text ?? "")) {
    const bits = cursor.next().text;
    return cursor.flavor === "postgres" ? bits : BigInt(`0b${bits}`).toString();
  }
  if (
    /^(_\w+|date|time|timestamp(tz)?|interval)$/.test(word) &&
    ["text", "bytes"].includes(cursor.peek()?.kind ?? "")
  )
    return bareTermOf(cursor, depth);
  if (word === "array") return `{${cursor.group("[", "]").map(inner).map(asItem).join()}}`;
  if (cursor.word() !== "(" || !["char", "chr", "replace", "unistr"].includes(word)) throw computed();
  return spelledOut(word, cursor.group().map(inner).map(String));
}

function asItem(item: Literal): string {
  return item === null ? "NULL" : `"${String(item).replace(/["\\]/g, "\\$&")}"`;
}

/** The functions by which dumps spell line breaks and other control characters. */
function spelledOut(name: string, given: readonly string[]): string {
  const [text = "", from = "", to = ""] = given;
  if (name === "unistr")
    return text.replace(/\\(?:u?([\da-f]{4})|\\)/gi, (_, code?: string) =>
      code ? String.fromCharCode(Number(`0x${code}`)) : "\\",
    );
  // A longer replacement could make a short script into a huge text.
  if (name === "replace" && to.length <= from.length) return text.split(from).join(to);
  if (name === "replace" || !given.every((code) => /^\d{1,5}$/.test(code))) throw computed();
  return given.map((code) => String.fromCodePoint(Number(code))).join("");
}
