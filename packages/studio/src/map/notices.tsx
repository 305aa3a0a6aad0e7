import { isActive } from "@metamaps/core/internal";
import { whyEmpty } from "@metamaps/renderer-svg/internal";
import { Archive, Funnel, Hand, SearchX } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "../kit/buttons.tsx";
import { Blank, Failure, Waiting } from "../kit/states.tsx";
import { undone } from "../store/document.ts";
import { layerChosen, redrawAsked } from "../store/drawing.ts";
import { drawStarter } from "../store/editing.ts";
import { useAct, useStudio } from "../store/hooks.ts";
import { popupOpened, shown } from "../store/screen.ts";
import { selectIsReader, selectMap } from "../store/selectors.ts";

const REPAIRABLE = ["schema-drift", "unknown-table", "unknown-field", "unknown-relation", "no-relation"];

/** Says why the map is not there, or not new, and what to do about it. */
export function Notices(): ReactNode {
  const dispatch = useAct();
  const { work, problem, backup, z } = useStudio(({ drawing }) => drawing);
  const { view, past } = useStudio(({ document }) => document);
  const source = useStudio(({ sources }) => sources.current);
  const isOpening = useStudio(({ screen }) => screen.isOpening);
  const isReader = useStudio(selectIsReader);
  const map = useStudio(selectMap);
  const undo = past.length > 0 && <Button onClick={() => dispatch(undone())}>Undo</Button>;
  const open = (kind: "repair" | "required" | "find-row" | "connect") => () =>
    dispatch(popupOpened({ kind }));

  if (isOpening || work) {
    return (
      <div className={map ? "notice" : "notice middle"}>
        <Waiting>{isOpening ? "Opening…" : work === "querying" ? "Reading rows…" : "Laying out…"}</Waiting>
      </div>
    );
  }
  if (problem) {
    return (
      <div className={map ? "notice" : "notice middle"}>
        <Failure
          problem={
            problem.code === "schema-drift"
              ? { ...problem, hint: "The source has changed since this map was saved." }
              : problem
          }
        >
          {REPAIRABLE.includes(problem.code) && !isReader && (
            <Button tone="primary" onClick={open("repair")}>
              Repair the map
            </Button>
          )}
          {problem.code === "unknown-source" && !isReader && (
            <Button
              tone="primary"
              onClick={() =>
                dispatch(popupOpened({ kind: "connect", missing: Object.keys(view.sources ?? {}) }))
              }
            >
              Connect its source
            </Button>
          )}
          <Button onClick={() => dispatch(redrawAsked("query"))}>Try again</Button>
          {undo}
        </Failure>
      </div>
    );
  }
  if (view.nodes.length === 0 && !map) {
    return (
      <Blank
        icon={Hand}
        title="Drag a table here"
        text="Or press its +. Each table that you add is joined to those on the map."
      >
        {source && <Button onClick={() => dispatch(drawStarter(source))}>Suggest a map</Button>}
        {source ? (
          <Button onClick={open("find-row")}>Start from one row</Button>
        ) : (
          <Button onClick={open("connect")}>Connect a source</Button>
        )}
      </Blank>
    );
  }
  if (view.filters?.some((filter) => filter.required && !isActive(filter))) {
    return (
      <Blank
        icon={Funnel}
        title="This map needs your choice"
        text="It is drawn once its required filters are set."
      >
        <Button tone="primary" onClick={open("required")}>
          Choose
        </Button>
      </Blank>
    );
  }
  const emptiness = map && whyEmpty(map, z);
  if (emptiness && map.nodes.length === 0) {
    return (
      <Blank icon={SearchX} title="There is nothing to draw" text={emptiness}>
        <Button onClick={() => dispatch(shown({ tab: "Filters" }))}>Change the filters</Button>
        {undo}
      </Blank>
    );
  }
  if (emptiness) {
    return (
      <div className="notice middle">
        <p>{emptiness}</p>
        <Button onClick={() => dispatch(layerChosen(undefined))}>Show all layers</Button>
      </div>
    );
  }
  return (
    backup !== undefined && (
      <div className="notice">
        <Archive size={16} aria-hidden />
        <p>These rows are from {backup}.</p>
        {!isReader && <Button onClick={() => dispatch(redrawAsked("query"))}>Read the source</Button>}
      </div>
    )
  );
}
