import { lackedByFont } from "@metamaps/viewer/internal/font";
import { pathOf } from "./assets.ts";

export { FAMILY, fontFaces } from "@metamaps/viewer/internal/font";

const WEIGHTS = ["400Regular", "600SemiBold"];

const EAST_ASIAN = /[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}]/u;
const EAST_ASIAN_FONTS = "'Noto Sans CJK JP', 'PingFang SC', 'Microsoft YaHei'";
const GENERAL_FONTS = "'DejaVu Sans', Arial, 'Noto Sans'";

/** Names fonts for the text that ours lacks. Left to itself, resvg takes any with the glyphs, even an italic. */
export function withFallbackFonts(svg: string): string {
  const lacking = lackedByFont();
  return svg.replace(/<text ([^>]*>[^<]*)/g, (whole, rest: string) => {
    if (!lacking.test(rest)) return whole;
    return `<text font-family="${EAST_ASIAN.test(rest) ? EAST_ASIAN_FONTS : GENERAL_FONTS}, sans-serif" ${rest}`;
  });
}

/** The same font as TrueType, the only form that resvg reads. */
export function fontFiles(): string[] {
  return WEIGHTS.map((name) => pathOf(`@expo-google-fonts/exo-2/${name}/Exo2_${name}.ttf`));
}
