import { dashesOf } from "../scene/route.ts";
import type { Mark, Stroke, TextMark } from "../scene/scene.ts";
import { coordinates, element, escapeXml, short } from "./markup.ts";

export function writeMark(mark: Mark): string {
  if (mark.kind === "text") return writeText(mark);
  if (mark.kind === "image") {
    const { url, x, y, width, height } = mark;
    return element("image", { href: url, x, y, width, height });
  }
  return element("path", {
    d: `M${coordinates(mark.points)}${mark.closed ? "z" : ""}`,
    fill: mark.fill ?? "none",
    stroke: mark.stroke,
    "stroke-width": mark.width,
    "stroke-dasharray": dashArray(mark.line, mark.width ?? 1),
    "fill-opacity": mark.fill && mark.opacity,
    "stroke-opacity": mark.stroke && mark.opacity,
  });
}

/** Leaves out what the text would inherit from its group anyway. */
export function writeText(
  { text, x, y, size, color, anchor, bold }: TextMark,
  inherited?: Partial<TextMark>,
): string {
  const attributes = {
    x: short(x),
    y: short(y),
    fill: color === inherited?.color ? undefined : color,
    "font-size": size === inherited?.size ? undefined : size,
    "font-weight": bold ? 600 : undefined,
    "text-anchor": anchor,
  };
  return element("text", attributes, escapeXml(text));
}

export function dashArray(line: Stroke["line"] | undefined, width: number): string | undefined {
  return dashesOf(line, width).map(short).join(" ") || undefined;
}
