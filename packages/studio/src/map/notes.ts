import type { Annotation } from "@metamaps/core";
import { type Point, reachOf } from "@metamaps/renderer-svg/internal";

const TEXT_PIXELS = 22;
/** A click, and not a drag, gives a note this size on screen. */
const USUAL_PIXELS: Point = [160, 100];
const GRIP_PIXELS = 6;
/** A grey square that stands in for an image until it has one. */
const NO_IMAGE = "data:image/gif;base64,R0lGODlhAQABAIAAAEA0fAAAACwAAAAAAQABAAACAkQBADs=";

/** A note between two points of the layout. `unit` is the layout's length of one pixel. */
export function noteBetween(
  kind: Annotation["kind"],
  start: Point,
  end: Point,
  unit: number,
  z: number | undefined,
): Annotation {
  const isClick = Math.hypot(end[0] - start[0], end[1] - start[1]) < GRIP_PIXELS * unit;
  const [x, y] = [Math.round(start[0]), Math.round(start[1])];
  const x2 = Math.round(isClick ? x + USUAL_PIXELS[0] * unit : end[0]);
  const y2 = Math.round(isClick ? y + USUAL_PIXELS[1] * unit : end[1]);
  if (kind === "text")
    return { kind, x, y, z, text: "Note", size: Math.min(1000, Math.ceil(TEXT_PIXELS * unit)) };
  if (kind === "line") return { kind, x, y, z, x2, y2, arrow: true };
  const box = {
    x: Math.min(x, x2),
    y: Math.min(y, y2),
    z,
    width: Math.abs(x2 - x) || 1,
    height: Math.abs(y2 - y) || 1,
  };
  return kind === "image" ? { kind, ...box, url: NO_IMAGE } : { kind, ...box };
}

export function movedNote(note: Annotation, across: number, down: number): Annotation {
  const [dx, dy] = [Math.round(across), Math.round(down)];
  const moved = { ...note, x: note.x + dx, y: note.y + dy };
  return moved.kind === "line" ? { ...moved, x2: moved.x2 + dx, y2: moved.y2 + dy } : moved;
}

/** Text and images are held anywhere, and shapes by their outline, so that the map inside one still pans. */
export function holds(note: Annotation, [pointX, pointY]: Point, unit: number): boolean {
  const [x, y, grip] = [pointX - note.x, pointY - note.y, GRIP_PIXELS * unit];
  if (note.kind === "text") {
    const [[left, top], [right, baseline]] = reachOf(note);
    return pointX > left && pointX < right && pointY > top && pointY < baseline + (baseline - top) / 4;
  }
  if (note.kind === "line") {
    const [dx, dy] = [note.x2 - note.x, note.y2 - note.y];
    const along = Math.max(0, Math.min(1, (x * dx + y * dy) / (dx * dx + dy * dy || 1)));
    return Math.hypot(x - along * dx, y - along * dy) < grip;
  }
  const [a, b] = [note.width / 2, note.height / 2];
  if (note.kind === "ellipse") return Math.abs(Math.hypot(x / a - 1, y / b - 1) - 1) * Math.min(a, b) < grip;
  const outside = Math.max(Math.abs(x - a) - a, Math.abs(y - b) - b);
  return note.kind === "image" ? outside < 0 : Math.abs(outside) < grip;
}
