import { counted, formatCount } from "@metamaps/core/internal";
import type { Theme } from "../../style/theme.ts";
import { element } from "../../svg/markup.ts";
import { fitText, textWidth } from "../../text/measure.ts";
import type { SchemaLayout, SchemaLink } from "../layout.ts";
import type { SchemaModel } from "../model.ts";
import type { End } from "../plan.ts";
import { LINE_LOOK, writeLine } from "./link.ts";
import { text } from "./text.ts";

export const MARGIN = 32;
const LEGEND_ROW = 23;
const MOST_COLOURS_NAMED = 40;
const MEANINGS: readonly (readonly [End, string])[] = [
  ["many", "many"],
  ["one", "one"],
  ["optional", "one or none"],
  ["arrow", "refers to"],
];

interface Header {
  /** Without one there is only the legend, for a page that has its own headings. */
  readonly title: string | undefined;
  readonly summary: string;
  readonly links: readonly SchemaLink[];
  /** The colour of each schema, source or area. */
  readonly homes: ReadonlyMap<string, string>;
}

export function writeHeader(
  header: Header,
  width: number,
  theme: Theme,
): { marks: string[]; height: number } {
  const { title, summary } = header;
  const room = width - 2 * MARGIN;
  const heading =
    title === undefined
      ? []
      : [
          text(fitText(title, 24, room, true), [MARGIN, 46], 24, theme.text, { bold: true }),
          text(fitText(summary, 13, room), [MARGIN, 70], 13, theme.quiet),
        ];
  let [x, y] = [MARGIN, title === undefined ? 24 : 93];
  const entries = legendOf(header, theme);
  const legend = entries.flatMap(({ label, mark }) => {
    const length = 34 + textWidth(label, 13);
    if (x > MARGIN && x + length > width - MARGIN / 2) [x, y] = [MARGIN, y + LEGEND_ROW];
    const start = Math.round(x);
    x += length + 20;
    return [mark(start, y), text(label, [start + 34, y + 4], 13, theme.text)];
  });
  return {
    marks: [...heading, ...legend],
    height: title === undefined && entries.length === 0 ? 0 : y + LEGEND_ROW,
  };
}

export function summaryOf(
  model: SchemaModel,
  { boxes, links }: SchemaLayout,
  area: string | undefined,
): string {
  if (boxes.length === 0) return "The source has no tables that this user may read.";
  const all = counted(model.tables.length, "table");
  if (boxes[0]?.isArea)
    return `${all} in ${counted(boxes.length, "subject area")}. Each points at the two that it refers to most.`;
  const relations = links.flatMap((link) => link.relations);
  const inferred = relations.filter(({ origin }) => origin === "inferred").length;
  const folded = new Set(boxes.flatMap((box) => box.folded ?? [])).size;
  const focus = boxes.find(({ isFocus }) => isFocus);
  const part = focus ? `Around ${focus.id}` : area;
  const own = boxes.filter(({ isOutside }) => !isOutside).length;
  const tables = part === undefined ? counted(own, "table") : `${part}: ${formatCount(own)} of ${all}`;
  return [
    `${tables} and ${counted(relations.length, "relation")}`,
    inferred > 0 && `, ${formatCount(inferred)} inferred`,
    folded > 0 && `. ${counted(folded, "more table")} folded away`,
  ]
    .filter(Boolean)
    .join("");
}

function legendOf(
  { links, homes }: Header,
  theme: Theme,
): { label: string; mark(x: number, y: number): string }[] {
  const used = new Set(links.flatMap(({ ends }) => ends));
  const sample = (label: string, end: End, isInferred: boolean) => ({
    label,
    mark: (x: number, y: number): string =>
      element(
        "g",
        LINE_LOOK,
        writeLine(
          {
            route: [
              [
                [x, y],
                [x + 26, y],
              ],
            ],
            isInferred,
            ends: ["none", end],
          },
          theme,
        ),
      ),
  });
  return [
    ...MEANINGS.filter(([end]) => used.has(end)).map(([end, label]) => sample(label, end, false)),
    ...(links.some(({ isInferred }) => isInferred) ? [sample("inferred", "none", true)] : []),
    ...(homes.size > 1 && homes.size <= MOST_COLOURS_NAMED ? [...homes] : []).map(([home, fill]) => ({
      label: fitText(home, 13, Infinity),
      mark: (x: number, y: number): string =>
        element("rect", { x: x + 13, y: y - 7, width: 13, height: 13, rx: 3, fill }),
    })),
  ];
}
