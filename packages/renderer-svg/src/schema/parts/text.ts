import type { TextMark } from "../../scene/scene.ts";
import type { Point } from "../../style/shapes.ts";
import { writeText } from "../../svg/marks.ts";

export function text(
  content: string,
  [x, y]: Point,
  size: number,
  color: string,
  look: Pick<TextMark, "bold" | "anchor"> = {},
): string {
  return writeText({ kind: "text", text: content, x, y, size, color, ...look });
}
