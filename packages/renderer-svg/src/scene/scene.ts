import type { GraphEdge, Layer, PlacedNode, Style, Warning } from "@metamaps/core";
import type { ScaleKey } from "../style/scales.ts";
import type { Point, Shape } from "../style/shapes.ts";
import type { Theme } from "../style/theme.ts";

/** All that there is to draw, in pixels from the top left, and in no one format. It is the same for every z. */
export interface Scene {
  readonly theme: Theme;
  readonly title: string;
  /** Says how much is shown. */
  readonly summary: string;
  /** Says which rows those are. */
  readonly sentence: string | undefined;
  /** What stands out among them, the most telling first. */
  readonly highlights: readonly string[];
  readonly width: number;
  readonly height: number;
  /** Pixels for each unit of the layout. */
  readonly scale: number;
  readonly layers: readonly Layer[];
  readonly nodes: readonly SceneNode[];
  /** The same nodes, in the order in which they get labels. */
  readonly byImportance: readonly SceneNode[];
  readonly edges: readonly SceneEdge[];
  /** Planes, guides, hulls and annotations. They lie under the nodes of their layer. */
  readonly marks: readonly Mark[];
  readonly legend: readonly LegendEntry[];
  readonly warnings: readonly Warning[];
}

export interface Disc {
  readonly x: number;
  readonly y: number;
  readonly r: number;
}

export interface SceneNode extends Disc {
  readonly source: PlacedNode;
  readonly index: number;
  readonly degree: number;
  readonly shape: Shape;
  readonly color: string;
  readonly opacity: number;
  /** Empty where the style turns labels off. */
  readonly label: string;
  /** Whether the label is only the type and the key, for want of a name. */
  readonly isNameless: boolean;
  readonly link: string | undefined;
  readonly image: string | undefined;
  /** The sum of the directions of its edges. A label goes on the other side. */
  pullX: number;
  pullY: number;
}

/** Edges that look alike share one of these, so that they can be drawn together. */
export interface Stroke {
  readonly type: string;
  readonly color: string;
  readonly width: number;
  readonly opacity: number;
  readonly line: NonNullable<Style["line"]>;
  readonly arrow: NonNullable<Style["arrow"]>;
}

export interface SceneEdge {
  readonly source: GraphEdge;
  readonly from: SceneNode;
  readonly to: SceneNode;
  readonly stroke: Stroke;
  /** Tells apart edges between the same two nodes: 0 is straight, and the sign is the side. */
  readonly bend: number;
  /** The axis along which it leaves and arrives, in the layered arrangement. */
  readonly flow: "right" | "down" | undefined;
  /** How far an arc bows to its right, as a share of its length. */
  readonly swing?: number;
  /** Set on each half of an edge that leaves the globe's rim: where it does, from one end, in units of the ends' distance across. */
  readonly exit?: { readonly end: "from" | "to"; readonly x: number; readonly y: number };
  readonly label: string;
}

interface PathMark {
  readonly kind: "path";
  readonly points: readonly Point[];
  readonly closed?: boolean | undefined;
  readonly fill?: string | undefined;
  readonly stroke?: string | undefined;
  readonly width?: number | undefined;
  readonly line?: Style["line"];
  readonly opacity?: number | undefined;
}

export interface TextMark {
  readonly kind: "text";
  readonly text: string;
  readonly x: number;
  /** Of the baseline. */
  readonly y: number;
  readonly size: number;
  readonly color: string;
  readonly anchor?: "middle" | "end" | undefined;
  readonly bold?: boolean | undefined;
}

interface ImageMark {
  readonly kind: "image";
  readonly url: string;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** With no `z`, a mark shows on every layer. */
export type Mark = (PathMark | TextMark | ImageMark) & { readonly z?: number | undefined };

export interface LegendEntry {
  readonly type: string;
  /** Such as "12", or "12 of 300" in a sample. */
  readonly count: string;
  readonly color: string;
  readonly opacity?: number;
  /** An edge type has a line in place of a shape. */
  readonly symbol: Shape | NonNullable<Style["line"]>;
  readonly scales: readonly { readonly field: string; readonly key: ScaleKey }[];
}
