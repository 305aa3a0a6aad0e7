import type { PlacedNode, View } from "@metamaps/core";
import {
  ArrowDown,
  ArrowUp,
  Eye,
  EyeOff,
  Focus,
  Funnel,
  Layers,
  Palette,
  Pin,
  PinOff,
  Table2,
  Trash2,
  Ungroup,
  Waypoints,
} from "lucide-react";
import { isTypeShown, toggleType } from "../edits/filters.ts";
import { changeType, pin, removeType } from "../edits/types.ts";
import type { MenuContent, MenuItem } from "../kit/menu.tsx";
import { layerChosen, selected } from "../store/drawing.ts";
import { edit, editKeepingLooks, expand, showOnly } from "../store/editing.ts";
import { popupOpened, shown, type Tab } from "../store/screen.ts";
import type { Dispatch } from "../store/store.ts";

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
  return [
    {
      label: isGroup ? "Open into its rows" : "Bring in its neighbours",
      icon: isGroup ? Ungroup : Waypoints,
      run: () => dispatch(expand(node)),
    },
    { label: "Show only this and what it links to", icon: Focus, run: () => dispatch(showOnly(node)) },
    {
      label: isPinned ? "Unpin" : "Pin here",
      icon: isPinned ? PinOff : Pin,
      run: () => dispatch(edit((last) => pin(last, node.id, place))),
    },
    { label: `Restyle all of ${node.type}`, icon: Palette, run: unfolding(dispatch, "Types", node.type) },
  ];
}

export function typeActions(dispatch: Dispatch, view: View, id: string): MenuContent["items"] {
  const { z = 0 } = view.nodes.find((type) => type.id === id) ?? {};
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
