import type { Warning } from "../errors/warning.ts";
import type { FieldType, Row } from "../values/value.ts";
import type { GraphNode } from "../view/graph-node.ts";
import type { View } from "../view/view.ts";
import type { Guide } from "./guides.ts";

export interface GraphEdge {
  readonly type: string;
  readonly from: string;
  readonly to: string;
  /** Its weight and measures, and the fields of its junction where no pair has two rows there. */
  readonly data?: Row;
  /** The number of walks between the two rows, or of linked pairs between groups. Left out where it can only be 1. */
  readonly weight?: number;
}

export interface Layer {
  readonly z: number;
  readonly label: string;
}

export interface Total {
  readonly shown: number;
  readonly total: number;
}

/** Where the parts of a type's nodes came from. */
export interface NodeTypeInfo {
  readonly table: string;
  /** The fields behind `key`. With none, `key` is a digest of the row, and its number among exact repeats. */
  readonly key: readonly string[];
  /** The fields behind `label`. With none, the label is the type and the key. */
  readonly label: readonly string[];
  /** The fields in `data`. */
  readonly fields: Readonly<Record<string, FieldType>>;
}

/** The nodes and edges that a view selected. */
export interface Graph<Node extends GraphNode = GraphNode> {
  readonly version: 1;
  /** The view that was run, with its filters' values and without secrets. */
  readonly view: View;
  /** Says in words which rows are shown, and what a line means. A backup from an earlier release has none. */
  readonly sentence?: string;
  readonly nodes: readonly Node[];
  readonly edges: readonly GraphEdge[];
  /** In ascending order. */
  readonly layers: readonly Layer[];
  /** For each node type that is drawn. */
  readonly totals: Readonly<Record<string, Total>>;
  readonly warnings: readonly Warning[];
  /** A run always gives these; a backup from elsewhere may not. */
  readonly types?: Readonly<Record<string, NodeTypeInfo>>;
  /** By node or edge type, the fields that the catalog knows to be secret or personal, or to come from such. */
  readonly sensitive?: Readonly<Record<string, Readonly<Record<string, "secret" | "personal">>>>;
  /** Axes, lanes and coasts. They come with the positions, where the arrangement has any. */
  readonly guides?: readonly Guide[];
}

export interface PlacedNode extends GraphNode {
  readonly x: number;
  readonly y: number;
  /** The radius that the node takes up. */
  readonly r: number;
}

/** A graph that is laid out. Written to a file as JSON, it is a backup. */
export type LaidOutMap = Graph<PlacedNode>;
