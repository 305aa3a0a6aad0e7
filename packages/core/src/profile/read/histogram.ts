import type { Field } from "../../catalog/catalog.ts";
import { startsWithDay } from "../../values/time.ts";
import { isNumericType, type Value } from "../../values/value.ts";

const STEPS = 12;

/** How the rows spread from a field's least value to its greatest. Few values are told better by the frequent ones. */
export function histogramOf(field: Field, raw: readonly Value[], scale: number): Pick<Field, "histogram"> {
  const { type, min, max, distinct = 0 } = field;
  const isNumber = isNumericType(type) || (typeof min === "number" && typeof max === "number");
  const placeOf = (value: Value | undefined): number => (isNumber ? Number(value) : momentOf(String(value)));
  const least = placeOf(min);
  const span = placeOf(max) - least;
  if (distinct <= STEPS / 2 || !Number.isFinite(span) || span <= 0) return {};
  // Each whole number takes up the room to the next, or some steps would hold more of them than others.
  const steps = type === "integer" ? stepsFor(span + 1) : STEPS;
  const width = (type === "integer" ? span + 1 : span) / steps;
  const counts = new Array<number>(steps).fill(0);
  for (const value of raw) {
    const step = value === null ? -1 : Math.min(steps - 1, Math.floor((placeOf(value) - least) / width));
    if (step >= 0) counts[step] = (counts[step] as number) + 1;
  }
  return { histogram: counts.map((count) => Math.round(count * scale)) };
}

function stepsFor(numbers: number): number {
  return numbers <= 2 * STEPS ? numbers : STEPS;
}

/** Read as UTC, so that the machine's zone changes nothing. */
function momentOf(text: string): number {
  return startsWithDay(text)
    ? Date.parse(`${text.slice(0, 10)}T${text.slice(11, 19) || "00:00"}Z`)
    : Number.NaN;
}
