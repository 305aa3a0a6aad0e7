import { subsets } from "#embedded/font.js";

export const FAMILY = "Exo 2";

function characterClass(ranges: string): string {
  return ranges.replace(/(?:U\+)?([0-9A-F]+),?/g, "\\u{$1}");
}

/** Rules that embed the parts of our font that a text needs, so that it looks the same on every machine. */
export function fontFaces(text: string, family: string): string {
  if (family !== FAMILY) return "";
  return subsets
    .filter(({ ranges }) => new RegExp(`[${characterClass(ranges)}]`, "u").test(text))
    .flatMap(({ ranges, files }) =>
      Object.entries(files).map(
        ([weight, file]) =>
          `@font-face{font-family:'${FAMILY}';font-weight:${weight};unicode-range:${ranges};src:url(data:font/woff2;base64,${file})}`,
      ),
    )
    .join("\n");
}

/** Matches a character that our font lacks. */
export function lackedByFont(): RegExp {
  return new RegExp(`[^${subsets.map(({ ranges }) => characterClass(ranges)).join("")}]`, "u");
}
