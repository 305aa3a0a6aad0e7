import type { Annotation, LaidOutMap } from "@metamaps/core";
import { fitText, textWidth } from "../text/measure.ts";

/** The longest line of a text, in multiples of its size. */
const LINE_EMS = 24;
const MOST_LINES = 50;
export const LINE_HEIGHT = 1.25;

/** Each of the view's notes where it lies on this map, or undefined if its row or its layer is not there. */
export function placedNotes({
  view: { annotations = [] },
  nodes,
  layers,
}: LaidOutMap): (Annotation | undefined)[] {
  const tied = new Set(annotations.flatMap(({ node }) => node ?? []));
  const rows = new Map(nodes.filter(({ id }) => tied.has(id)).map((node) => [node.id, node]));
  return annotations.map(({ node, layer, ...note }) => {
    const origin = node === undefined ? { x: 0, y: 0 } : rows.get(node);
    const on = layer === undefined ? note : layers.find(({ label }) => label === layer);
    return origin && on && { ...movedNote(note, origin.x, origin.y), z: on.z };
  });
}

export function movedNote(note: Annotation, across: number, down: number): Annotation {
  const moved = { ...note, x: note.x + across, y: note.y + down };
  return moved.kind === "line" ? { ...moved, x2: moved.x2 + across, y2: moved.y2 + down } : moved;
}

/** A note's text, broken at its own line ends and wherever a line grows long. */
export function linesOf(text: string): string[] {
  const lines = text.split("\n", MOST_LINES).flatMap((paragraph) => {
    const wrapped: string[] = [];
    for (const word of fitText(paragraph, 1, Infinity).split(" ")) {
      const longer = `${wrapped.at(-1)} ${word}`;
      if (wrapped.length > 0 && textWidth(longer, 1) <= LINE_EMS) wrapped.splice(-1, 1, longer);
      else wrapped.push(word);
    }
    return wrapped;
  });
  return lines.slice(0, MOST_LINES);
}
