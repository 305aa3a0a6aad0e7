import type { Graph, Guide } from "@metamaps/core";
import { type GeoProjection, geoAzimuthalEqualArea, geoDistance, geoNaturalEarth1 } from "d3-geo";
import coarse from "#atlas/coarse";
import { extentOf, quantityOf } from "../style/quantities.ts";
import type { Point } from "../style/shapes.ts";
import { formatNumber } from "../text/format.ts";
import { type Arrangement, caption, exactly, rectangle, shape } from "./arrangement.ts";
import type { Atlas } from "./atlas.ts";
import { valuesFor } from "./axis.ts";
import type { AxisFields } from "./fields.ts";
import { groundOf, trace } from "./ground.ts";

type Place = [longitude: number, latitude: number];

const PAGE = { width: 1500, height: 940, narrowest: 1000, lowest: 600, padding: 50 };
const EARTH_RADIUS_KM = 6371;
/** In degrees from the centre: past the first the whole globe is drawn, and within the second a coarse coast shows its corners. */
const REACH = { region: 55, detailed: 9, least: 0.002 };
/** A world map is cut in the Bering Strait, unless the places leave a gap this wide elsewhere. */
const WORLD = { centre: 10.5, leastGap: 100 };
/** A world map ends below Cape Horn, unless a place lies further south. */
const SOUTH = { last: -56, edge: -60 };

/** Longitudes and latitudes on a projection that fits them, from a street to the globe, over coasts and borders. */
export function arrangeOnEarth(
  graph: Graph,
  fields: AxisFields,
  atlas: Atlas = coarse,
): Arrangement | undefined {
  const places = coordinatesOf(graph, fields);
  const known = places.filter((place) => place !== undefined);
  if (known.length === 0) return undefined;
  const { centre, reach, gap } = surveyOf(known);
  const { projection, guides } =
    reach > REACH.region
      ? worldMap(known, gap >= WORLD.leastGap ? centre[0] : WORLD.centre)
      : regionMap(known, centre, reach, atlas);
  const points = places.map((place) => place && projection(place));
  const along = (axis: 0 | 1): Float64Array =>
    Float64Array.from(points, (point) => point?.[axis] ?? Number.NaN);
  return exactly(along(0), along(1), guides);
}

/** Whether a map is of so small a part of the world that it is worth loading the detailed atlas. */
export function needsDetailedAtlas(graph: Graph): boolean {
  const { arrangement } = graph.view;
  if (arrangement?.kind !== "fields" || !arrangement.geographic) return false;
  const known = coordinatesOf(graph, arrangement.nodes).filter((place) => place !== undefined);
  return known.length > 0 && surveyOf(known).reach < REACH.detailed;
}

function coordinatesOf(graph: Graph, fields: AxisFields): (Place | undefined)[] {
  const latitudes = valuesFor(graph, fields, "y").map(quantityOf);
  return valuesFor(graph, fields, "x").map((value, v) => {
    const [longitude, latitude = Number.NaN] = [quantityOf(value), latitudes[v]];
    return Math.abs(longitude) <= 360 && Math.abs(latitude) <= 90 ? [longitude, latitude] : undefined;
  });
}

/** The centre lies opposite the widest gap between longitudes, so places on both sides of the date line stay together. */
function surveyOf(places: readonly Place[]): { centre: Place; reach: number; gap: number } {
  const longitudes = Float64Array.from(places, ([longitude]) => (longitude + 360) % 360).sort();
  let [gap, middle] = [0, 0];
  longitudes.forEach((west, i) => {
    const east = longitudes[i + 1] ?? (longitudes[0] ?? 0) + 360;
    if (east - west > gap) [gap, middle] = [east - west, (west + east) / 2];
  });
  const [south, north] = extentOf(places.map(([, latitude]) => latitude));
  const centre: Place = [(middle % 360) - 180, (south + north) / 2];
  const reach = places.reduce((most, place) => Math.max(most, degreesBetween(centre, place)), REACH.least);
  return { centre, reach, gap };
}

function worldMap(places: readonly Place[], centre: number): { projection: GeoProjection; guides: Guide[] } {
  const globe = { type: "Sphere" } as const;
  const projection = geoNaturalEarth1().rotate([-centre, 0]).fitWidth(PAGE.width, globe);
  const [, bottom = 0] = projection([centre, SOUTH.edge]) ?? [];
  if (places.every(([, latitude]) => latitude > SOUTH.last))
    projection.clipExtent([
      [-1, -1],
      [PAGE.width + 1, bottom],
    ]);
  const guides = [
    ...groundOf(projection, coarse, () => true),
    ...trace(projection, globe).map((outline) => shape("frame", outline)),
  ];
  return { projection, guides };
}

function regionMap(
  places: readonly Place[],
  centre: Place,
  reach: number,
  atlas: Atlas,
): { projection: GeoProjection; guides: Guide[] } {
  const projection = geoAzimuthalEqualArea().rotate([-centre[0], -centre[1]]).scale(1).translate([0, 0]);
  const points = places.map((place): Point => projection(place) ?? [0, 0]);
  const [[left, right], [top, bottom]] = [
    extentOf(points.map(([x]) => x)),
    extentOf(points.map(([, y]) => y)),
  ];
  // A lone place is shown with the land around it.
  const least = right - left + bottom - top === 0 ? 0.1 : (REACH.least * Math.PI) / 180;
  const inner = (side: number): number => side - 2 * PAGE.padding;
  const scale = Math.min(
    inner(PAGE.width) / Math.max(least, right - left),
    inner(PAGE.height) / Math.max(least, bottom - top),
  );
  const width = Math.max(PAGE.narrowest, scale * (right - left) + 2 * PAGE.padding);
  const height = Math.max(PAGE.lowest, scale * (bottom - top) + 2 * PAGE.padding);
  projection
    .scale(scale)
    .translate([(width - scale * (left + right)) / 2, (height - scale * (top + bottom)) / 2])
    .clipExtent([
      [0, 0],
      [width, height],
    ]);

  const sight = 2 + (Math.hypot(width, height) / scale) * (180 / Math.PI);
  // A coast may enclose the whole page, so a line is passed over only if all of it lies to the north or to the south.
  const mayShow = (line: readonly Point[]): boolean =>
    line.some(([, latitude]) => latitude > centre[1] - sight) &&
    line.some(([, latitude]) => latitude < centre[1] + sight);
  const guides = [
    ...groundOf(projection, reach < REACH.detailed ? atlas : coarse, mayShow),
    shape("frame", rectangle(0, 0, width, height)),
    ...ruler(scale / EARTH_RADIUS_KM, [20, height - 30]),
  ];
  return { projection, guides };
}

function ruler(pixelsPerKm: number, [x, y]: Point): Guide[] {
  const rough = 160 / pixelsPerKm;
  const power = 10 ** Math.floor(Math.log10(rough));
  const km = power * ([5, 2].find((factor) => factor * power <= rough) ?? 1);
  const end = x + km * pixelsPerKm;
  const text = km < 1 ? `${Math.round(km * 1000)} m` : `${formatNumber(km, 0, km)} km`;
  return [
    shape("ruler", [
      [x, y - 4],
      [x, y],
      [end, y],
      [end, y - 4],
    ]),
    caption(text, [(x + end) / 2, y], "below"),
  ];
}

function degreesBetween(a: Place, b: Place): number {
  return (geoDistance(a, b) * 180) / Math.PI;
}
