import { ASPECT, boundsOf, type Discs, translate } from "./discs.ts";

export interface Size {
  readonly width: number;
  readonly height: number;
}

interface Piece extends Size {
  readonly members: readonly number[];
  readonly left: number;
  readonly top: number;
}

/** A stretch of the packed pieces' lower outline. */
interface Ledge {
  x: number;
  y: number;
  width: number;
}

/** Moves each group of discs, as a whole, so that their boxes fill a landscape frame at the origin. */
export function shelve(discs: Discs, groups: readonly (readonly number[])[], gap: number): void {
  const pieces = groups.map((members): Piece => {
    const { left, top, right, bottom } = boundsOf(discs, members);
    const margin = members.length > 1 ? 2 * gap : gap;
    const [width, height] = [Math.ceil(right - left + margin), Math.ceil(bottom - top + margin)];
    return { members, left: left - margin / 2, top: top - margin / 2, width, height };
  });
  const corners = shelveBoxes(pieces);
  pieces.forEach(({ members, left, top }, i) => {
    translate(discs, members, corners[i]![0] - left, corners[i]![1] - top);
  });
}

/** The top left corner of each box, when all are packed into a landscape frame. */
export function shelveBoxes(boxes: readonly Size[]): [x: number, y: number][] {
  const order = Array.from(boxes.keys()).sort((a, b) => boxes[b]!.height - boxes[a]!.height);
  const pieces = order.map((i) => boxes[i]!);
  const area = pieces.reduce((sum, { width, height }) => sum + width * height, 0);
  const widest = pieces.reduce((most, { width }) => Math.max(most, width), 0);
  const widths = pieces.length > 5000 ? [1] : [0.8, 0.9, 1, 1.05, 1.1, 1.2, 1.35];
  const best = widths
    .map((factor) => fill(pieces, Math.max(widest, Math.ceil(factor * Math.sqrt(area * ASPECT)))))
    .reduce((a, b) => (b.frame < a.frame ? b : a));
  const corners = boxes.map((): [number, number] => [0, 0]);
  order.forEach((box, i) => {
    corners[box] = [best.corners[2 * i]!, best.corners[2 * i + 1]!];
  });
  return corners;
}

/** Skyline packing: each piece goes as high as it fits. */
function fill(pieces: readonly Size[], width: number): { corners: number[]; frame: number } {
  const skyline: Ledge[] = [{ x: 0, y: 0, width }];
  const corners: number[] = [];
  let frame = 0;
  for (const piece of pieces) {
    let best = { first: 0, y: Infinity };
    for (let first = 0; first < skyline.length && skyline[first]!.x + piece.width <= width; first++) {
      const end = skyline[first]!.x + piece.width;
      let y = 0;
      for (let i = first; y < best.y && i < skyline.length && skyline[i]!.x < end; i++) {
        y = Math.max(y, skyline[i]!.y);
      }
      if (y < best.y) best = { first, y };
    }
    const { x } = skyline[best.first]!;
    corners.push(x, best.y);
    frame = Math.max(frame, x + piece.width, (best.y + piece.height) * ASPECT);
    cover(skyline, best.first, { x, y: best.y + piece.height, width: piece.width });
  }
  return { corners, frame };
}

function cover(skyline: Ledge[], first: number, ledge: Ledge): void {
  const end = ledge.x + ledge.width;
  let last = first;
  while (last < skyline.length && skyline[last]!.x + skyline[last]!.width <= end) last++;
  const cut = skyline[last];
  if (cut) {
    cut.width -= end - cut.x;
    cut.x = end;
  }
  const before = skyline[first - 1];
  if (before?.y === ledge.y) {
    before.width += ledge.width;
    skyline.splice(first, last - first);
  } else {
    skyline.splice(first, last - first, ledge);
  }
}
