import type { Path } from "../../errors/error.ts";
import type { Value } from "../../values/value.ts";

/** Hears of each place where a view names something. A `path` leads to the part that depends on that name. */
export interface Visitor {
  /** A node type or an edge type, wherever another part refers to it. A style may be of either. */
  type?(id: string, path: Path, kind: "node" | "edge" | "either"): void;
  /** A field, measure or analysis of a type's own rows. Those of joins and of related tables are not told. */
  field?(type: string, field: string, path: Path): void;
  /** A table that a node type reads, or that a join, a measure or a condition passes. */
  table?(name: string): void;
  /** One node of the map. It returns the id to use, or undefined to drop the pin, place, note or centre. */
  row?(id: string): string | undefined;
  /** Returns the name to use for a source, wherever one is referred to. */
  source?(name: string): string;
  /** Returns what is to stand for a value that a field is compared with. */
  value?(value: Value, at: ValuePlace): Value;
}

export interface ValuePlace {
  readonly table: string;
  readonly field: string;
  /** The type that a filter or an edge's `where` tests. A condition may speak of any table, so it has none. */
  readonly type?: string;
}
