import { MetaMapsError } from "@metamaps/core";
import type { Picture } from "@metamaps/renderer-svg/internal";
import { FAMILY, fontFiles, withFallbackFonts } from "./fonts.ts";

/** Pixels in the file for each one of the page, so that it is sharp on a dense screen and in print. */
const DENSITY = 2;
const MOST_PIXELS = 40_000_000;

export async function rasterize(
  { svg: plain, width, height, theme }: Picture,
  maxSide = Number.POSITIVE_INFINITY,
): Promise<Uint8Array> {
  if (!(maxSide >= 1))
    throw new MetaMapsError("invalid-option", `maxSide is a number of pixels, not ${maxSide}.`, {
      path: ["maxSide"],
    });
  const { renderAsync } = await import("@resvg/resvg-js").catch((cause: unknown) => {
    throw new MetaMapsError("missing-driver", "The library that writes PNG files could not be loaded.", {
      cause,
      hint: "Install it with `npm install @resvg/resvg-js`, or write an SVG file.",
    });
  });
  const svg = withFallbackFonts(plain);
  // Scanning the machine's fonts is slow, and makes the picture depend on them.
  const loadSystemFonts = svg !== plain || theme.font !== FAMILY;
  const image = await renderAsync(svg, {
    font: { fontFiles: fontFiles(), loadSystemFonts, defaultFontFamily: FAMILY, sansSerifFamily: FAMILY },
    fitTo: {
      mode: "zoom",
      value: Math.min(DENSITY, maxSide / Math.max(width, height), Math.sqrt(MOST_PIXELS / (width * height))),
    },
    logLevel: "off",
  });
  return image.asPng();
}
