import type { Table } from "../catalog/catalog.ts";
import type { Warning } from "../graph/graph.ts";
import type { Aggregate, Link, Order, Predicate, Step } from "../steps/step.ts";
import type { Key } from "../values/value.ts";
import type { LayerField, View } from "../view/view.ts";

/** A node of the view, with everything that it left to the catalog filled in. */
export interface NodeType {
  readonly id: string;
  readonly table: Table;
  /** Set where the nodes are groups of rows. */
  readonly aggregate: Aggregate | undefined;
  /** What the nodes are rows of: `table`, or its groups. Only `where` speaks of `table` itself. */
  readonly nodeTable: Table;
  /** With `isKeyless`, these are all the fields that may be shown, and repeats are numbered. */
  readonly key: readonly string[];
  readonly isKeyless: boolean;
  readonly label: readonly string[];
  readonly data: readonly string[];
  /** The part of `data` that nobody asked for by name. */
  readonly defaulted: readonly string[];
  /** Every field that a run needs of a row. */
  readonly fields: readonly string[];
  readonly z: number | LayerField | undefined;
  /** `orderBy`, then the key. */
  readonly order: readonly Order[];
  readonly limit: number | undefined;
  /** The type's own filters. */
  readonly where: Predicate;
  readonly isFiltered: boolean;
  readonly isDrawn: boolean;
}

export interface JunctionJoin {
  readonly table: Table;
  /** From the junction to each end. */
  readonly from: Link;
  readonly to: Link;
  readonly where: Predicate;
  readonly isFiltered: boolean;
  readonly data: readonly string[];
}

export interface DirectJoin {
  /** From the edge's `from` (near) to its `to` (far). */
  readonly link: Link;
  /** Which end holds the reference. With neither, rows are linked many to many. */
  readonly holder: "from" | "to" | undefined;
  /** What a row of that end must pass to be linked at all. */
  readonly where: { readonly from: Predicate; readonly to: Predicate };
}

export interface EdgeType {
  readonly id: string;
  readonly from: string;
  readonly to: string;
  readonly join: DirectJoin | JunctionJoin;
  /** Part of the forest along which a selection spreads. Other edges only draw. */
  readonly narrows: boolean;
}

export interface Shape {
  readonly nodes: readonly NodeType[];
  readonly edges: readonly EdgeType[];
}

/** Each task's tests may take their keys from rows that an earlier task holds. */
export type Task =
  /** Reads a type's first rows or groups, whatever the budget. */
  | { readonly kind: "limit"; readonly node: string; readonly step: Step }
  /** Drops held rows that a later limit has left unlinked. */
  | { readonly kind: "narrow"; readonly node: string; readonly step: Step }
  /** Reads a type's rows, as long as the budget lasts. */
  | { readonly kind: "rows"; readonly node: string; readonly step: Step };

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
export interface ResolvedPlan extends Plan, Shape {
  readonly tasks: readonly Task[];
  readonly include: readonly { readonly node: string; readonly keys: readonly Key[] }[];
}
