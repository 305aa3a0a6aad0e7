import type { Value } from "@metamaps/core";
import type { Line } from "../../sheet.ts";
import type { Merge } from "./rows.ts";

/** A line with the merged cells that cross it. */
export interface MergedLine extends Line {
  readonly merges?: readonly Merge[];
}

/**
 * Gives a merged cell's value to each row below its first, for lines that come from the top down. A row with nothing
 * of its own is no row, so a record that is two rows tall stays one.
 */
export function downFiller(
  merges: readonly Merge[],
  copy: (value: Value) => Value,
): (number: number, cells: Value[]) => MergedLine {
  const open = new Map<number, Merge & { value: Value }>();
  let next = 0;
  return (number, cells) => {
    for (; (merges[next]?.top ?? Number.POSITIVE_INFINITY) <= number; next++) {
      const merge = merges[next] as Merge;
      const value = merge.top === number ? (cells[merge.left] ?? null) : null;
      if (value !== null) open.set(merge.left, { ...merge, value });
    }
    for (const [column, { bottom, value }] of open) {
      if (bottom < number) open.delete(column);
      else if (cells[column] === null) cells[column] = copy(value);
    }
    return open.size > 0 ? { number, cells, merges: [...open.values()] } : { number, cells };
  };
}

/** Gives it to the named fields to its right too. A line that holds nothing else is a heading, and stays one cell. */
export function fillAcross(line: MergedLine, names: readonly string[], copy: (value: Value) => Value): Line {
  const { number, merges } = line;
  if (!merges || line.cells.filter((cell) => cell !== null).length < 2) return line;
  const cells = [...line.cells];
  for (const { left, right } of merges) {
    for (let column = left + 1; column <= right && cells[column] === null; column++)
      if (names[column]) cells[column] = copy(cells[left] ?? null);
  }
  return { number, cells };
}
