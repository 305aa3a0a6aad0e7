import type { LaidOutMap, View } from "@metamaps/core";
import { isActive } from "@metamaps/core/internal";
import { buildScene, layoutTask, own, placedNotes } from "@metamaps/renderer-svg/internal";
import { withNeighbourhood } from "@metamaps/viewer/internal";
import { createSelector, lruMemoize } from "@reduxjs/toolkit";
import { isSameView, sortedJson } from "../edits/compare.ts";
import { inStudioWords } from "../server/wording.ts";
import { EMPTY_VIEW } from "./document.ts";
import type { Basis } from "./drawing.ts";
import type { State } from "./state.ts";

// The default cache is weak, and would keep a scene for each view that undo still holds.
const LATEST = { memoize: lruMemoize, argsMemoize: lruMemoize };

export const selectView = (state: State): View => state.document.view;

/** Someone else's map runs as it was saved, apart from the filters that its owner has opened. */
export const selectIsReader = (state: State): boolean =>
  state.document.saved?.isOwn === false || !state.screen.session?.player;

export const selectIsUnsaved = createSelector(
  [selectView, (state: State) => state.document.saved?.view ?? EMPTY_VIEW],
  (view, saved) => !isSameView(view, saved),
  LATEST,
);

/** What a change of the view calls for: a query, a layout, or for a mere change of look neither. */
export function basisOf(view: View): Basis {
  const {
    title: _t,
    description: _d,
    styles,
    theme: _h,
    stacked: _k,
    pins: _p,
    places: _l,
    schema: _r,
    annotations: _a,
    ...rest
  } = view;
  const { arrangement, filters = [], ...query } = rest;
  const active = filters.filter((filter) => isActive(filter) || filter.required);
  return {
    query: JSON.stringify([query, active, arrangement && "nodes" in arrangement && arrangement]),
    arrangement: sortedJson([
      arrangement,
      Object.entries(styles ?? {}).flatMap(([id, style]) => (style.hull ? [id, style.hull] : [])),
    ]),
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
    return scene && node && withNeighbourhood(node, scene);
  },
  LATEST,
);

/** That the map is a sample is told below it, with the ways out. */
export const selectWarnings = createSelector(
  [selectMap, selectScene],
  (map, scene) =>
    [...(map?.warnings ?? []), ...(scene?.warnings ?? [])]
      .filter(({ code }) => code !== "sampled")
      .map(({ code, message }) => ({ code, message: inStudioWords(message) })),
  LATEST,
);

/** Each note where it lies now, or undefined while its row or its layer is not on the map. */
export const selectNotes = createSelector([selectMap], (map) => (map ? placedNotes(map) : []), LATEST);

/** The index of the note that the panel has unfolded. */
export const selectNoteInHand = ({ screen, drawing }: State): number | undefined =>
  screen.tab === "Notes" && typeof screen.unfolded === "number" && !drawing.selected
    ? screen.unfolded
    : undefined;
