import type { Relation } from "@metamaps/core";
import { arrowheads, type Route } from "../../scene/route.ts";
import { nth, type Theme } from "../../style/theme.ts";
import { coordinates, element, escapeXml } from "../../svg/markup.ts";
import type { SchemaLink } from "../layout.ts";
import { pathOf } from "../routes/curves.ts";

/** For the group that holds arrows. */
export const ARROW_LOOK = { fill: "none", "stroke-width": 1.5 };
const DASHES = "7 5";

export function writeLink(link: SchemaLink, theme: Theme): string {
  const { from, to, relations, isInferred } = link;
  const tooltip = element("title", {}, escapeXml(relations.map(describeRelation).join("\n")));
  return element(
    "g",
    { "data-from": from, "data-to": to, "data-inferred": isInferred ? "" : undefined },
    tooltip + writeArrow(link, theme),
  );
}

export function writeArrow(
  { route, isInferred, isMutual }: Pick<SchemaLink, "route" | "isInferred" | "isMutual">,
  theme: Theme,
): string {
  const color = isInferred ? nth(theme.palette, 2) : theme.quiet;
  const heads = [
    ...arrowheads(route.at(-1) as Route, { arrow: "to", width: 2 }),
    ...arrowheads(route[0] as Route, { arrow: isMutual ? "from" : "none", width: 2 }),
  ];
  return (
    element("path", {
      d: pathOf(route),
      stroke: color,
      "stroke-dasharray": isInferred ? DASHES : undefined,
    }) + element("path", { d: heads.map((head) => `M${coordinates(head)}z`).join(""), fill: color })
  );
}

function describeRelation({ from, fromFields, to, toFields, via, origin, confidence }: Relation): string {
  const ends =
    via === undefined
      ? `${from}(${fromFields.join(", ")}) → ${to}(${toFields.join(", ")})`
      : `${from}.${via} → ${to}`;
  return origin === "declared"
    ? ends
    : `${ends}, ${origin}${confidence === undefined ? "" : ` (${Math.round(100 * confidence)}%)`}`;
}
