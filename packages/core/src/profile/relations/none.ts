import type { Value } from "../../values/value.ts";
import { codeOf } from "../read/codes.ts";

/** What people write for "none". Where the key has no such value, it is neither a match nor an orphan. */
export const NONE_VALUES: readonly Value[] = [
  0,
  -1,
  // A blank field of fixed width keeps its padding in SQLite and in files.
  ...Array.from({ length: 21 }, (_, width) => " ".repeat(width)),
  ...["\\N", "NULL", "null", "N/A", "NA", "-", "none", "00000000-0000-0000-0000-000000000000"],
];

export const NONE_CODES: ReadonlySet<number> = new Set(NONE_VALUES.map(codeOf));
