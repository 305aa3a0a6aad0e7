import { type Line, type Place, shown, unsettled } from "../sheet.ts";
import { type ColumnSurvey, isMissing, looksTyped } from "./column.ts";

const TOTAL = /^((grand |sub)?totals?|sum|summe|gesamt|totale|totaal|итого|合计|合計|총계|합계):?$/i;

/** Units below the header, or a total or a note below the table, would turn numbers into text and count as a row. */
export function refuseStrayRow(
  { number, cells }: Line,
  isLast: boolean,
  columns: readonly ColumnSurvey[],
  place: Place,
): void {
  const filled = [...cells.entries()].filter(([, cell]) => cell !== null && !isMissing(cell));
  const words = filled.filter(([, cell]) => !looksTyped(cell));
  const misfits = words.filter(([i]) => columns[i]?.readings(false).length);
  const isAllWords =
    columns.length > 1 && words.length === filled.length && misfits.length * 2 > words.length;
  const isTotal =
    words.length === 1 && TOTAL.test(String(filled[0]?.[1])) && (filled.length > 1 || misfits.length > 0);
  const isStray =
    isAllWords || (isLast ? isTotal : filled.length === 0 && columns.length > 1 && cells.includes("-"));
  if (!isStray) return;
  const what = isLast ? "a total or a note" : "a line of units or a second header";
  const cause = `${shown(cells.find((cell) => cell !== null))} seems to start ${what}, not a row of data.`;
  throw unsettled(place, number, cause, "skip", {
    [isLast ? -1 : number]: "to leave it out",
    none: "to keep it",
  });
}
