import { counted } from "../../values/count.ts";
import { append } from "../../values/lists.ts";
import type { Survey } from "../read/survey.ts";
import { listed } from "../wording.ts";
import type { Remark } from "./remark.ts";

const FEWEST_ROWS_FOR_A_CONSTANT = 10;
const SEPARATORS = [",", ";", "|"];
const LONGEST_ITEM = 30;

export function emptyAndConstantFields({ counted: table, rows }: Survey): Remark[] {
  const named = (test: (field: (typeof table.fields)[number]) => boolean): string[] =>
    table.fields.filter(test).map(({ name }) => name);
  const empty = named(({ notNull }) => rows > 0 && notNull === 0);
  const constant = named(
    ({ notNull, distinct }) => rows >= FEWEST_ROWS_FOR_A_CONSTANT && notNull === rows && distinct === 1,
  );
  const scope = table.rowsEstimated ? "every sampled row" : `all ${counted(rows, "row")}`;
  const remark = (code: string, fields: string[], [one, many]: string[]): Remark[] =>
    fields.length > 0
      ? [{ code, fields, message: `${listed(fields)} ${fields.length > 1 ? many : one} in ${scope}.` }]
      : [];
  return [
    ...remark("empty-field", empty, ["is null", "are null"]),
    ...remark("constant-field", constant, ["has the same value", "each have the same value"]),
  ];
}

/** `phone1`, `phone2`. The two ends of a link, and the lines of an address, are numbered for other reasons. */
export function repeatingGroups({ table }: Survey, key: readonly string[]): Remark[] {
  const groups = new Map<string, { name: string; number: number }[]>();
  for (const { name, type } of table.fields) {
    const [, before, digits, after] = /^(\D*\p{L}\D*)(\d{1,3})(\D*)$/u.exec(name) ?? [];
    if (
      digits &&
      !key.includes(name) &&
      !/addr|line|street|iso|alpha|^(c|col|column|f|field)_?$/i.test(before ?? "")
    )
      append(groups, JSON.stringify([before, after, type]), { name, number: Number(digits) });
  }
  return [...groups.values()]
    .filter((group) => group.length > 1 && group.every(({ number }) => number <= group.length + 1))
    .map((group) => group.map(({ name }) => name))
    .map((fields) => ({
      code: "repeating-group",
      fields,
      message: `${listed(fields)} repeat one field. They could be rows of a table of their own.`,
    }));
}

export function packedLists({ columns }: Survey): Remark[] {
  return columns.flatMap(({ field: { name }, family, examples }) => {
    const texts =
      family === "text" ? [...new Set(examples)].filter((value) => typeof value === "string") : [];
    const separator = SEPARATORS.find((mark) => areLists(texts, mark));
    const message = `${name} packs a list into text, with "${separator}" between its items. They could be rows of a table of their own.`;
    return separator ? [{ code: "packed-list", fields: [name], message }] : [];
  });
}

/** A list has short items that recur, and varies in length. Prose, "Doe, John" and "1,200" do not. */
function areLists(texts: readonly string[], separator: string): boolean {
  const lists = texts.map((text) => text.split(separator).map((item) => item.trim()));
  const several = lists.filter(({ length }) => length > 1);
  if (several.length < Math.max(3, 0.3 * lists.length)) return false;
  const items = lists.flat();
  if (items.every((item) => /^\d+$/.test(item))) {
    // After a thousands mark come three digits, and a decimal mark comes only once.
    const widths = several.flatMap((list) => list.slice(1).map(({ length }) => length));
    const hasSeveralMarks = several.some(({ length }) => length > 2);
    return widths.some((width) => width > 3 || (hasSeveralMarks && width !== 3));
  }
  const areShort = items.every((item) => item.length <= LONGEST_ITEM && !item.endsWith("."));
  const varyInLength = new Set(lists.map(({ length }) => length)).size > 1;
  return areShort && varyInLength && new Set(items).size <= 0.5 * items.length;
}
