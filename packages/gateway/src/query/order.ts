import type { Field } from "@metamaps/core";
import type { Relationship, RowType } from "../schema/model.ts";
import { type GatewayLimits, tooDeep } from "./limits.ts";

export interface Term {
  /** The relationships that lead to the value. */
  readonly through: readonly Relationship[];
  /** With no field, the value is the number of rows at the end. */
  readonly field: Field | undefined;
  readonly direction: "asc" | "desc";
  readonly areNullsFirst: boolean;
}

type Ordering = Readonly<Record<string, unknown>>;

/** An `order_by` as a flat list, from the first term to the last. */
export function orderTerms(
  root: RowType,
  orderBy: readonly Ordering[],
  limits: GatewayLimits,
  path: readonly string[],
): Term[] {
  function terms(type: RowType | undefined, ordering: Ordering, through: readonly Relationship[]): Term[] {
    if (through.length >= limits.depth) throw tooDeep(limits, path);
    return Object.entries(ordering).flatMap(([name, given]) => {
      if (given === null) return [];
      if (typeof given === "string") {
        const direction = given.startsWith("asc") ? "asc" : "desc";
        const areNullsFirst = given === "desc" || given.endsWith("first");
        return { through, field: type?.columns.get(name), direction, areNullsFirst };
      }
      const next = (type?.relationships.get(name) ??
        type?.relationships.get(name.replace(/_aggregate$/, ""))) as Relationship;
      return terms(next.isList ? undefined : next.target, given as Ordering, [...through, next]);
    });
  }
  return orderBy.flatMap((ordering) => terms(root, ordering, []));
}
