import { type LaidOutMap, MetaMapsError } from "@metamaps/core";
import { type Scene, writeSvg } from "@metamaps/renderer-svg/internal";
import { FAMILY, fontFiles, withFallbackFonts } from "./fonts.ts";

/** Pixels in the file for each one of the page, so that it is sharp on a dense screen and in print. */
const DENSITY = 2;
const MOST_PIXELS = 40_000_000;

export async function writePng(map: LaidOutMap, scene: Scene, z: number | undefined): Promise<Uint8Array> {
  const { renderAsync } = await import("@resvg/resvg-js").catch((cause: unknown) => {
    throw new MetaMapsError("missing-driver", "The library that writes PNG files could not be loaded.", {
      cause,
      hint: "Install it with `npm install @resvg/resvg-js`, or write an SVG file.",
    });
  });
  const plain = writeSvg(map, scene, z);
  const svg = withFallbackFonts(plain);
  // Scanning the machine's fonts is slow, and makes the picture depend on them.
  const loadSystemFonts = svg !== plain || scene.theme.font !== FAMILY;
  const image = await renderAsync(svg, {
    font: { fontFiles: fontFiles(), loadSystemFonts, defaultFontFamily: FAMILY, sansSerifFamily: FAMILY },
    fitTo: { mode: "zoom", value: Math.min(DENSITY, Math.sqrt(MOST_PIXELS / (scene.width * scene.height))) },
    logLevel: "off",
  });
  return image.asPng();
}
