import { fontStack, type Theme } from "../style/theme.ts";
import { element, escapeXml, lines } from "./markup.ts";

/** Given all the text that is drawn, returns the `@font-face` rules to embed. */
export type FontFaces = (text: string, family: string) => string;

interface Page {
  readonly title: string;
  readonly description: string;
  readonly width: number;
  readonly height: number;
  readonly theme: Theme;
  readonly role: "img" | "group";
}

/** A standalone SVG document, with `body` on the theme's background. */
export function writePage(page: Page, body: readonly string[], fontFaces?: FontFaces): string {
  const { title, description, width, height, theme, role } = page;
  const fonts = fontFaces?.(body.map(drawnText).join(""), theme.font);
  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role,
    "aria-label": title,
    "font-family": fontStack(theme),
  };
  const content = [
    element("title", {}, escapeXml(title)),
    element("desc", {}, escapeXml(description)),
    ...(fonts ? [element("style", {}, escapeXml(fonts))] : []),
    element("rect", { width, height, fill: theme.background }),
    ...body,
  ];
  return `${element("svg", root, lines(content))}\n`;
}

function drawnText(markup: string): string {
  return Array.from(markup.matchAll(/<text [^>]*>([^<]*)/g), ([, text]) => text).join("");
}
