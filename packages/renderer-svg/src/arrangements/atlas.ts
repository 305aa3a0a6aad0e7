import type { Point } from "../style/shapes.ts";

/**
 * The world's land and borders, from Natural Earth. Each line is longitudes and latitudes in turn, as steps from the
 * point before, in the encoding that `decodeLine` reads. The build writes both atlases.
 */
export interface Atlas {
  /** Steps in a degree. */
  readonly resolution: number;
  /** Each is a coast and then the lakes within it. */
  readonly land: readonly (readonly string[])[];
  readonly borders: readonly string[];
}

/** The detailed atlas, of about a megabyte. The one that is built in suits a country or more. */
export async function loadAtlas(): Promise<Atlas> {
  return (await import("#atlas/fine")).default;
}

/** A number is written five bits to a character, lowest first, with its sign in the lowest bit of all. */
export function decodeLine(text: string, { resolution }: Atlas): Point[] {
  let at = 0;
  const next = (): number => {
    let [bits, shift, digit] = [0, 0, 32];
    for (; digit >= 32; shift += 5) {
      digit = text.charCodeAt(at++) - 63;
      bits |= (digit & 31) << shift;
    }
    return bits & 1 ? ~(bits >> 1) : bits >> 1;
  };
  const points: Point[] = [];
  for (let x = 0, y = 0; at < text.length; ) {
    x += next();
    y += next();
    points.push([x / resolution, y / resolution]);
  }
  return points;
}
