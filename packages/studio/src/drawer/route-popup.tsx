import { isProblem } from "@metamaps/core/internal";
import { type ReactNode, useState } from "react";
import { addRoutes, routesTo } from "../edits/joins.ts";
import { Button } from "../kit/buttons.tsx";
import { Check } from "../kit/fields.tsx";
import { Popup } from "../kit/popup.tsx";
import { grow } from "../store/editing.ts";
import { useAct, useStudio } from "../store/hooks.ts";
import { selectLookup, selectView } from "../store/selectors.ts";

/** Asks which of several equally short routes should join a table to the map. */
export function RoutePopup({ source, table: name }: { source: string; table: string }): ReactNode {
  const dispatch = useAct();
  const [view, lookup] = [useStudio(selectView), useStudio(selectLookup)];
  const [ticked, setTicked] = useState([0]);
  const table = lookup.table(name, source);
  if (isProblem(table)) return null;
  const routes = routesTo(view, lookup, table);
  const add = () =>
    dispatch(
      grow(
        addRoutes(
          view,
          lookup,
          table,
          routes.filter((_, i) => ticked.includes(i)),
        ),
      ),
    );
  return (
    <Popup
      title={`How should ${table.name} join the map?`}
      note="There is more than one way. Tick those that you want drawn."
      actions={
        <Button tone="primary" onClick={add}>
          {ticked.length > 0 ? `Add ${table.name}` : "Add it with no join"}
        </Button>
      }
    >
      <ul className="cards">
        {routes.map((route, i) => {
          const by = route.map((hop) => hop.by).join(", then ");
          const isInferred = route.some(({ relations }) =>
            relations.some(({ origin }) => origin === "inferred"),
          );
          const label = (
            <div>
              <strong>{[route[0]?.near.name, ...route.map(({ far }) => far.name)].join(" — ")}</strong>{" "}
              {isInferred && <span className="tag inferred">inferred</span>}
              <p>by {by}</p>
            </div>
          );
          return (
            <li key={`${route[0]?.near.name} ${by}`}>
              <Check
                label={label}
                checked={ticked.includes(i)}
                onChange={(isOn) => setTicked(isOn ? [...ticked, i] : ticked.filter((other) => other !== i))}
              />
            </li>
          );
        })}
      </ul>
    </Popup>
  );
}
