import { type Appearance, type Catalog, parseView } from "@metamaps/core";
import { requireCatalog } from "../input/kinds.ts";
import { nth, resolveTheme, type Theme } from "../style/theme.ts";
import { element, lines } from "../svg/markup.ts";
import { type FontFaces, writePage } from "../svg/page.ts";
import { layoutSchema, type SchemaBox, type SchemaLayoutOptions } from "./layout.ts";
import { writeBox } from "./parts/box.ts";
import { HEADER, summaryOf, writeHeader } from "./parts/header.ts";
import { ARROW_LOOK, writeLink } from "./parts/link.ts";

const LEAST_WIDTH = 720;

export interface SchemaOptions extends SchemaLayoutOptions {
  readonly title?: string | undefined;
  readonly theme?: Extract<Appearance["theme"], string> | undefined;
}

export interface Picture {
  readonly svg: string;
  readonly width: number;
  readonly height: number;
  readonly theme: Theme;
}

/** Draws a catalog's tables as a standalone SVG document, with one edge for each related pair. */
export function renderSchemaSvg(catalog: Catalog, options: SchemaOptions = {}): string {
  return drawSchema(catalog, options).svg;
}

export function drawSchema(catalog: Catalog, options: SchemaOptions, fontFaces?: FontFaces): Picture {
  requireCatalog(catalog);
  // Checked as a view's theme is, so that a wrong name gets the same refusal.
  const theme = resolveTheme(parseView({ version: 1, nodes: [], theme: options.theme }).theme);
  const layout = layoutSchema(catalog, options);
  const { boxes, links } = layout;
  const width = Math.max(LEAST_WIDTH, layout.width + HEADER.margin);
  const height = HEADER.height + layout.height + HEADER.margin / 2;
  const homes = new Map([...new Set(boxes.map(homeOf))].map((home, i) => [home, nth(theme.palette, i)]));
  const colorOf = (box: SchemaBox): string =>
    box.isFocus ? nth(theme.palette, homes.size) : (homes.get(homeOf(box)) as string);

  // Where edges are many they fade, so that the tables stay readable.
  const opacity = Math.max(0.22, Math.min(0.9, 14 / Math.sqrt(links.length + 1)));
  const diagram = [
    element(
      "g",
      { "data-links": "", ...ARROW_LOOK, opacity },
      lines(links.map((link) => writeLink(link, theme))),
    ),
    element("g", { "data-tables": "" }, lines(boxes.map((box) => writeBox(box, colorOf(box), theme)))),
  ];
  const { title = "Schema" } = options;
  const summary = summaryOf(catalog, layout);
  const left = Math.round((width - layout.width) / 2);
  const body = [
    element("g", { transform: `translate(${left} ${HEADER.height})` }, lines(diagram)),
    element("g", { "data-legend": "" }, lines(writeHeader({ title, summary, links, homes }, width, theme))),
  ];
  const svg = writePage({ title, description: summary, width, height, theme, role: "img" }, body, fontFaces);
  return { svg, width, height, theme };
}

/** Tables are coloured by where they live. */
function homeOf({ table }: SchemaBox): string {
  return [table.source, table.schema].filter(Boolean).join(": ");
}
