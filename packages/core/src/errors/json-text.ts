// package.json gives a bundler this library's ES build. Its main one hides its requires, and breaks once bundled.
import { printParseErrorCode, visit } from "#jsonc-parser";
import { parseExactJson } from "../values/json.ts";
import { MetaMapsError } from "./error.ts";

const DEEPEST_NESTING = 200;

const CAUSES: Record<string, string> = {
  InvalidSymbol: "this is not JSON; text and keys need double quotes",
  PropertyNameExpected: "a key in double quotes was expected; is there a comma too many?",
  ValueExpected: "a value was expected",
  ColonExpected: "a colon is missing",
  CommaExpected: "a comma is missing before this",
  CloseBraceExpected: 'a closing "}" is missing',
  CloseBracketExpected: 'a closing "]" is missing',
  EndOfFileExpected: "there is more text after the end",
  InvalidCommentToken: "JSON has no comments",
  UnexpectedEndOfString: "a closing quote is missing",
  InvalidEscapeCharacter: "a backslash in text must be doubled",
};

/** Parses JSON that a person may have typed: it keeps every digit, and an error names the line. */
export function parseJson(text: string, name = "The text"): unknown {
  const content = text.replace(/^\uFEFF/, "");
  let value: unknown;
  try {
    value = parseExactJson(content);
  } catch {
    // The engine's own error is no cause to pass on: it quotes the text, which may hold a secret.
    throw new MetaMapsError("invalid-json", `${name} is not valid JSON${firstMistake(content)}`, {
      hint: "Mend it there and try again.",
    });
  }
  if (content.length > 2 * DEEPEST_NESTING && isDeeperThan(value, DEEPEST_NESTING)) {
    throw new MetaMapsError("too-large", `${name} is nested more than ${DEEPEST_NESTING} levels deep.`, {
      hint: "Flatten it, or write the deep part as text.",
    });
  }
  return value;
}

function firstMistake(text: string): string {
  let mistake: string | undefined;
  const onError = (code: number, _offset: number, _length: number, line: number, column: number): void => {
    const cause = CAUSES[printParseErrorCode(code)] ?? "this character cannot stand here";
    mistake ??= ` at line ${line + 1}, column ${column + 1}: ${cause.replace(/(?<!\?)$/, ".")}`;
  };
  try {
    visit(text, { onError }, { disallowComments: true });
  } catch {
    mistake ??= ": it is nested too deeply.";
  }
  return mistake ?? ".";
}

function isDeeperThan(value: unknown, levels: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  return levels === 0 || Object.values(value).some((inner) => isDeeperThan(inner, levels - 1));
}
