import { type ReactNode, useMemo, useState } from "react";
import { withOwnEdge } from "../edits/joins.ts";
import { linkingOf, sharedBy, thereAndBack } from "../edits/links.ts";
import { Button } from "../kit/buttons.tsx";
import { Labelled, Select } from "../kit/fields.tsx";
import { Popup } from "../kit/popup.tsx";
import { grow } from "../store/editing.ts";
import { useAct } from "../store/hooks.ts";
import { useType } from "./use-type.ts";

export function SharersPopup({ type: id }: { type: string }): ReactNode {
  const dispatch = useAct();
  const { view, lookup, table } = useType(id);
  const links = useMemo(() => (table ? sharedBy(lookup, table) : []), [lookup, table]);
  const [chosen, setChosen] = useState("");
  const [least, setLeast] = useState(1);
  const link = links.find(({ name }) => name === chosen) ?? links[0];
  function add(): void {
    if (!link) return;
    const path = linkingOf(lookup, thereAndBack(lookup, link.chain));
    const edge = {
      id: `same ${link.table.name}`,
      from: id,
      to: id,
      ...path,
      minWeight: least > 1 ? least : undefined,
    };
    dispatch(grow(withOwnEdge(view, edge)));
  }
  return (
    <Popup
      title="Link those who share…"
      note={`Two rows of ${id} get an edge, as heavy as the number of ways from one to the other.`}
      actions={
        <Button tone="primary" disabled={!link} onClick={add}>
          Link them
        </Button>
      }
    >
      <Labelled label="The same">
        <Select value={link?.name} options={links.map(({ name }) => name)} onChange={setChosen} />
      </Labelled>
      <Labelled label="Least weight">
        <input
          type="number"
          min={1}
          step={1}
          defaultValue={1}
          onChange={({ target }) => setLeast(Math.round(target.valueAsNumber) || 1)}
        />
      </Labelled>
    </Popup>
  );
}
