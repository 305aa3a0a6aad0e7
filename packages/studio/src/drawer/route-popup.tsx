import { isProblem } from "@metamaps/core/internal";
import { type ReactNode, useState } from "react";
import { addRouteAsEdge, addRoutes, isBetterAsEdge, routesTo } from "../edits/joins.ts";
import { Button } from "../kit/buttons.tsx";
import { Check } from "../kit/fields.tsx";
import { Popup } from "../kit/popup.tsx";
import { grow } from "../store/editing.ts";
import { useAct, useStudio } from "../store/hooks.ts";
import { selectView } from "../store/selectors.ts";
import { selectLookup } from "../store/sources.ts";

/** Asks which of several equally short routes should join a table to the map. */
export function RoutePopup({ source, table: name }: { source: string; table: string }): ReactNode {
  const dispatch = useAct();
  const [view, lookup] = [useStudio(selectView), useStudio(selectLookup)];
  const [ticked, setTicked] = useState([0]);
  const [wantsEdges, setWantsEdges] = useState<boolean>();
  const table = lookup.table(name, source);
  if (isProblem(table)) return null;
  const routes = routesTo(view, lookup, table);
  const chosen = routes.filter((_, i) => ticked.includes(i));
  const asEdges = wantsEdges ?? chosen.some((route) => isBetterAsEdge(lookup, route));
  const collapsed = chosen.filter(({ length }) => asEdges && length > 1);
  const drawn = addRoutes(
    view,
    lookup,
    table,
    chosen.filter((route) => !collapsed.includes(route)),
  );
  const add = () =>
    dispatch(grow(collapsed.reduce((next, route) => addRouteAsEdge(next, lookup, table, route), drawn)));
  return (
    <Popup
      title={`How should ${table.name} join the map?`}
      note={routes.length > 1 ? "There is more than one way. Tick those that you want drawn." : undefined}
      status={
        chosen.some(({ length }) => length > 1) && (
          <Check
            label="Draw the tables on the way as edges, weighted by their number of rows"
            checked={asEdges}
            onChange={setWantsEdges}
          />
        )
      }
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
