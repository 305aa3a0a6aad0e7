import { exactNumber } from "./number.ts";
import type { Value } from "./value.ts";

const MAY_HOLD_LONG_NUMBER = /[\d.]{16}|\de[+-]?\d{3}/i;
const QUOTE_OR_NUMBER = /\\.|"|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?/gis;

/** `JSON.parse`, except that a number which a double cannot hold keeps its digits, as text. */
export function parseExactJson(text: string): Value {
  const parsed: Value = JSON.parse(text);
  if (!MAY_HOLD_LONG_NUMBER.test(text)) return parsed;
  let inString = false;
  const quoted = text.replace(QUOTE_OR_NUMBER, (token) => {
    if (token === '"') inString = !inString;
    const exact = inString ? undefined : exactNumber(token);
    return typeof exact === "string" ? `"${exact}"` : token;
  });
  return quoted === text ? parsed : JSON.parse(quoted);
}
