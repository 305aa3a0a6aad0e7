import type { Value } from "@metamaps/core";
import { type Clause, isRecord } from "@metamaps/http/internal";
import type { Template } from "./dialect.ts";
import type { FilterNotes } from "./notes.ts";

const MOST_ALTERNATIVES = 16;

/** An `and`, for a dialect that has no word for one. What does not fit into one object is left out. */
export function mergedTests(
  parts: readonly Template[],
  { or = "", keys = "" }: FilterNotes,
): Clause<Template> {
  const byKeys = parts.find((part) => keys in part);
  if (byKeys) return { value: byKeys, isExact: false };
  let [alternatives, isExact]: [Template[], boolean] = [[{}], true];
  for (const part of parts) {
    const own = (or in part ? part[or] : [part]) as Template[];
    const product = alternatives.flatMap((earlier) => own.map((next) => merged(earlier, next)));
    const fits =
      (alternatives.length === 1 || product.length <= MOST_ALTERNATIVES) && !product.includes(undefined);
    if (fits) alternatives = product as Template[];
    else isExact = false;
  }
  return { value: alternatives.length > 1 ? { [or]: alternatives } : (alternatives[0] as Template), isExact };
}

/** Undefined where both ask something else of one operator. */
function merged(a: Template, b: Template): Template | undefined {
  const both: Record<string, Value> = { ...a };
  for (const [name, value] of Object.entries(b)) {
    const earlier = Object.hasOwn(a, name) ? a[name] : undefined;
    const isFree = earlier === undefined || JSON.stringify(earlier) === JSON.stringify(value);
    const joined = isFree
      ? value
      : isRecord(earlier) && isRecord(value)
        ? merged(earlier as Template, value as Template)
        : undefined;
    if (joined === undefined) return undefined;
    both[name] = joined;
  }
  return both;
}
