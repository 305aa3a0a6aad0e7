import type { Table } from "../catalog/catalog.ts";
import { labelFields } from "../catalog/label.ts";
import type { Fetcher } from "../fetch/fetcher.ts";
import { valueText } from "../values/compare.ts";
import { type Row, valuesOf } from "../values/value.ts";
import { ROWS_PROBED } from "./table-sizes.ts";

const MOST_LABELS_TRIED = 3;
const FEWEST_ROWS_JUDGED = 20;

/** Names cannot say that `first_name` is mostly blank, or that `day_name` has seven values. A few rows can. */
export async function tellingLabel(fetcher: Fetcher, table: Table): Promise<string[]> {
  const { catalogs } = fetcher;
  const labels: string[][] = [];
  while (labels.length < MOST_LABELS_TRIED) {
    const next = labelFields(catalogs, table, labels.flat());
    if (next.length === 0) break;
    labels.push(next);
  }
  const [usual = []] = labels;
  // A calendar refers to nothing, and goes by its date.
  const day = table.fields.find(({ type }) => type === "date");
  const isCalendar =
    day && /date|day|calendar/i.test(table.name) && catalogs.referencesFrom(table).length === 0;
  if (isCalendar) labels.push([day.name]);
  if (labels.length === 0 || (table.access && table.access.kind !== "root")) return usual;

  const rows = await fetcher.rows({ table, fields: labels.flat(), limit: ROWS_PROBED });
  if (rows.length < FEWEST_ROWS_JUDGED) return usual;
  const isFilled = (label: string[]): boolean => textsOf(rows, label).length >= rows.length / 2;
  const isVaried = (label: string[]): boolean => new Set(textsOf(rows, label)).size > rows.length / 8;
  return labels.filter(isFilled).find(isVaried) ?? (textsOf(rows, usual).length > 0 ? usual : []);
}

function textsOf(rows: readonly Row[], label: readonly string[]): string[] {
  return rows
    .map((row) => valuesOf(row, label).map((value) => (value === null ? "" : valueText(value))))
    .map((parts) => parts.join(" ").trim())
    .filter((text) => text !== "");
}
