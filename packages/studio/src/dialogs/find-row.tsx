import { quote } from "@metamaps/core/internal";
import type { ReactNode } from "react";
import { Popup } from "../kit/popup.tsx";
import { call } from "../server/client.ts";
import { useAct, useStudio } from "../store/hooks.ts";
import { newMap } from "../store/opening.ts";
import { type RowChoice, shown } from "../store/screen.ts";
import { selectSource } from "../store/sources.ts";
import { RowPicker } from "./row-picker.tsx";

export function FindRowPopup(): ReactNode {
  const dispatch = useAct();
  const name = useStudio(selectSource) ?? "";
  async function open({ table, key, label }: RowChoice): Promise<void> {
    const body = { table, key: [...key] };
    const view = await call("POST /api/connections/:name/row-view", { params: { name }, body });
    dispatch(newMap({ ...view, title: label }));
    dispatch(shown({ isDrawerOpen: false }));
  }
  return (
    <Popup
      title="Start from one row"
      note={`Search the source ${quote(name)} for a row, and map all that belongs to it.`}
    >
      <RowPicker source={name} label="A name, a title or a key" onPick={open} />
    </Popup>
  );
}
