import type { Json, Scalar } from "../values/scalar.ts";
import type { Analysis } from "./analyses.ts";
import type { Appearance } from "./appearance.ts";
import type { Filter } from "./filter.ts";
import type { Model, RecordedTable } from "./knowledge.ts";
import type { Condition, Linking, Ordering, RowsInput } from "./language.ts";

export const DEFAULT_MAX_NODES = 5000;
export const MOST_NODES = 1_000_000;
export const DEEPEST_REACH = 100;
export const MOST_NODE_TYPES = 200;

/** The saved definition of a map. It holds no rows and no secrets. */
export type View = Appearance & {
  $schema?: string | undefined;
  version: 1;
  title?: string | undefined;
  description?: string | undefined;
  /** By the names that node types call them. */
  sources?: Record<string, ViewSource> | undefined;
  nodes: ViewNode[];
  edges?: ViewEdge[] | undefined;
  filters?: Filter[] | undefined;
  /** Rows to add by their keys. They narrow nothing. */
  include?: { node: string; keys: Json[] }[] | undefined;
  /** Adds all that belongs to this type's rows, and what those rows refer to. */
  reach?: { node: string; depth?: number | undefined } | undefined;
  /** Adds each as a field of every node, taken over the whole selection. */
  analyze?: Analysis[] | undefined;
  /** Beyond this many, 5,000 by default, the map is a connected sample. */
  maxNodes?: number | undefined;
  model?: Model | undefined;
  /** The tables that the view relied on when it was saved, for the drift check. */
  schema?: { tables: RecordedTable[] } | undefined;
};

export type ViewSource = {
  url?: string | undefined;
  /** On a server: the source that the view was made on, whatever has its name now. */
  identity?: string | undefined;
  headers?: Record<string, string> | undefined;
  /** These three narrow the source. A name may hold `*`. */
  schemas?: string[] | undefined;
  tables?: string[] | undefined;
  exclude?: string[] | undefined;
  /** Further settings of the source's adapter. */
  options?: Record<string, Json> | undefined;
};

/** A node type: some rows of one table. Its key, label and fields default from the catalog. */
export type ViewNode = RowsInput & {
  id: string;
  /** It may be left out where there is one source. */
  source?: string | undefined;
  /** A name, or `schema.name`. It defaults to `id`. */
  table?: string | undefined;
  key?: string[] | undefined;
  /** A field, or several to join with spaces. */
  label?: string | string[] | undefined;
  /** A field that tells apart nodes whose labels are the same. */
  qualifier?: string | undefined;
  /** The fields that each node carries as `data`. */
  fields?: string[] | undefined;
  /** The layer, 0 by default. */
  z?: number | LayerField | undefined;
  /** Each distinct value of these fields becomes one node, with its `count`. */
  valuesOf?: string[] | undefined;
  /** An edge type. The limit then holds for each row at its other end. */
  per?: string | undefined;
  /** Shows only the rows listed under `include`, and narrows nothing. */
  onlyIncluded?: boolean | undefined;
};

/** Each value of the field gets a layer. `by` is a part of a date, or the width of a bin. */
export type LayerField = { field: string; by?: "year" | "month" | "day" | number | undefined };

/** An edge type: how the rows of two node types are linked. */
export type ViewEdge = Linking & {
  /** It defaults to `from-to`. */
  id?: string | undefined;
  from: string;
  to: string;
  /** Only rows of `from` with these values link. */
  where?: Record<string, Scalar> | undefined;
  /** Links each row to the next. */
  sequence?: Sequence | undefined;
  /** The junction's fields that each edge carries as `data`. */
  fields?: string[] | undefined;
  /** Taken over the walks between the two rows. */
  measures?: EdgeMeasure[] | undefined;
  /** Pairs with fewer walks are not linked. */
  minWeight?: number | undefined;
  /** Draws only the edges that are among this many heaviest of either end. It narrows nothing. */
  strongest?: number | undefined;
  /** A selection spreads both ways, not at all, or only into this end. */
  narrows?: boolean | "from" | "to" | undefined;
};

type Sequence = {
  source?: string | undefined;
  /** The table whose rows follow each other. It defaults to that of the ends. */
  table?: string | undefined;
  /** Its fields, mapped to those of the ends. */
  on?: Record<string, string> | undefined;
  where?: Condition | undefined;
  /** Rows follow each other only where they share these fields. */
  within?: string[] | undefined;
  orderBy: Omit<Ordering, "nulls">[];
};

type EdgeMeasure = {
  op: "count" | "sum" | "mean" | "min" | "max";
  field?: string | undefined;
  /** It defaults to `op_field`. */
  as?: string | undefined;
  /** The table of the path that has the field, where several do. */
  table?: string | undefined;
};

export function edgeId(edge: ViewEdge): string {
  return edge.id ?? `${edge.from}-${edge.to}`;
}
