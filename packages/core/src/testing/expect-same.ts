import { isRecord } from "../values/record.ts";

const MOST_SHOWN = 3;
const LONGEST_SHOWN = 200;

/** Throws an error that names the values which differ. */
export function expectSame(what: string, actual: unknown, expected: unknown): undefined {
  const difference = differenceOf(actual, expected);
  if (difference !== undefined) throw new Error(`${what}: ${difference}`);
}

function differenceOf(actual: unknown, expected: unknown): string | undefined {
  if (textOf(actual) === textOf(expected)) return undefined;
  if (Array.isArray(actual) && Array.isArray(expected)) return listDifference(actual, expected);
  if (isRecord(actual) && isRecord(expected)) {
    const name = Object.keys({ ...expected, ...actual }).find(
      (key) => textOf(actual[key]) !== textOf(expected[key]),
    );
    if (name !== undefined) return `in ${name}, ${differenceOf(actual[name], expected[name])}`;
  }
  return `expected ${shown(expected)}, but got ${shown(actual)}`;
}

function listDifference(actual: readonly unknown[], expected: readonly unknown[]): string {
  const [missing, extra] = [without(expected, actual), without(actual, expected)];
  const listed = (items: readonly unknown[]): string =>
    items.slice(0, MOST_SHOWN).map(shown).join(", ") +
    (items.length > MOST_SHOWN ? ` and ${items.length - MOST_SHOWN} more` : "");
  const parts = [
    ...(missing.length > 0 ? [`missing ${listed(missing)}`] : []),
    ...(extra.length > 0 ? [`unexpected ${listed(extra)}`] : []),
  ];
  const place = expected.findIndex((item, i) => textOf(item) !== textOf(actual[i]));
  return (
    parts.join("; ") ||
    `the order differs: at place ${place + 1}, expected ${shown(expected[place])}, but got ${shown(actual[place])}`
  );
}

/** Each of the others takes away one equal item, so a row that comes twice shows. */
function without(items: readonly unknown[], others: readonly unknown[]): unknown[] {
  const left = new Map<string, number>();
  for (const text of others.map(textOf)) left.set(text, (left.get(text) ?? 0) + 1);
  return items.filter((item) => {
    const count = left.get(textOf(item)) ?? 0;
    left.set(textOf(item), count - 1);
    return count <= 0;
  });
}

function textOf(value: unknown): string {
  return JSON.stringify(value) ?? "nothing";
}

function shown(value: unknown): string {
  const text = textOf(value);
  return text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text;
}
