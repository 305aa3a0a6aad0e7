import type { Annotation, View } from "@metamaps/core";
import { type Mark, own, type Point, type Scene } from "@metamaps/renderer-svg/internal";
import { handlesOf } from "./notes.ts";

/** The scene with what only its editor sees: a pin on each pinned node, and the handles of the note in hand. */
export function withSigns(scene: Scene, pins: View["pins"], note: Annotation | undefined): Scene {
  const [first] = scene.nodes;
  if (!first || (!pins && !note)) return scene;
  const { link: color, text } = scene.theme;
  const size = Math.max(scene.width, scene.height) / 220;
  const square = ([x, y]: Point): Point[] => [
    [x - size, y - size],
    [x + size, y - size],
    [x + size, y + size],
    [x - size, y + size],
  ];
  const handles = (note ? handlesOf(note) : []).map(([x, y]): Mark => {
    const at: Point = [
      first.x + (x - first.source.x) * scene.scale,
      first.y + (y - first.source.y) * scene.scale,
    ];
    return { kind: "path", points: square(at), closed: true, fill: color };
  });
  const pinned = scene.nodes.filter(({ source }) => own(pins, source.id));
  const marks = pinned.flatMap(({ x, y, r, source: { z } }): Mark[] => {
    const head = Math.max(r / 3, size / 2);
    const [left, top] = [x + 0.75 * r + 2 * head, y - 0.75 * r - 2 * head];
    const round = Array.from(
      { length: 12 },
      (_, i): Point => [left + head * Math.cos((i * Math.PI) / 6), top + head * Math.sin((i * Math.PI) / 6)],
    );
    return [
      {
        kind: "path",
        z,
        points: [
          [x, y],
          [left, top],
        ],
        stroke: text,
        width: 1.5,
      },
      { kind: "path", z, points: round, closed: true, fill: text },
    ];
  });
  return { ...scene, marks: [...scene.marks, ...marks, ...handles] };
}
