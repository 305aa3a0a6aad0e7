import type { Table } from "../catalog/catalog.ts";
import type { Warning } from "../errors/warning.ts";
import type { NamedMeasure } from "../query/measure.ts";
import type { RowsToRead } from "../query/read.ts";
import type { Joining } from "../query/ways.ts";
import type { Route } from "../steps/route.ts";
import type { Step } from "../steps/step.ts";
import type { Key } from "../values/value.ts";
import type { LayerField, View } from "../view/view.ts";

export type EdgeEnd = "from" | "to";

/** A node of the view, with everything that it left to the catalog filled in. */
export interface NodeType extends RowsToRead {
  readonly id: string;
  /** With `isKeyless`, these are the fields behind a row's digest. */
  readonly key: readonly string[];
  readonly isKeyless: boolean;
  /** `results` with the view's analyses: the fields that a label, a layer, a style and `data` can name. */
  readonly shown: Table;
  readonly label: readonly string[];
  /** The view named the label. One that it left to us never means an analysis. */
  readonly isLabelNamed: boolean;
  readonly qualifier: string | undefined;
  readonly data: readonly string[];
  /** The part of `data` that nobody asked for by name. */
  readonly defaulted: readonly string[];
  readonly z: number | LayerField | undefined;
  /** The edge type at whose other end each row has a cut of its own. */
  readonly per: string | undefined;
  readonly isFiltered: boolean;
  readonly isDrawn: boolean;
}

export interface EdgeType extends Joining {
  readonly id: string;
  readonly from: string;
  readonly to: string;
  /** The route by a table of distinct pairs, where a pair can repeat or is measured. Only such edges have weights. */
  readonly pairs: Route | undefined;
  /** The fields of the junction that each edge carries, and those of them that were asked for by name. */
  readonly data: readonly string[];
  readonly named: readonly string[];
  readonly measures: readonly NamedMeasure[];
  readonly minWeight: number;
  readonly strongest: number | undefined;
  /** It reads the same backward, so a pair gives one edge. */
  readonly isSymmetric: boolean;
  /** A table between its ends has an active filter or a condition. */
  readonly isFiltered: boolean;
  /** The ends into which a selection spreads. With none, the edge only draws. */
  readonly narrows: readonly EdgeEnd[];
}

export interface ViewTypes {
  readonly nodes: readonly NodeType[];
  readonly edges: readonly EdgeType[];
}

/** One read of a node type. Its tests may take their keys from rows that an earlier task holds. */
export interface Task {
  /**
   * `limit` reads a type's first rows or groups, and `groups` all of its groups that pass `having`, whatever the
   * budget. `narrow` drops held rows that a later limit has left unlinked. `rows` reads while the budget lasts.
   */
  readonly kind: "limit" | "groups" | "narrow" | "rows";
  readonly node: string;
  readonly step: Step;
}

/** What a view compiles to: plain data, made without touching a source. */
export interface Plan {
  /** With its filters' values set. */
  readonly view: View;
  /** The reads, in order. */
  readonly tasks: readonly { readonly node: string; readonly step: Step }[];
  readonly maxNodes: number;
  readonly warnings: readonly Warning[];
}

/** A plan with all that running it takes. Users are promised only `Plan`, so that the rest is free to change. */
export interface ResolvedPlan extends Plan, ViewTypes {
  readonly tasks: readonly Task[];
  readonly include: readonly { readonly node: string; readonly keys: readonly Key[] }[];
  /** The joins that were left to the catalog, each as it would be written at its place in the view. */
  readonly chosen: readonly { readonly path: readonly (string | number)[]; readonly spelling: object }[];
}
