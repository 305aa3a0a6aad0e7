import { applyModel, type Catalog, type LaidOutMap, type Model, type View } from "@metamaps/core";
import { CatalogLookup, isActive } from "@metamaps/core/internal";
import { buildScene, layoutTask, own } from "@metamaps/renderer-svg/internal";
import { selectionOf } from "@metamaps/viewer/internal";
import { createSelector, lruMemoize } from "@reduxjs/toolkit";
import { EMPTY_VIEW } from "./document.ts";
import type { Basis } from "./drawing.ts";
import type { Reading } from "./sources.ts";
import type { State } from "./store.ts";

// The default cache is weak, and would keep a scene for each view that undo still holds.
const LATEST = { memoize: lruMemoize, argsMemoize: lruMemoize };

export const selectView = (state: State): View => state.document.view;

/** Someone else's map runs as it was saved, apart from the filters that its owner has opened. */
export const selectIsReader = (state: State): boolean =>
  state.document.saved?.isOwn === false || !state.screen.session?.player;

export const selectIsUnsaved = createSelector(
  [selectView, (state: State) => state.document.saved?.view ?? EMPTY_VIEW],
  (view, saved) => JSON.stringify(view) !== JSON.stringify(saved),
  LATEST,
);

/** What a change of the view calls for: a query, a layout, or for a mere change of look neither. */
export function basisOf(view: View): Basis {
  const {
    title: _t,
    description: _d,
    styles: _s,
    theme: _h,
    stacked: _k,
    pins: _p,
    annotations: _a,
    ...rest
  } = view;
  const { arrangement, filters = [], ...query } = rest;
  const active = filters.filter((filter) => isActive(filter) || filter.required);
  return {
    query: JSON.stringify([query, active, arrangement && "nodes" in arrangement && arrangement]),
    arrangement: JSON.stringify(arrangement ?? null),
  };
}

export const selectBasis = createSelector([selectView], basisOf, LATEST);

const selectSized = createSelector(
  [(state: State) => state.drawing.map, (state: State) => state.document.view.styles],
  (map, styles) => {
    const sizes = (of: View["styles"]) => JSON.stringify(map?.view.nodes.map(({ id }) => own(of, id)?.size));
    if (!map || sizes(styles) === sizes(map.view.styles)) return map;
    const { radii } = layoutTask({ ...map, view: { ...map.view, styles } });
    return { ...map, nodes: map.nodes.map((node, i) => ({ ...node, r: radii[i] ?? node.r })) };
  },
  LATEST,
);

const look =
  <Key extends keyof View>(key: Key) =>
  (state: State): View[Key] =>
    state.document.view[key];

/** The last rows in the view's present look, which takes no query and no layout. */
export const selectMap = createSelector(
  [selectSized, look("styles"), look("theme"), look("stacked"), look("pins"), look("annotations")],
  (map, styles, theme, stacked, pins, annotations): LaidOutMap | undefined =>
    map && {
      ...map,
      view: { ...map.view, styles, theme, stacked, pins, annotations },
      nodes: pins
        ? map.nodes.map((node) => (own(pins, node.id) ? { ...node, ...pins[node.id] } : node))
        : map.nodes,
    },
  LATEST,
);

export const selectScene = createSelector([selectMap], (map) => map && buildScene(map), LATEST);

export const selectSelection = createSelector(
  [selectScene, (state: State) => state.drawing.selected],
  (scene, id) => {
    const node = id === undefined ? undefined : scene?.nodes.find(({ source }) => source.id === id);
    return scene && node && selectionOf(node, scene);
  },
  LATEST,
);

/** Each connection's catalog, with the view's corrections. */
const selectCatalogs = createSelector(
  [(state: State) => state.sources.readings, look("model")],
  (readings, model): Readonly<Record<string, Catalog>> =>
    Object.fromEntries(
      Object.entries(readings).flatMap(([name, { catalog }]) =>
        catalog ? [[name, corrected(catalog, name, model)]] : [],
      ),
    ),
  LATEST,
);

export const selectCatalog = (state: State, name: string): Catalog | undefined =>
  own(selectCatalogs(state), name);

export const selectReading = (state: State, name: string): Reading | undefined =>
  own(state.sources.readings, name);

export const selectLookup = createSelector(
  [selectCatalogs],
  (catalogs) => new CatalogLookup(catalogs),
  LATEST,
);

function corrected(catalog: Catalog, name: string, model: Model | undefined): Catalog {
  if (!model) return catalog;
  const isHere = (...sources: (string | undefined)[]) => sources.every((source) => (source ?? name) === name);
  try {
    return applyModel(catalog, {
      tables: model.tables?.filter(({ source }) => isHere(source)),
      relations: model.relations?.filter(({ fromSource, toSource }) => isHere(fromSource, toSource)),
    });
  } catch {
    // A correction of something that is gone is reported by the run, which also offers the repair.
    return catalog;
  }
}

/** That the map is a sample is told below it, with the ways out. */
export const selectWarnings = createSelector(
  [selectMap, selectScene],
  (map, scene) =>
    [...(map?.warnings ?? []), ...(scene?.warnings ?? [])].filter(({ code }) => code !== "sampled"),
  LATEST,
);
