import type { Disc, Point } from "@metamaps/renderer-svg/internal";

/** Room for a node's ring and its label. */
const MARGIN = 24;

/** How far to move the picture so that a panel does not hide a node: to the middle of the larger free part. */
export function shiftToUncover(
  { x, y, r }: Disc,
  panel: HTMLElement,
  canvas: HTMLElement,
): Point | undefined {
  const { offsetLeft: left, offsetTop: top, offsetWidth: width, offsetHeight: height } = panel;
  const reach = r + MARGIN;
  const isHidden =
    x + reach > left && x - reach < left + width && y + reach > top && y - reach < top + height;
  if (!isHidden || width === 0) return undefined;
  return left * canvas.clientHeight >= top * canvas.clientWidth ? [left / 2 - x, 0] : [0, top / 2 - y];
}
