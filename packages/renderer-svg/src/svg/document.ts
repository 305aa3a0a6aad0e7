import type { LaidOutMap } from "@metamaps/core";
import { whyEmpty } from "../scene/build.ts";
import { focusOn } from "../scene/focus.ts";
import { placeLabels } from "../scene/labels.ts";
import { legendMarks } from "../scene/legend.ts";
import type { Mark, Scene, TextMark } from "../scene/scene.ts";
import { fitText, textWidth, wrapText } from "../text/measure.ts";
import { writeLayers } from "./layers.ts";
import { writeMark, writeText } from "./marks.ts";
import { element, lines } from "./markup.ts";
import { type FontFaces, writePage } from "./page.ts";

const PADDING = 32;
const SENTENCE = { size: 15, leading: 21, mostLines: 4 };

export function writeSvg(
  map: LaidOutMap,
  scene: Scene,
  z: number | undefined,
  fontFaces?: FontFaces,
): string {
  const { theme, width } = scene;
  const header = headerMarks(scene, z);
  const height = header.height + scene.height;
  const emptiness = whyEmpty(map, z);
  const notice = emptiness ? noticeMarks(scene, emptiness) : [];
  const focus = focusOn({ ...scene, marks: [...scene.marks, ...notice] }, z);
  const labels = placeLabels(focus, { width, height: scene.height, place: (node) => node }, theme);

  const labelLook = { color: theme.text, size: 12 };
  const labelGroup = {
    "data-labels": "",
    fill: labelLook.color,
    "font-size": labelLook.size,
    stroke: theme.background,
    "stroke-width": 3,
    "stroke-opacity": 0.85,
    "stroke-linejoin": "round",
    "paint-order": "stroke",
    "pointer-events": "none",
  };
  const rings = labels.flatMap(({ ring }) =>
    ring ? element("circle", { cx: ring.x, cy: ring.y, r: ring.r }) : [],
  );
  const plot = [
    ...writeLayers(scene, focus),
    ...(rings.length > 0 ? [element("g", { fill: "none", stroke: theme.text }, lines(rings))] : []),
    element("g", labelGroup, lines(labels.map((label) => writeText(label, labelLook)))),
  ];

  const counts = scene.legend.map(({ type, count }) => `${type}: ${count}`).join(", ");
  const description = [
    ...new Set([map.view.description, scene.sentence]),
    emptiness ?? `${scene.summary} (${counts}).`,
  ]
    .filter(Boolean)
    .join(" ");
  // An image's insides are hidden from a screen reader, and links must not be.
  const role = focus.nodes.some(({ link }) => link) ? "group" : "img";
  const body = [
    element("g", { transform: `translate(0 ${header.height})` }, lines(plot)),
    element("g", { "data-legend": "" }, lines(header.marks.map(writeMark))),
  ];
  return writePage({ title: scene.title || "Map", description, width, height, theme, role }, body, fontFaces);
}

/** The title, what is shown and the legend. Its height does not depend on z, so a step moves nothing. */
function headerMarks(scene: Scene, z: number | undefined): { marks: Mark[]; height: number } {
  const { theme, title, summary, sentence, layers } = scene;
  const room = scene.width - 2 * PADDING;
  const line = (text: string, y: number, size: number, color: string, bold = false): TextMark => {
    return { kind: "text", text: fitText(text, size, room, bold), x: PADDING, y, size, color, bold };
  };
  const label = layers.find((layer) => layer.z === z)?.label ?? String(z);
  const layer = z === undefined ? "" : ` · layer ${z}${label === String(z) ? "" : `: ${label}`}`;
  const said = sentence ? wrapText(sentence, SENTENCE.size, room, SENTENCE.mostLines) : [summary];
  const first = title ? 72 : 38;
  const last = first + (said.length - 1) * SENTENCE.leading;
  const highlights = fitting(scene.highlights, room);
  const top = last + (highlights ? SENTENCE.leading + 4 : 0) + 10;
  const legend = legendMarks(scene, [PADDING, top], room);
  const marks = [
    ...(title ? [line(title + layer, 46, 24, theme.text, true)] : []),
    ...said.map((text, i) =>
      line(
        title || i > 0 ? text : `${layer && `${layer.slice(3)} · `}${text}`,
        first + i * SENTENCE.leading,
        SENTENCE.size,
        theme.quiet,
      ),
    ),
    // They may name rows of other layers, which one layer's picture must not.
    ...(highlights && z === undefined ? [line(highlights, top - 10, SENTENCE.size, theme.text)] : []),
    ...legend.marks,
  ];
  return { marks, height: top + legend.height };
}

/** As many of the highlights as fit on a line. */
function fitting(highlights: readonly string[], room: number): string {
  return highlights.reduce((text, next) => {
    const longer = `${text} ${next}.`.trim();
    return textWidth(longer, SENTENCE.size) <= room ? longer : text;
  }, "");
}

function noticeMarks({ width, height, theme }: Scene, reason: string): Mark[] {
  const centred = { kind: "text", x: width / 2, anchor: "middle" } as const;
  return [
    { ...centred, text: "Nothing to draw", y: height / 2 - 14, size: 20, color: theme.text, bold: true },
    {
      ...centred,
      text: fitText(reason, 14, width - 2 * PADDING),
      y: height / 2 + 14,
      size: 14,
      color: theme.quiet,
    },
  ];
}
