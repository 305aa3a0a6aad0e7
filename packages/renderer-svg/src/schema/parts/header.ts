import type { Catalog } from "@metamaps/core";
import { counted, formatCount } from "@metamaps/core/internal";
import type { Point } from "../../style/shapes.ts";
import type { Theme } from "../../style/theme.ts";
import { element } from "../../svg/markup.ts";
import { fitText, textWidth } from "../../text/measure.ts";
import type { SchemaLayout, SchemaLink } from "../layout.ts";
import { ARROW_LOOK, writeArrow } from "./link.ts";
import { text } from "./text.ts";

export const HEADER = { height: 116, margin: 32 };
const LEGEND_Y = 93;

interface Header {
  readonly title: string;
  readonly summary: string;
  readonly links: readonly SchemaLink[];
  /** The colour of each schema or source. */
  readonly homes: ReadonlyMap<string, string>;
}

export function writeHeader(header: Header, width: number, theme: Theme): string[] {
  const room = width - 2 * HEADER.margin;
  return [
    text(fitText(header.title, 24, room, true), [HEADER.margin, 46], 24, theme.text, { bold: true }),
    text(fitText(header.summary, 13, room), [HEADER.margin, 70], 13, theme.quiet),
    ...legend(header, width, theme),
  ];
}

export function summaryOf(catalog: Catalog, { boxes, links }: SchemaLayout): string {
  if (boxes.length === 0) return "The source has no tables that this user may read.";
  const relations = links.flatMap((link) => link.relations);
  const inferred = relations.filter(({ origin }) => origin === "inferred").length;
  const focus = boxes.find(({ isFocus }) => isFocus);
  const tables = focus
    ? `Around ${focus.id}: ${formatCount(boxes.length)} of ${counted(catalog.tables.length, "table")}`
    : counted(boxes.length, "table");
  return `${tables} and ${counted(relations.length, "relation")}${inferred > 0 ? `, ${formatCount(inferred)} inferred` : ""}`;
}

/** As much of it as fits on one line. */
function legend({ links, homes }: Header, width: number, theme: Theme): string[] {
  const kinds = [false, true].filter((isInferred) => links.some((link) => link.isInferred === isInferred));
  const at = (x: number): Point => [x, LEGEND_Y];
  const entries = [
    ...kinds.map((isInferred) => ({
      label: isInferred ? "inferred" : "refers to",
      mark: (x: number): string =>
        element(
          "g",
          ARROW_LOOK,
          writeArrow({ route: [[at(x), at(x + 26)]], isInferred, isMutual: false }, theme),
        ),
    })),
    ...(homes.size > 1 ? [...homes] : []).map(([home, fill]) => ({
      label: fitText(home, 13, 200),
      mark: (x: number): string =>
        element("rect", { x: x + 13, y: LEGEND_Y - 7, width: 13, height: 13, rx: 3, fill }),
    })),
  ];
  let x = HEADER.margin;
  return entries.flatMap(({ label, mark }) => {
    const start = x;
    x += 58 + textWidth(label, 13);
    return x > width
      ? []
      : [mark(Math.round(start)), text(label, [start + 34, LEGEND_Y + 4], 13, theme.text)];
  });
}
