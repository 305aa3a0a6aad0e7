import type { Theme } from "../../style/theme.ts";
import { element, escapeXml } from "../../svg/markup.ts";
import { FIELD_HEIGHT, FIELD_SIZE, HEADER_HEIGHT, MARK_WIDTH, PADDING } from "../card.ts";
import type { SchemaBox } from "../layout.ts";
import { text } from "./text.ts";

export function writeBox(placed: SchemaBox, color: string, theme: Theme): string {
  const { id, table, x, y, scale, facts, isFocus, isOutside, isArea, folded = [] } = placed;
  const box = { ...placed, width: placed.width / scale, height: placed.height / scale };
  const { width, height } = box;
  const outline = {
    width,
    height,
    rx: 9,
    fill: isOutside ? theme.background : theme.panel,
    stroke: color,
    "stroke-width": isFocus ? 3.5 : 1.5,
    "stroke-opacity": table.rows === 0 || isOutside ? 0.45 : undefined,
  };
  const tooltip = [
    id,
    table.description,
    facts.join(", "),
    table.key?.length && `key: ${table.key.join(", ")}`,
    folded.length > 0 && `folded: ${folded.join(", ")}`,
  ]
    .filter(Boolean)
    .join("\n");
  const content = [
    element("title", {}, escapeXml(tooltip)),
    element("rect", outline),
    ...(box.fields ? fieldList(box, color, theme) : squareText(box, theme)),
  ];
  return element(
    "g",
    {
      "data-id": id,
      "data-type": isArea ? "area" : (table.kind ?? "table"),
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
  { width, nameLines: [name = ""], nameSize, facts, fields = [], isArea }: SchemaBox,
  color: string,
  theme: Theme,
): string[] {
  const rows = fields.flatMap(({ name: field, type, role }, i) => {
    const y = HEADER_HEIGHT + (i + 0.8) * FIELD_HEIGHT;
    const dot = { cx: PADDING + 4, cy: y - 4, r: 3, fill: role === "key" ? color : "none", stroke: color };
    return [
      ...(role ? [element("circle", dot)] : []),
      text(field, [PADDING + (isArea ? 0 : MARK_WIDTH), y], FIELD_SIZE, theme.text),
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
