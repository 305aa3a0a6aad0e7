import { type Appearance, type Catalog, parseView } from "@metamaps/core";
import { requireCatalog } from "../input/kinds.ts";
import { nth, resolveTheme, type Theme } from "../style/theme.ts";
import { element, lines } from "../svg/markup.ts";
import { type FontFaces, writePage } from "../svg/page.ts";
import { layOutPlan, planOf, type SchemaBox, type SchemaLayoutOptions } from "./layout.ts";
import { SchemaModel, type SchemaTable } from "./model.ts";
import { writeBox } from "./parts/box.ts";
import { MARGIN, summaryOf, writeHeader } from "./parts/header.ts";
import { LINE_LOOK, writeLink } from "./parts/link.ts";
import { LARGE, type Plan } from "./plan.ts";

const LEAST_WIDTH = { titled: 720, bare: 460 };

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

/** How a plan is drawn. */
export interface Drawing extends Pick<SchemaOptions, "area"> {
  readonly title: string;
  readonly theme: Theme;
  /** For a page with its own headings: no title is drawn, and tables have their area's colour. */
  readonly isEmbedded?: boolean;
  /** Makes each box a link. */
  readonly hrefOf?: ((box: SchemaBox) => string) | undefined;
  readonly fontFaces?: FontFaces | undefined;
}

/** Draws a catalog's tables, or its subject areas, as a standalone SVG document. */
export function renderSchemaSvg(catalog: Catalog, options: SchemaOptions = {}): string {
  return drawSchema(catalog, options).svg;
}

export function drawSchema(catalog: Catalog, options: SchemaOptions, fontFaces?: FontFaces): Picture {
  requireCatalog(catalog);
  const { title = "Schema", area } = options;
  const theme = themeCalled(options.theme);
  const model = new SchemaModel(catalog);
  return drawPlan(model, planOf(model, options), { title, theme, area, fontFaces });
}

/** Checked as a view's theme is, so that a wrong name gets the same refusal. */
export function themeCalled(theme: SchemaOptions["theme"]): Theme {
  return resolveTheme(parseView({ version: 1, nodes: [], theme }).theme);
}

export function drawPlan(model: SchemaModel, plan: Plan, drawing: Drawing): Picture {
  const { title, theme, area, isEmbedded, hrefOf } = drawing;
  const layout = layOutPlan(plan);
  const { boxes, links } = layout;
  const width = Math.max(LEAST_WIDTH[isEmbedded ? "bare" : "titled"], layout.width + MARGIN);
  const { colorOf, homes } = colouring(model, boxes, drawing);
  const summary = summaryOf(model, layout, area === undefined ? undefined : model.areaCalled(area).name);
  const header = writeHeader({ title: isEmbedded ? undefined : title, summary, links, homes }, width, theme);
  const height = header.height + layout.height + MARGIN / 2;

  // Where edges are many they fade, so that the tables stay readable.
  const opacity = Math.max(0.22, Math.min(0.9, 14 / Math.sqrt(links.length + 1)));
  const drawBox = (box: SchemaBox): string => {
    const drawn = writeBox(box, colorOf(box), theme);
    return hrefOf ? element("a", { href: hrefOf(box) }, drawn) : drawn;
  };
  const diagram = [
    element(
      "g",
      { "data-links": "", ...LINE_LOOK, opacity },
      lines(links.map((link) => writeLink(link, theme))),
    ),
    element("g", { "data-tables": "" }, lines(boxes.map(drawBox))),
  ];
  const left = Math.round((width - layout.width) / 2);
  const body = [
    element("g", { transform: `translate(${left} ${header.height})` }, lines(diagram)),
    element("g", { "data-legend": "" }, lines(header.marks)),
  ];
  // An image's insides are hidden from a screen reader, and links must not be.
  const page = { title, description: summary, width, height, theme, role: hrefOf ? "group" : "img" } as const;
  return { svg: writePage(page, body, drawing.fontFaces), width, height, theme };
}

/** Tables are coloured by where they live, or in a large diagram of one schema by subject area. `homes` is for the legend. */
function colouring(
  model: SchemaModel,
  boxes: readonly SchemaBox[],
  { theme, isEmbedded, area }: Drawing,
): { colorOf(box: SchemaBox): string; homes: ReadonlyMap<string, string> } {
  const homeOf = ({ table }: SchemaBox): string => [table.source, table.schema].filter(Boolean).join(": ");
  const homes = new Map([...new Set(boxes.map(homeOf))].map((home, i) => [home, nth(theme.palette, i)]));
  const isNamedOnPage = isEmbedded || area !== undefined || boxes[0]?.isArea;
  if (!isNamedOnPage && (homes.size > 1 || boxes.length < LARGE))
    return {
      homes,
      colorOf: (box) => (box.isFocus ? nth(theme.palette, homes.size) : (homes.get(homeOf(box)) as string)),
    };
  const areaOf = ({ id, isArea }: SchemaBox) =>
    isArea ? model.areaCalled(id) : model.areaOf(model.find(id, undefined) as SchemaTable);
  const colorOf = (box: SchemaBox): string => nth(theme.palette, model.areas.indexOf(areaOf(box)));
  // With more areas than colours, a legend would give one colour two names.
  const isNamed = !isNamedOnPage && model.areas.length <= theme.palette.length;
  return { colorOf, homes: new Map(isNamed ? boxes.map((box) => [areaOf(box).name, colorOf(box)]) : []) };
}
