import { namesOf } from "../names/table-names.ts";
import { isInOrder } from "../read/codes.ts";
import type { Column } from "../read/column.ts";
import type { Survey } from "../read/survey.ts";

const LONGEST_KEY_TEXT = 120;
const NEARLY_UNIQUE = 0.9;

/** Whether a field's values could identify a row at all: they are no fractions, documents or prose. */
export function canIdentify({ family, width, field }: Column): boolean {
  return (family !== "other" || field.type === "time") && width <= LONGEST_KEY_TEXT;
}

export function isUniqueColumn({ values, filled, distinct, notNull }: Column): boolean {
  return filled > 0 && values.length === filled && distinct >= notNull;
}

/** The first field, if only a few repeats or nulls keep it from being unique. */
export function nearKey({ columns: [first], rows }: Survey): Column | undefined {
  const isNear = first?.position === 0 && first.distinct < rows && first.distinct >= NEARLY_UNIQUE * rows;
  return isNear && canIdentify(first) ? first : undefined;
}

/** A near key that is meant as its table's id. */
export function brokenKey(survey: Survey): Column | undefined {
  const column = nearKey(survey);
  return column && namesOf(survey.table).isOwnId(column.field.name) ? column : undefined;
}

/** Whether the rows are stored in the order of a field of whole numbers. */
export function isAscending({ family, codes }: Column): boolean {
  return family === "integer" && isInOrder(codes);
}
