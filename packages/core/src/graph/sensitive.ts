import type { Table } from "../catalog/catalog.ts";
import type { CatalogLookup } from "../catalog/lookup.ts";
import type { ResolvedPlan } from "../plan/plan-types.ts";
import { labelFieldsOf } from "../plan/resolve-node.ts";
import type { Sensitivity } from "../privacy/fields.ts";
import type { NamedMeasure } from "../query/measure.ts";
import { sensitiveFieldsOf } from "../query/sensitive-fields.ts";
import { firstHop, middleOf } from "../steps/route.ts";
import type { Graph } from "./graph.ts";

/** What only the catalog can tell of each type's fields: their neighbours, what they refer to, and what they measure. */
export function sensitiveFieldsIn(
  { view, nodes, edges }: ResolvedPlan,
  catalogs: CatalogLookup,
): NonNullable<Graph["sensitive"]> {
  const kindOf = (table: Table, field: string): Sensitivity | undefined =>
    sensitiveFieldsOf(catalogs, table).get(field);
  const entry = (id: string, table: Table, fields: readonly string[], measures: readonly NamedMeasure[]) => {
    const filtered = (view.filters ?? []).flatMap(
      ({ node, edge, field }) => ((node ?? edge) === id && field) || [],
    );
    const kinds = [
      ...[...fields, ...filtered].map((field) => [field, kindOf(table, field)] as const),
      // How many there are says nothing of a field's values.
      ...measures.map(
        ({ as, op, table, field }) =>
          [as, field && op !== "count" && op !== "distinct" ? kindOf(table, field) : undefined] as const,
      ),
    ];
    const found = [...new Map(kinds)].flatMap(([field, kind]) => (kind ? [[field, kind] as const] : []));
    return found.length > 0 ? [[id, Object.fromEntries(found)] as const] : [];
  };
  return Object.fromEntries([
    ...nodes.flatMap((node) => {
      const { id, table, key, data, z, measures } = node;
      return entry(
        id,
        table,
        [...key, ...labelFieldsOf(node), ...data, ...(typeof z === "object" ? [z.field] : [])],
        measures,
      );
    }),
    ...edges.flatMap(({ id, route, data, measures }) =>
      middleOf(route).length > 0 ? entry(id, firstHop(route).table, data, measures) : [],
    ),
  ]);
}
