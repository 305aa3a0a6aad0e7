/**
 * `base ** exponent` for a base of zero or more, with the same bits on every Node.
 * Newer engines leave `**` to the system's library, and a layout turns one different bit into another picture.
 */
export function power(base: number, exponent: number): number {
  if (exponent === 0) return 1;
  if (exponent === 1) return base;
  return Math.exp(exponent * Math.log(base));
}
