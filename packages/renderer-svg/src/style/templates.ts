import type { Row, Style } from "@metamaps/core";
import { own } from "../input/lookups.ts";
import { formatValue } from "../text/format.ts";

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
