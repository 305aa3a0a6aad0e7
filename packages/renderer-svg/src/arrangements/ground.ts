import type { Guide } from "@metamaps/core";
import { type GeoPermissibleObjects, type GeoProjection, geoPath } from "d3-geo";
import { polygonArea } from "d3-polygon";
import { distance } from "../layout/space/discs.ts";
import type { Point } from "../style/shapes.ts";
import { shape } from "./arrangement.ts";
import { type Atlas, decodeLine } from "./atlas.ts";

/** Detail that is finer than this many pixels only costs bytes. */
const FINEST = 1.4;

/** The land and borders that a projection has in sight. `mayShow` spares it the lines that are far from there. */
export function groundOf(
  projection: GeoProjection,
  atlas: Atlas,
  mayShow: (line: readonly Point[]) => boolean,
): Guide[] {
  const decode = (text: string): [number, number][] => decodeLine(text, atlas) as [number, number][];
  const land = atlas.land.map((rings) => rings.map(decode)).filter(([coast = []]) => mayShow(coast));
  const borders = atlas.borders.map(decode).filter(mayShow);
  const rings = trace(projection, { type: "MultiPolygon", coordinates: land })
    .map((ring) => ({ ring, area: polygonArea(ring as [number, number][]) }))
    .filter(({ area }) => Math.abs(area) > FINEST ** 2)
    // A lake winds the other way, and an island in it is smaller still.
    .sort((a, b) => Math.abs(b.area) - Math.abs(a.area));
  return [
    ...rings.map(({ ring, area }) => shape(area < 0 ? "land" : "water", ring)),
    ...trace(projection, { type: "MultiLineString", coordinates: borders }).map((line) =>
      shape("border", line),
    ),
  ];
}

/** The lines or rings that an object becomes on the page, cut at its edges. */
export function trace(projection: GeoProjection, object: GeoPermissibleObjects): Point[][] {
  const lines: Point[][] = [];
  geoPath(projection, {
    moveTo: (x, y) => lines.push([[x, y]]),
    lineTo: (x, y) => lines.at(-1)?.push([x, y]),
    beginPath() {},
    closePath() {},
    arc() {},
  })(object);
  return lines.map(thinned);
}

function thinned(line: readonly Point[]): Point[] {
  let last: Point = [Infinity, Infinity];
  return line.filter((point, i) => {
    const next = line[i + 1];
    const isApart = (other: Point): boolean => distance(point[0] - other[0], point[1] - other[1]) >= FINEST;
    // The corner before a long stretch stays, or the frame's edge would slant.
    if (next && !isApart(last) && distance(point[0] - next[0], point[1] - next[1]) < 8 * FINEST) return false;
    last = point;
    return true;
  });
}
