import type { FilterValues, Graph, View } from "@metamaps/core";
import { type Disclosure, disclose, idle } from "@metamaps/core/internal";
import type { StoredMap } from "../store/maps.ts";

export interface OpenedMap {
  readonly map: StoredMap;
  readonly isOwner: boolean;
}

/** What a caller does with a map's filters. */
export interface Setting {
  readonly set?: FilterValues | undefined;
  readonly clear?: readonly string[] | undefined;
}

/** Runs a view on a map's rows: those of its owner's connections, or of the backup that it was saved from. */
export type Runner = (view: View, set: FilterValues | undefined) => Promise<Graph>;

/** `view` stands in for the map's own, and never comes from a reader. */
export async function runMap(
  run: Runner,
  { map, isOwner }: OpenedMap,
  { set, clear = [] }: Setting,
  view: View = map.view,
): Promise<Graph> {
  const filters = view.filters?.map((filter) => (clear.includes(filter.id ?? "") ? idle(filter) : filter));
  const graph = await run({ ...view, ...(filters && { filters }) }, set);
  return isOwner ? graph : disclose(graph, { audience: "reader", openFilters: map.openFilters }).graph;
}

/** The fields that a map gives its readers, whatever they do with its open filters. */
export async function disclosuresOf(run: Runner, { view, openFilters }: StoredMap): Promise<Disclosure[]> {
  const filters = view.filters?.map((filter) => ({
    ...(openFilters.includes(filter.id ?? "") ? idle(filter) : filter),
    required: false,
  }));
  return disclose(await run({ ...view, filters }, undefined), { audience: "reader", openFilters })
    .disclosures;
}
