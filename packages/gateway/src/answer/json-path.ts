import { MetaMapsError, type Value } from "@metamaps/core";
import { quote } from "@metamaps/core/internal";

const STEP = /(?:^|\.)([^.[\]\s'"]+)|\.?\[(?:(-?\d+)|'((?:[^'\\]|\\.)*)'|"((?:[^"\\]|\\.)*)")\]/gsuy;

/** The keys of a path such as `$.lines[0]['unit price']`, where the `$` may be left out. */
export function parseJsonPath(text: string, path: readonly string[]): string[] {
  const rest = text.replace(/^\$/, "");
  const steps = [...rest.matchAll(STEP)];
  if (text !== "" && steps.map(([whole]) => whole).join("") === rest)
    return steps.map(([, name, index, single, double]) => name ?? index ?? unescaped(single ?? double ?? ""));
  throw new MetaMapsError("invalid-query", `${quote(text)} is not a JSON path.`, {
    path,
    hint: "Write it as $.lines[0].price, with any other key in brackets: $['unit price'].",
  });
}

/** As PostgreSQL's `#>`: null where nothing is, and a negative index counts from the end. */
export function valueAt(whole: Value, keys: readonly string[]): Value {
  return keys.reduce<Value>((value, key) => {
    if (Array.isArray(value)) return /^-?\d+$/.test(key) ? (value.at(Number(key)) ?? null) : null;
    const isThere = typeof value === "object" && value !== null && Object.hasOwn(value, key);
    return isThere ? ((value as Record<string, Value>)[key] ?? null) : null;
  }, whole);
}

function unescaped(text: string): string {
  return text.replace(/\\(?:(u[\da-f]{4}|[bfnrt])|(.))/gisu, (whole, code, plain) =>
    code && /^[a-z]/.test(code) ? JSON.parse(`"${whole}"`) : (plain ?? code),
  );
}
