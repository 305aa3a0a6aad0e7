import { CIRCLE_SIZE, dashesOf, type LegendEntry, OUTLINES } from "@metamaps/renderer-svg/internal";
import type { ReactNode } from "react";

type ShapeName = keyof typeof OUTLINES;

/** A node's shape or an edge's line, from the same outlines as the map. */
export function Shape({ symbol, color }: Pick<LegendEntry, "symbol" | "color">): ReactNode {
  const outline = OUTLINES[symbol as ShapeName];
  return (
    <svg className="shape" viewBox="-8 -8 16 16" fill={color} aria-hidden="true">
      {symbol === "solid" || symbol === "dashed" || symbol === "dotted" ? (
        <path d="M-8 0H8" stroke={color} strokeWidth={2} strokeDasharray={dashesOf(symbol, 1).join(" ")} />
      ) : outline ? (
        <polygon points={outline.map(([x, y]) => `${8 * x},${8 * y}`).join(" ")} />
      ) : (
        <circle r={8 * CIRCLE_SIZE} />
      )}
    </svg>
  );
}
