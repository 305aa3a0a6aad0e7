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
const PLAIN = /^[ !#-%'-;=?-~]*$/;
const SPECIAL = /[&<>"\p{Cc}\p{Cs}\ufffe\uffff]/gu;

/** Safe as text or in a quoted attribute. What XML cannot hold at all becomes U+FFFD. */
export function escapeXml(text: string): string {
  return PLAIN.test(text) ? text : text.replace(SPECIAL, (character) => ENTITIES[character] ?? "\ufffd");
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

export function lines(elements: readonly string[]): string {
  return `\n${elements.join("\n")}\n`;
}

export function point(at: Point): string {
  return `${tenths(at[0])} ${tenths(at[1])}`;
}

/** Whole numbers turn into text several times faster than fractions do, and a map has very many. */
function tenths(value: number): string {
  const all = Math.round(value * 10);
  return all < 0 || all % 10 === 0 ? `${all / 10}` : `${Math.floor(all / 10)}.${all % 10}`;
}

export function coordinates(points: readonly Point[]): string {
  return points.map(point).join(" ");
}
