import { listNames } from "../errors/suggest.ts";
import { type Domain, normalForm } from "../values/domain.ts";
import { isOfType } from "../values/encode.ts";
import { RULES } from "../values/subtypes/subtypes.ts";
import { encodeTime } from "../values/time.ts";
import type { Value } from "../values/value.ts";

/** Whether a strictly typed source could hold this encoded value. A time that is a duration may pass a day. */
export function fitsDomain({ type, subtype }: Domain, value: Value): boolean {
  if (type === "time" && subtype === "duration") return encodeTime(String(value)) === value;
  return isOfType(type, value);
}

/** What to write in place of a bound that has no place in the field's order. Undefined if it has one. */
export function adviceOnBound(domain: Domain, bound: Value): string | undefined {
  if (domain.subtype === undefined || normalForm(domain, bound) !== undefined) return undefined;
  const { example } = RULES[domain.subtype];
  return example ? `Write it as "${example}".` : `Its values are ${listNames(domain.labels ?? [])}.`;
}
