import { counted } from "../../values/count.ts";
import { namesOf } from "../names/table-names.ts";
import { rankOf } from "../read/codes.ts";
import type { Column } from "../read/column.ts";
import type { Survey } from "../read/survey.ts";
import { listed } from "../wording.ts";
import type { Remark } from "./remark.ts";

const MOST_DETERMINANTS = 24;
/** Fewer rows than this that could have disagreed, and did not, may be chance. */
const FEWEST_AGREEMENTS = 20;

/** Whether rows that share a value of the first field always share that of the second, and often enough to tell. */
export function determines(first: Column, second: Column): boolean {
  return (agreements(firstRowsOf(first), second) ?? 0) >= FEWEST_AGREEMENTS;
}

/** Fields that depend on a field which is not the key, with the table that they should become. */
export function dependencies(
  survey: Survey,
  key: readonly string[],
  parentOf: (field: string) => string | undefined,
): Remark[] {
  const names = namesOf(survey.table);
  const nameOf = ({ field }: Column): string => field.name;
  const isCode = (column: Column): number =>
    Number(Boolean(parentOf(nameOf(column)))) + Number(names.field(nameOf(column)).isId);
  const determinants = survey.columns
    .filter(
      ({ family, values, filled }) =>
        (family === "integer" || family === "text") &&
        values.length >= 3 &&
        filled >= values.length + FEWEST_AGREEMENTS &&
        filled > 1.5 * values.length,
    )
    .filter((column) => !names.field(nameOf(column)).isMeasure)
    .sort((a, b) => isCode(b) - isCode(a) || b.values.length - a.values.length)
    .slice(0, MOST_DETERMINANTS);
  const explained = new Set<Column>();

  return determinants.flatMap((determinant) => {
    if (explained.has(determinant)) return [];
    const firstRows = firstRowsOf(determinant);
    const dependents = survey.columns.filter(
      (column) =>
        column !== determinant &&
        column.values.length >= 3 &&
        !explained.has(column) &&
        !key.includes(nameOf(column)) &&
        (agreements(firstRows, column) ?? 0) >= FEWEST_AGREEMENTS,
    );
    if (dependents.length === 0) return [];
    for (const column of [determinant, ...dependents]) explained.add(column);
    const [name, fields] = [nameOf(determinant), dependents.map(nameOf)];
    const parent = parentOf(name);
    const home =
      parent ??
      `a table ${names.field(name).stem.join("_") || name}(${[name, ...fields].slice(0, 8).join(", ")}) of ${counted(determinant.distinct, "row")}`;
    const [verb, subject] = fields.length > 1 ? ["depend", "They"] : ["depends", "It"];
    const scope = survey.isWhole ? "" : "In the sample, ";
    const message = `${scope}${listed(fields)} ${verb} on ${name}, which is not the key. ${subject} could move to ${home}.`;
    return [{ code: "dependency", fields: [name, ...fields], message }];
  });
}

/** For each row, the first row that has the same value, or itself for a null. */
function firstRowsOf({ codes, values }: Column): Int32Array {
  const firsts = new Int32Array(values.length).fill(-1);
  const rows = new Int32Array(codes.length);
  for (let row = 0; row < codes.length; row++) {
    const code = codes[row] as number;
    const at = Number.isNaN(code) ? -1 : rankOf(values, code);
    if (at >= 0 && firsts[at] === -1) firsts[at] = row;
    rows[row] = at < 0 ? row : (firsts[at] as number);
  }
  return rows;
}

/** How many rows repeat their group's value, leaving out the field's commonest. Undefined if one differs. */
function agreements(firstRows: Int32Array, { codes, values, counts }: Column): number | undefined {
  for (let row = 0; row < codes.length; row++)
    if (!Object.is(codes[row], codes[firstRows[row] as number])) return undefined;
  const commonest = values[counts.indexOf(counts.reduce((most, count) => Math.max(most, count), 0))];
  return codes.filter((code, row) => firstRows[row] !== row && !Number.isNaN(code) && code !== commonest)
    .length;
}
