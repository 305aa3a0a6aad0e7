import type { Point } from "../style/shapes.ts";

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\t": "&#9;",
  "\n": "&#10;",
  "\r": "&#13;",
};
const SPECIAL = /[&<>"\p{Cc}\p{Cs}\ufffe\uffff]/gu;

/** Safe as text or in a quoted attribute. What XML cannot hold at all becomes U+FFFD. */
export function escapeXml(text: string): string {
  return text.replace(SPECIAL, (character) => ENTITIES[character] ?? "\ufffd");
}

/** To a tenth of a pixel. */
export function short(value: number): number {
  return Math.round(value * 10) / 10;
}

type Attributes = Readonly<Record<string, string | number | undefined>>;

/** Escapes the attributes and leaves out those that are undefined. `content` is markup. */
export function element(name: string, attributes: Attributes, content?: string): string {
  let tag = `<${name}`;
  for (const key in attributes) {
    const value = attributes[key];
    if (value === undefined) continue;
    tag += ` ${key}="${typeof value === "number" ? Math.round(value * 100) / 100 : escapeXml(String(value))}"`;
  }
  return content === undefined ? `${tag}/>` : `${tag}>${content}</${name}>`;
}

export function coordinates(points: readonly Point[]): string {
  return points.map(([x, y]) => `${short(x)} ${short(y)}`).join(" ");
}
