import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { geoArea } from "d3-geo";
import { feature, mesh } from "topojson-client";

const FOLDER = "packages/renderer-svg/dist/atlas";
/** By name: Natural Earth's scale, the steps in a degree, and the least distance between two points, in steps. */
const ATLASES = { coarse: ["50m", 50, 8], fine: ["10m", 500, 3] };
const require = createRequire(import.meta.url);

/** Writes the coasts and borders that the renderer finds as `#atlas/…`, in the encoding that its atlas.ts reads. */
export function buildAtlases() {
  mkdirSync(FOLDER, { recursive: true });
  const licence = readFileSync(require.resolve("world-atlas/LICENSE"), "utf8").trim();
  for (const [name, [scale, resolution, spacing]] of Object.entries(ATLASES)) {
    const world = JSON.parse(readFileSync(require.resolve(`world-atlas/countries-${scale}.json`), "utf8"));
    const thin = (line) => thinned(line, resolution, spacing);
    // Thinning may turn an islet inside out, and it would then cover all the rest of the globe.
    const areaOf = (ring) =>
      geoArea({
        type: "Polygon",
        coordinates: [ring.map((point) => point.map((steps) => steps / resolution))],
      });
    const isSound = (ring, i) => ring.length > 4 && areaOf(ring) < 2 * Math.PI === (i === 0);
    const land = feature(world, world.objects.land)
      .features.flatMap(({ geometry }) => geometry.coordinates.map((rings) => rings.map(thin)))
      .filter(([coast]) => isSound(coast, 0))
      .map((rings) => rings.filter(isSound).map(encode));
    const borders = mesh(world, world.objects.countries, (a, b) => a !== b)
      .coordinates.map(thin)
      .map(encode);
    const atlas = JSON.stringify({ resolution, land, borders });
    writeFileSync(
      `${FOLDER}/${name}.js`,
      `/* Natural Earth, public domain, by way of world-atlas.\n${licence} */\nexport default ${atlas};\n`,
    );
  }
}

function thinned(line, resolution, spacing) {
  const kept = [];
  for (const [i, degrees] of line.entries()) {
    const [x, y] = degrees.map((part) => Math.round(part * resolution));
    const [lastX = Infinity, lastY = Infinity] = kept.at(-1) ?? [];
    if (i === line.length - 1 || Math.hypot(x - lastX, y - lastY) >= spacing) kept.push([x, y]);
  }
  return kept;
}

function encode(line) {
  const steps = line.flatMap(([x, y], i) => [x - (line[i - 1]?.[0] ?? 0), y - (line[i - 1]?.[1] ?? 0)]);
  let text = "";
  for (const step of steps) {
    let bits = step < 0 ? ~(step << 1) : step << 1;
    for (; bits >= 32; bits >>= 5) text += String.fromCharCode(95 + (bits & 31));
    text += String.fromCharCode(63 + bits);
  }
  return text;
}
