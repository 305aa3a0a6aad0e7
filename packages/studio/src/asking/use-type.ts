import type { Table, View, ViewNode } from "@metamaps/core";
import type { CatalogLookup } from "@metamaps/core/internal";
import { tableOf } from "../edits/joins.ts";
import { useStudio } from "../store/hooks.ts";
import { selectView } from "../store/selectors.ts";
import { selectLookup } from "../store/sources.ts";

/** A type of the map with its table, once that is known. */
export function useType(id: string): {
  view: View;
  lookup: CatalogLookup;
  type: ViewNode;
  table: Table | undefined;
} {
  const [view, lookup] = [useStudio(selectView), useStudio(selectLookup)];
  const type = view.nodes.find((one) => one.id === id) ?? { id };
  return { view, lookup, type, table: tableOf(view, lookup, type) };
}
