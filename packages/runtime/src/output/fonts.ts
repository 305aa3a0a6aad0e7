import { readFileSync } from "node:fs";
import { pathOf } from "./assets.ts";

export const FAMILY = "Exo 2";
const WEIGHTS = { 400: "400Regular", 600: "600SemiBold" };

/** The ranges of code points in each file of the web font, as CSS writes them. */
function subsets(): [name: string, ranges: string][] {
  return Object.entries(JSON.parse(readFileSync(pathOf("@fontsource/exo-2/unicode.json"), "utf8")));
}

function characterClass(ranges: string): string {
  return ranges.replace(/(?:U\+)?([0-9A-F]+),?/g, "\\u{$1}");
}

/** Rules that embed the parts of our font that a text needs, so that it looks the same on every machine. */
export function fontFaces(text: string, family: string): string {
  if (family !== FAMILY) return "";
  return subsets()
    .filter(([, ranges]) => new RegExp(`[${characterClass(ranges)}]`, "u").test(text))
    .flatMap(([name, ranges]) =>
      Object.keys(WEIGHTS).map((weight) => {
        const file = pathOf(`@fontsource/exo-2/files/exo-2-${name}-${weight}-normal.woff2`);
        const source = `url(data:font/woff2;base64,${readFileSync(file, "base64")})`;
        return `@font-face{font-family:'${FAMILY}';font-weight:${weight};unicode-range:${ranges};src:${source}}`;
      }),
    )
    .join("\n");
}

const EAST_ASIAN = /[\p{sc=Han}\p{sc=Hangul}\p{sc=Hiragana}\p{sc=Katakana}]/u;
const EAST_ASIAN_FONTS = "'Noto Sans CJK JP', 'PingFang SC', 'Microsoft YaHei'";
const GENERAL_FONTS = "'DejaVu Sans', Arial, 'Noto Sans'";

/** Names fonts for the text that ours lacks. Left to itself, resvg takes any with the glyphs, even an italic. */
export function withFallbackFonts(svg: string): string {
  const lacking = new RegExp(
    `[^${subsets()
      .map(([, ranges]) => characterClass(ranges))
      .join("")}]`,
    "u",
  );
  return svg.replace(/<text ([^>]*>[^<]*)/g, (whole, rest: string) => {
    if (!lacking.test(rest)) return whole;
    return `<text font-family="${EAST_ASIAN.test(rest) ? EAST_ASIAN_FONTS : GENERAL_FONTS}, sans-serif" ${rest}`;
  });
}

/** The same font as TrueType, the only form that resvg reads. */
export function fontFiles(): string[] {
  return Object.values(WEIGHTS).map((name) => pathOf(`@expo-google-fonts/exo-2/${name}/Exo2_${name}.ttf`));
}
