import type { Annotation, Layer } from "@metamaps/core";
import { type Point, polygon } from "../style/shapes.ts";
import type { Theme } from "../style/theme.ts";
import { fitText, textWidth } from "../text/measure.ts";
import { LINE_HEIGHT, linesOf } from "./notes.ts";
import type { Projection } from "./projection.ts";
import { arrowheads } from "./route.ts";
import type { Mark } from "./scene.ts";

export const NOTE_SIZE = 16;

/** Two opposite corners of an annotation. A text's lower one is on its last baseline. */
export function reachOf(note: Annotation): [Point, Point] {
  const { x, y } = note;
  if (note.kind === "line")
    return [
      [x, y],
      [note.x2, note.y2],
    ];
  if (note.kind !== "text")
    return [
      [x, y],
      [x + note.width, y + note.height],
    ];
  const size = note.size ?? NOTE_SIZE;
  const widths = linesOf(note.text).map((line) => textWidth(line, size));
  return [
    [x, y - size],
    [x + Math.max(...widths), y + (widths.length - 1) * LINE_HEIGHT * size],
  ];
}

export function annotationMarks(note: Annotation, { at, scale }: Projection, theme: Theme): Mark[] {
  const { z } = note;
  const [x, y] = at(note.x, note.y, z);
  if (note.kind === "image") {
    return [
      { kind: "image", z, url: note.url, x, y, width: note.width * scale, height: note.height * scale },
    ];
  }
  const color = note.color ?? theme.quiet;
  if (note.kind === "text") {
    const size = (note.size ?? NOTE_SIZE) * scale;
    return linesOf(note.text).map((text, i) => ({
      kind: "text",
      z,
      text,
      x,
      y: y + i * LINE_HEIGHT * size,
      size,
      color,
    }));
  }
  const outline = { kind: "path", z, stroke: color, width: 1.5, line: note.line } as const;
  if (note.kind === "line") {
    const ends = [[x, y], at(note.x2, note.y2, z)] as const;
    const heads = arrowheads(ends, { arrow: note.arrow ? "to" : "none", width: 2 });
    return [
      { ...outline, points: ends },
      ...heads.map((points): Mark => ({ kind: "path", z, points, fill: color })),
    ];
  }
  const unit = note.kind === "ellipse" ? polygon(72) : polygon(4, 0.5, [Math.SQRT2]);
  const points = unit.map(([u, v]) =>
    at(note.x + ((u + 1) * note.width) / 2, note.y + ((v + 1) * note.height) / 2, z),
  );
  return [{ ...outline, points, closed: true, fill: note.fill }];
}

/** A translucent plane for each layer of a stack, named at its near left corner where there is room. */
export function planeMarks(layers: readonly Layer[], { at, corners }: Projection, theme: Theme): Mark[] {
  let lastNamedAt = Infinity;
  return layers.flatMap(({ z, label }): Mark[] => {
    const points = corners.map(([x, y]) => at(x, y, z));
    const plane: Mark[] = [
      {
        kind: "path",
        z,
        points,
        closed: true,
        fill: theme.border,
        opacity: Math.min(0.22, 1.5 / layers.length),
      },
      { kind: "path", z, points, closed: true, stroke: theme.quiet, opacity: 0.35 },
    ];
    const [x, y] = at(...corners[3], z);
    if (lastNamedAt - y < 18) return plane;
    lastNamedAt = y;
    const text = fitText(label === String(z) ? `z ${z}` : label, 15, 140, true);
    return [
      ...plane,
      { kind: "text", z, text, x: x - 12, y, size: 15, color: theme.quiet, anchor: "end", bold: true },
    ];
  });
}
