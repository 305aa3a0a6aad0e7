import type { Value } from "../../../values/value.ts";
import { memoized } from "../../memoized.ts";
import { codeOf } from "../../read/codes.ts";
import type { Column } from "../../read/column.ts";
import type { Survey } from "../../read/survey.ts";
import type { Pair } from "../ends.ts";
import { firstOf } from "./fields.ts";

const SHORTEST_TEXT = 3;
const LONGEST_TEXT = 80;

/**
 * How many of the target's rows have a text of their own that a row which refers to them repeats, as an order may
 * repeat its customer's name. Only the example rows are compared.
 */
export function rowsSharingText({ referrer, target }: Pair): number {
  if (referrer.survey === target.survey || referrer.each || target.columns.length > 1) return 0;
  const [own, other] = [rowsByText(referrer.survey), rowsByText(target.survey)];
  const [from, key] = [firstOf(referrer), firstOf(target)];
  const codeAt = ({ examples }: Column, row = 0): number => codeOf(examples[row] ?? null);
  const shared = new Set<number>();
  for (const text of (own.size < other.size ? own : other).keys()) {
    const [rows, targets] = [own.get(text), other.get(text)];
    if (!rows || targets?.length !== 1) continue;
    const code = codeAt(key, targets[0]);
    if (rows.every((row) => codeAt(from, row) === code)) shared.add(code);
  }
  return shared.size;
}

const rowsByText = memoized((survey: Survey): Map<string, number[]> => {
  const rows = new Map<string, number[]>();
  for (const { examples } of survey.columns.filter(({ family }) => family === "text"))
    for (const [row, text] of examples.map(simplified).entries()) {
      const others = rows.get(text) ?? [];
      if (text.length >= SHORTEST_TEXT && !others.includes(row)) rows.set(text, [...others, row]);
    }
  return rows;
});

/** One spelling for `Very Soft` and `very-soft`. */
function simplified(value: Value): string {
  const isShort = typeof value === "string" && value.length <= LONGEST_TEXT;
  return isShort ? value.toLowerCase().replace(/[ _.'-]/g, "") : "";
}
