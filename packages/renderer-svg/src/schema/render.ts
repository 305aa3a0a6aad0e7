import type { Appearance, Catalog, Relation } from "@metamaps/core";
import type { Point } from "../style/shapes.ts";
import { fontStack, nth, resolveTheme, type Theme } from "../style/theme.ts";
import type { FontFaces } from "../svg/document.ts";
import { lines } from "../svg/layers.ts";
import { writeText } from "../svg/marks.ts";
import { coordinates, element, escapeXml } from "../svg/markup.ts";
import { formatCount, plural } from "../text/format.ts";
import { fitText, textWidth } from "../text/measure.ts";
import { FIELD_HEIGHT, FIELD_SIZE, HEADER_HEIGHT, MARK_WIDTH, PADDING } from "./card.ts";
import { layoutSchema, type SchemaBox, type SchemaLayoutOptions, type SchemaLink } from "./layout.ts";

const MARGIN = 32;
const TOP = 116;
const LEAST_WIDTH = 720;
const DASHES = "7 5";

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
  const theme = resolveTheme(options.theme);
  const { boxes, links, ...size } = layoutSchema(catalog, options);
  const width = Math.max(LEAST_WIDTH, size.width + MARGIN);
  const height = TOP + size.height + MARGIN / 2;
  const homes = [...new Set(boxes.map(homeOf))];
  const colorOf = (box: SchemaBox): string =>
    nth(theme.palette, box.isFocus ? homes.length : homes.indexOf(homeOf(box)));

  const title = options.title ?? "Schema";
  const summary = summaryOf(catalog, boxes, links);
  const header = [
    text(fitText(title, 24, width - 2 * MARGIN, true), [MARGIN, 46], 24, theme.text, { bold: true }),
    text(fitText(summary, 13, width - 2 * MARGIN), [MARGIN, 70], 13, theme.quiet),
    ...legend(theme, links, homes, width),
  ];
  // Where edges are many they fade, so that the tables stay readable.
  const opacity = Math.max(0.22, Math.min(0.9, 14 / Math.sqrt(links.length + 1)));
  const picture = [
    element(
      "g",
      { "data-links": "", fill: "none", "stroke-width": 1.5, opacity },
      lines(links.map((link) => writeLink(link, theme))),
    ),
    element("g", { "data-tables": "" }, lines(boxes.map((box) => writeBox(box, colorOf(box), theme)))),
  ];
  const body = [
    element("rect", { width, height, fill: theme.background }),
    element("g", { transform: `translate(${Math.round((width - size.width) / 2)} ${TOP})` }, lines(picture)),
    element("g", { "data-legend": "" }, lines(header)),
  ];
  const fonts = fontFaces?.(body.join("").replace(/<title>.*?<\/title>|<[^>]*>|\n/gs, ""), theme.font);
  const head = [
    element("title", {}, escapeXml(title)),
    element("desc", {}, escapeXml(summary)),
    ...(fonts ? [element("style", {}, escapeXml(fonts))] : []),
  ];
  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: "img",
    "aria-label": title,
    "font-family": fontStack(theme),
  };
  return { svg: `${element("svg", root, lines([...head, ...body]))}\n`, width, height, theme };
}

/** Tables are coloured by where they live. */
function homeOf({ table }: SchemaBox): string {
  return [table.source, table.schema].filter(Boolean).join(": ");
}

function summaryOf(catalog: Catalog, boxes: readonly SchemaBox[], links: readonly SchemaLink[]): string {
  if (boxes.length === 0) return "The source has no tables that this user may read.";
  const relations = links.flatMap((link) => link.relations);
  const inferred = relations.filter(({ origin }) => origin === "inferred").length;
  const focus = boxes.find(({ isFocus }) => isFocus);
  const tables = focus
    ? `Around ${focus.id}: ${formatCount(boxes.length)} of ${plural(catalog.tables.length, "table")}`
    : plural(boxes.length, "table");
  return `${tables} and ${plural(relations.length, "relation")}${inferred > 0 ? `, ${formatCount(inferred)} inferred` : ""}`;
}

function legend(
  theme: Theme,
  links: readonly SchemaLink[],
  homes: readonly string[],
  width: number,
): string[] {
  const kinds = [false, true].filter((isInferred) => links.some((link) => link.isInferred === isInferred));
  const entries = [
    ...kinds.map((isInferred) => ({
      label: isInferred ? "inferred" : "refers to",
      mark: (x: number): string =>
        element(
          "g",
          { "stroke-width": 1.5, fill: "none" },
          strokeOf(
            `M${x} 93h26`,
            [
              [
                [x, 93],
                [x + 26, 93],
              ],
            ],
            isInferred,
            theme,
          ),
        ),
    })),
    ...(homes.length > 1 ? homes : []).map((label, i) => ({
      label: fitText(label, 13, 200),
      mark: (x: number): string =>
        element("rect", { x: x + 13, y: 86, width: 13, height: 13, rx: 3, fill: nth(theme.palette, i) }),
    })),
  ];
  let x = MARGIN;
  return entries.flatMap(({ label, mark }) => {
    const start = x;
    x += 58 + textWidth(label, 13);
    return x > width ? [] : [mark(Math.round(start)), text(label, [start + 34, 97], 13, theme.text)];
  });
}

