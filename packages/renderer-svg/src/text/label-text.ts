import { fitText, textWidth } from "./measure.ts";

/** In multiples of a label's size. */
export const LABEL_LEADING = 1.12;
/** Up to this many nodes, a map is read label by label. */
export const MOST_READ_WHOLE = 250;

/** How a map's labels are set, in pixels. A hub's are one size larger. */
export interface Lettering {
  readonly size: number;
  readonly widest: number;
  /** A wider name takes two lines. */
  readonly wrapsAt: number;
}

/** A map of few nodes has room for more, and one in columns for long lines. */
export function letteringFor(nodes: number, isInColumns = false): Lettering {
  const size = nodes <= 130 ? 13 : 12;
  if (nodes > MOST_READ_WHOLE) return { size, widest: 180, wrapsAt: 150 };
  return isInColumns
    ? { size, widest: 300, wrapsAt: 300 }
    : { size, widest: nodes <= 60 ? 280 : 200, wrapsAt: 165 };
}

/** A node's label as it is drawn: on one line, or on two of about one length. */
export function labelLines(label: string, { size, widest, wrapsAt }: Lettering, bold = false): string[] {
  const fit = (line: string): string => fitText(line, size + Number(bold), widest * (bold ? 1.15 : 1), bold);
  const whole = fitText(label, size, 2 * widest);
  const breaks = Array.from(whole.matchAll(/ |(?<=\p{L}{3}-)\p{L}/gu), ({ index }) => index);
  if (breaks.length === 0 || textWidth(whole, size) <= wrapsAt) return [fit(label)].filter(Boolean);
  const offCentre = (place: number): number => Math.abs(place - whole.length / 2);
  const middle = breaks.reduce((best, place) => (offCentre(place) < offCentre(best) ? place : best));
  return [fit(whole.slice(0, middle)), fit(whole.slice(middle))];
}
