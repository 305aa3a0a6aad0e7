import { isProblem } from "@metamaps/core/internal";
import { type ReactNode, useState } from "react";
import { asEdges } from "../edits/as-edges.ts";
import { typeFor } from "../edits/joins.ts";
import { Button } from "../kit/buttons.tsx";
import { Labelled, Select } from "../kit/fields.tsx";
import { Popup } from "../kit/popup.tsx";
import { grow } from "../store/editing.ts";
import { useAct, useStudio } from "../store/hooks.ts";
import { selectView } from "../store/selectors.ts";
import { selectLookup } from "../store/sources.ts";

export function AsEdgesPopup({ source, table: name }: { source: string; table: string }): ReactNode {
  const dispatch = useAct();
  const [view, lookup] = [useStudio(selectView), useStudio(selectLookup)];
  const [ends, setEnds] = useState([0, 1]);
  const table = lookup.table(name, source);
  if (isProblem(table)) return null;
  // Those on the map come first, since they are likely the ones meant.
  const references = lookup
    .referencesFrom(table)
    .filter(({ relation: { via, each, where } }) => !via && !each && !where)
    .toSorted((a, b) => Number(!typeFor(view, lookup, a.to)) - Number(!typeFor(view, lookup, b.to)));
  const options = references.map(
    ({ to, relation }, i) => [String(i), `${to.name}, by ${relation.fromFields.join(", ")}`] as const,
  );
  const [from, to] = ends.map((end) => references[end]);
  return (
    <Popup
      title={`Turn ${table.name} into edges`}
      note="Each pair of rows gets one edge, as heavy as the number of these rows between them."
      actions={
        <Button
          tone="primary"
          disabled={!from || !to || from === to}
          onClick={() => from && to && dispatch(grow(asEdges(view, lookup, [from, to])))}
        >
          Draw the edges
        </Button>
      }
    >
      {["From", "To"].map((label, end) => (
        <Labelled key={label} label={label}>
          <Select
            value={String(ends[end])}
            options={options}
            onChange={(next) => setEnds(ends.with(end, Number(next)))}
          />
        </Labelled>
      ))}
    </Popup>
  );
}
