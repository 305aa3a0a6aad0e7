import type { Annotation, PlacedNode, View } from "@metamaps/core";
import type { CatalogLookup } from "@metamaps/core/internal";
import {
  ArrowDown,
  ArrowUp,
  Circle,
  Eye,
  EyeOff,
  Focus,
  Funnel,
  Layers,
  ListFilter,
  Palette,
  Pin,
  PinOff,
  Route,
  Sigma,
  Spline,
  Table2,
  Trash2,
  Type,
  Ungroup,
  Users,
  Waypoints,
} from "lucide-react";
import { isTypeShown, toggleType } from "../edits/filters.ts";
import { tableOf } from "../edits/joins.ts";
import { sharedBy } from "../edits/links.ts";
import { changeType, pin, putNote, removeType } from "../edits/types.ts";
import type { MenuContent, MenuItem } from "../kit/menu.tsx";
import { layerChosen, selected } from "../store/drawing.ts";
import { askPath, edit, editKeepingLooks, expand, showOnly } from "../store/editing.ts";
import { popupOpened, shown, type Tab } from "../store/screen.ts";
import type { Dispatch } from "../store/state.ts";
import { ringRound, textBeside } from "./notes.ts";

function unfolding(dispatch: Dispatch, tab: Tab, type: string): () => void {
  return () => {
    dispatch(selected(undefined));
    dispatch(shown({ tab, unfolded: type }));
  };
}

/** What can be done with one node, for its menu and for its details. */
export function nodeActions(dispatch: Dispatch, view: View, node: PlacedNode): MenuItem[] {
  const isGroup = view.nodes.some(({ id, groupBy }) => id === node.type && groupBy);
  const isPinned = Object.hasOwn(view.pins ?? {}, node.id);
  const place = isPinned ? undefined : ([node.x, node.y] as const);
  const mark = (note: Annotation) => () => {
    const index = view.annotations?.length ?? 0;
    dispatch(edit((last) => putNote(last, index, note)));
    dispatch(selected(undefined));
    dispatch(shown({ tab: "Notes", unfolded: index }));
  };
  return [
    {
      label: isGroup ? "Open into its rows" : "Bring in its neighbours",
      icon: isGroup ? Ungroup : Waypoints,
      run: () => dispatch(expand(node)),
    },
    { label: "Show only this and what it links to", icon: Focus, run: () => dispatch(showOnly(node)) },
    ...(isGroup
      ? []
      : [{ label: "See how it is connected to…", icon: Route, run: () => dispatch(askPath(node)) }]),
    { label: "Ring it", icon: Circle, run: mark(ringRound(node)) },
    {
      label: "Write a note on it",
      icon: Type,
      run: mark(textBeside(node, Object.keys(view.places ?? {}).length)),
    },
    {
      label: isPinned ? "Unpin" : "Pin here",
      icon: isPinned ? PinOff : Pin,
      run: () => dispatch(edit((last) => pin(last, node.id, place))),
    },
    { label: `Restyle all of ${node.type}`, icon: Palette, run: unfolding(dispatch, "Types", node.type) },
  ];
}

/** The questions that can be asked of a type's table. */
export function questionsOf(dispatch: Dispatch, view: View, lookup: CatalogLookup, id: string): MenuItem[] {
  const type = view.nodes.find((one) => one.id === id);
  const table = type && tableOf(view, lookup, type);
  if (!table || type.valuesOf) return [];
  const ask = (kind: "condition" | "measure" | "sharers") => () => dispatch(popupOpened({ kind, type: id }));
  const asEdges = { kind: "as-edges", source: table.source ?? "", table: lookup.nameOf(table) } as const;
  return [
    { label: "Choose its rows…", icon: ListFilter, run: ask("condition") },
    { label: "Add a count or a sum…", icon: Sigma, run: ask("measure") },
    ...(type.groupBy || sharedBy(lookup, table).length === 0
      ? []
      : [{ label: "Link those who share…", icon: Users, run: ask("sharers") }]),
    ...(lookup.referencesFrom(table).length < 2
      ? []
      : [{ label: "Turn it into edges…", icon: Spline, run: () => dispatch(popupOpened(asEdges)) }]),
  ];
}

export function typeActions(dispatch: Dispatch, view: View, id: string): MenuContent["items"] {
  const { z = view.reach ? undefined : 0 } = view.nodes.find((type) => type.id === id) ?? {};
  const moveBy = (step: number) => () =>
    dispatch(edit((last) => changeType(last, id, { z: Number(z) + step })));
  const isShown = isTypeShown(view, id);
  return [
    { label: "Restyle", icon: Palette, run: unfolding(dispatch, "Types", id) },
    { label: "Filter", icon: Funnel, run: unfolding(dispatch, "Filters", id) },
    {
      label: "See its rows",
      icon: Table2,
      run: () => dispatch(popupOpened({ kind: "data", tab: "Rows", type: id })),
    },
    typeof z === "number" && {
      label: `Go to its layer, ${z}`,
      icon: Layers,
      run: () => dispatch(layerChosen(z)),
    },
    typeof z === "number" && { label: "Move up a layer", icon: ArrowUp, run: moveBy(1) },
    typeof z === "number" && { label: "Move down a layer", icon: ArrowDown, run: moveBy(-1) },
    {
      label: isShown ? "Hide" : "Show",
      icon: isShown ? EyeOff : Eye,
      run: () => dispatch(edit((last) => toggleType(last, id))),
    },
    {
      label: "Remove from the map",
      icon: Trash2,
      run: () => dispatch(editKeepingLooks((last) => removeType(last, id))),
    },
  ];
}
