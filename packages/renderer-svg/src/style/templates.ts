import type { Graph, GraphNode, Row, Style } from "@metamaps/core";
import { own } from "../input/lookups.ts";
import { formatAmount, formatValue } from "../text/format.ts";

type Template = Style["link"];

const PLACE = /\{([^{}]+)\}/g;
// A list of what is allowed, since browsers forgive many spellings of `javascript:`. SVG images can hold script.
const ALLOWED = {
  link: /^(?:https?:\/\/|mailto:)/i,
  image: /^(?:https?:\/\/|data:image\/(?:png|jpeg|gif|webp);base64,)/i,
};

/** A field's value, or a text with each `{field}` filled in. */
export function fillText(
  template: NonNullable<Template>,
  row: Row | undefined,
  encode = (text: string) => text,
): string {
  if (typeof template === "object") return formatValue(own(row, template.field));
  return template.replace(PLACE, (_, field: string) => encode(formatValue(own(row, field))));
}

/** The node's own label, unless its style has another. */
export function labelOf({ view, types }: Graph, node: GraphNode): string {
  const { label, size } = own(view.styles, node.type) ?? {};
  if (label === false) return "";
  if (!label || label === true) return node.label;
  // A template calls a row with a blank name what its own label does, such as "(none)".
  const [name, ...others] = own(types, node.type)?.label ?? [];
  const isBlank =
    typeof label === "string" &&
    name !== undefined &&
    others.length === 0 &&
    (own(node.data, name) ?? "") === "";
  const row = isBlank && name in node.data ? { ...node.data, [name]: node.label } : node.data;
  // What sizes a node is an amount, and reads as one. Any other number may be a year or a code.
  const amount = typeof size === "object" ? own(row, size.field) : undefined;
  return fillText(
    label,
    typeof size === "object" && typeof amount === "number"
      ? { ...row, [size.field]: formatAmount(amount) }
      : row,
  );
}

/** A row's link or image. `refused` is for a value that is there but is no URL that we would follow. */
export function fillUrl(
  kind: "link" | "image",
  template: Template,
  row: Row,
): { url?: string; refused?: true } {
  const url = template && fillText(template, row, (text) => encodeURIComponent(text.toWellFormed())).trim();
  if (!url) return {};
  return ALLOWED[kind].test(url) ? { url } : { refused: true };
}
