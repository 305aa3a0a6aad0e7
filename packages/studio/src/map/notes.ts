import type { Annotation, LaidOutMap, PlacedNode } from "@metamaps/core";
import { movedNote, NOTE_SIZE, type Point, reachOf } from "@metamaps/renderer-svg/internal";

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

/** A note that lies on the map, as it is kept: tied to a row if one is given, and to its layer's value where that has one. */
export function tiedNote(note: Annotation, row: PlacedNode | undefined, { layers }: LaidOutMap): Annotation {
  const label = layers.find(({ z }) => z === note.z)?.label;
  const layered =
    label === undefined || label === String(note.z) ? note : { ...note, z: undefined, layer: label };
  return row ? { ...movedNote(layered, -row.x, -row.y), node: row.id } : layered;
}

/** The point that a note is about: a shape's middle, a line's tip, or a text's start. */
function aimOf(note: Annotation): Point {
  if (note.kind === "line") return [note.x2, note.y2];
  return note.kind === "text" ? [note.x, note.y] : [note.x + note.width / 2, note.y + note.height / 2];
}

export function nearestRow(note: Annotation, { nodes }: LaidOutMap): PlacedNode | undefined {
  const [x, y] = aimOf(note);
  const distance = (node: PlacedNode): number => Math.hypot(node.x - x, node.y - y);
  const rows = nodes.filter(({ z }) => z === (note.z ?? z));
  return rows.length > 0
    ? rows.reduce((best, node) => (distance(node) < distance(best) ? node : best))
    : undefined;
}

/** The row that a new note was plainly drawn for: the one that it rings, points at or stands beside. */
export function rowMarkedBy(note: Annotation, map: LaidOutMap, unit: number): PlacedNode | undefined {
  const [row, [x, y]] = [nearestRow(note, map), aimOf(note)];
  const slack = "width" in note ? Math.min(note.width, note.height) / 4 : 3 * GRIP_PIXELS * unit;
  return row && Math.hypot(row.x - x, row.y - y) <= row.r + slack ? row : undefined;
}

export function ringRound({ id, r }: PlacedNode): Annotation {
  const out = Math.ceil(1.5 * r + 12);
  return { kind: "ellipse", node: id, line: "dashed", x: -out, y: -out, width: 2 * out, height: 2 * out };
}

/** A larger map is seen from further away, so its text is larger. */
export function textBeside({ id, r }: PlacedNode, nodes: number): Annotation {
  return {
    kind: "text",
    node: id,
    x: Math.ceil(r + 12),
    y: -Math.ceil(r + 6),
    text: "Note",
    size: Math.max(NOTE_SIZE, Math.round(1.3 * Math.sqrt(nodes))),
  };
}

/** Where a note can be pulled to change its size: a line's two ends, or else its lower right corner. */
export function handlesOf(note: Annotation): Point[] {
  return reachOf(note).slice(note.kind === "line" ? 0 : 1);
}

export function handleAt(note: Annotation, [x, y]: Point, unit: number): number {
  return handlesOf(note).findIndex(([left, top]) => Math.hypot(left - x, top - y) < 1.5 * GRIP_PIXELS * unit);
}

export function pulledNote(note: Annotation, handle: number, dx: number, dy: number): Annotation {
  if (note.kind === "line")
    return handle === 0
      ? { ...note, x: note.x + dx, y: note.y + dy }
      : { ...note, x2: note.x2 + dx, y2: note.y2 + dy };
  if (note.kind !== "text")
    return { ...note, width: Math.max(1, note.width + dx), height: Math.max(1, note.height + dy) };
  const width = reachOf(note)[1][0] - note.x || 1;
  return {
    ...note,
    size: Math.max(2, Math.min(1000, Math.round(((note.size ?? NOTE_SIZE) * (width + dx)) / width))),
  };
}

/** Text and images are held anywhere, and shapes by their outline, so that the map inside one still pans. */
export function holds(note: Annotation, [pointX, pointY]: Point, unit: number): boolean {
  const [x, y, grip] = [pointX - note.x, pointY - note.y, GRIP_PIXELS * unit];
  if (note.kind === "text") {
    const [[left, top], [right, baseline]] = reachOf(note);
    return (
      pointX > left && pointX < right && pointY > top && pointY < baseline + (note.size ?? NOTE_SIZE) / 4
    );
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
