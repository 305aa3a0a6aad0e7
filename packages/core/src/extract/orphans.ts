import { keysIn } from "../steps/predicate.ts";
import { keyText } from "../values/compare.ts";
import type { Subset, Tie } from "./subset.ts";

/** How well a relation holds among the chosen rows. */
export interface Soundness {
  /** How many different references lead to no row of the source. */
  readonly orphans: number;
  /** Some reference spells its key otherwise, which only the source's own collation accepts. */
  readonly isRespelled: boolean;
}

export function soundnessOf(subset: Subset, tie: Tie): Soundness {
  const { from, to, relation } = tie;
  const present = new Set<string>();
  for (const row of subset.rowsOf(to))
    for (const key of keysIn(row, relation.toFields)) present.add(keyText(key));
  const missing = new Set<string>();
  let isRespelled = false;
  for (const row of subset.rowsOf(from)) {
    const keys = tie.keysOf(row).map(keyText);
    for (const key of keys) if (!present.has(key)) missing.add(key);
    // A matched field is null where the source found no parent.
    for (const written of relation.matchedBy ? keysIn(row, relation.fromFields).map(keyText) : []) {
      if (keys.length === 0) missing.add(written);
      else isRespelled ||= keys[0] !== written;
    }
  }
  return { orphans: missing.size, isRespelled };
}