function writeLink(
  { from, to, relations, isMutual, isInferred, route, path }: SchemaLink,
  theme: Theme,
): string {
  const tips = [route.slice(-2), ...(isMutual ? [route.slice(0, 2).reverse()] : [])];
  const tooltip = element("title", {}, escapeXml(relations.map(describeRelation).join("\n")));
  return element(
    "g",
    { "data-from": from, "data-to": to, "data-inferred": isInferred ? "" : undefined },
    tooltip + strokeOf(path, tips, isInferred, theme),
  );
}

/** A line with an arrowhead at the second point of each tip. */
function strokeOf(
  path: string,
  tips: readonly (readonly Point[])[],
  isInferred: boolean,
  theme: Theme,
): string {
  const color = isInferred ? nth(theme.palette, 2) : theme.quiet;
  const heads = tips.map(([[fromX, fromY] = [0, 0], [x, y] = [0, 0]]) => {
    const length = Math.hypot(x - fromX, y - fromY) || 1;
    const [dx, dy] = [(x - fromX) / length, (y - fromY) / length];
    return `M${coordinates([
      [x, y],
      [x - 10 * dx + 4 * dy, y - 10 * dy - 4 * dx],
      [x - 10 * dx - 4 * dy, y - 10 * dy + 4 * dx],
    ])}z`;
  });
  return (
    element("path", { d: path, stroke: color, "stroke-dasharray": isInferred ? DASHES : undefined }) +
    element("path", { d: heads.join(""), fill: color })
  );
}

function describeRelation({ from, fromFields, to, toFields, via, origin, confidence }: Relation): string {
  const ends =
    via === undefined
      ? `${from}(${fromFields.join(", ")}) → ${to}(${toFields.join(", ")})`
      : `${from}.${via} → ${to}`;
  return origin === "declared"
    ? ends
    : `${ends}, ${origin}${confidence === undefined ? "" : ` (${Math.round(100 * confidence)}%)`}`;
}

function writeBox(placed: SchemaBox, color: string, theme: Theme): string {
  const { id, table, x, y, scale, facts, isFocus } = placed;
  const box = { ...placed, width: placed.width / scale, height: placed.height / scale };
  const { width, height } = box;
  const outline = {
    width,
    height,
    rx: 9,
    fill: theme.panel,
    stroke: color,
    "stroke-width": isFocus ? 3.5 : 1.5,
    "stroke-opacity": table.rows === 0 ? 0.35 : undefined,
  };
  const tooltip = [id, facts.join(", "), ...(table.key?.length ? [`key: ${table.key.join(", ")}`] : [])].join(
    "\n",
  );
  const content = [
    element("title", {}, escapeXml(tooltip)),
    element("rect", outline),
    ...(box.fields ? fieldList(box, color, theme) : squareText(box, theme)),
  ];
  return element(
    "g",
    {
      "data-id": id,
      "data-type": table.kind ?? "table",
      transform: `translate(${x} ${y})${scale === 1 ? "" : ` scale(${scale})`}`,
    },
    content.join(""),
  );
}

function squareText({ width, height, nameLines, nameSize, facts }: SchemaBox, theme: Theme): string[] {
  const step = nameSize + 2;
  const top = (height - nameLines.length * step - facts.length * 15 - 5) / 2;
  return [
    ...nameLines.map((line, i) =>
      text(line, [width / 2, top + (i + 0.8) * step], nameSize, theme.text, { bold: true, anchor: "middle" }),
    ),
    ...facts.map((fact, i) =>
      text(fact, [width / 2, top + nameLines.length * step + 17 + i * 15], 11.5, theme.quiet, {
        anchor: "middle",
      }),
    ),
  ];
}

function fieldList(
  { width, nameLines: [name = ""], nameSize, facts, fields = [] }: SchemaBox,
  color: string,
  theme: Theme,
): string[] {
  const rows = fields.flatMap(({ name: field, type, role }, i) => {
    const y = HEADER_HEIGHT + (i + 0.8) * FIELD_HEIGHT;
    const dot = { cx: PADDING + 4, cy: y - 4, r: 3, fill: role === "key" ? color : "none", stroke: color };
    return [
      ...(role ? [element("circle", dot)] : []),
      text(field, [PADDING + MARK_WIDTH, y], FIELD_SIZE, theme.text),
      text(type, [width - PADDING, y], FIELD_SIZE - 1, theme.quiet, { anchor: "end" }),
    ];
  });
  return [
    text(name, [PADDING, 23], nameSize, theme.text, { bold: true }),
    text(facts.join(" · "), [PADDING, 40], 11, theme.quiet),
    element("path", { d: `M0 ${HEADER_HEIGHT - 3}h${width}`, stroke: color, "stroke-opacity": 0.4 }),
    ...rows,
  ];
}

function text(
  content: string,
  [x, y]: Point,
  size: number,
  color: string,
  look: { bold?: boolean; anchor?: "middle" | "end" } = {},
): string {
  return writeText({ kind: "text", text: content, x, y, size, color, ...look });
}
