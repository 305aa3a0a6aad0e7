import type { Point } from "@metamaps/renderer-svg/internal";

const GAP = 12;

/** A CSS `translate` that puts a tooltip beside the pointer, on the side of the canvas that has more room. */
export function tooltipShift([x, y]: Point, canvas: HTMLElement): string {
  const along = (at: number, room: number): string =>
    at > room / 2 ? `calc(${at - GAP}px - 100%)` : `${at + GAP}px`;
  return `${along(x, canvas.clientWidth)} ${along(y, canvas.clientHeight)}`;
}
