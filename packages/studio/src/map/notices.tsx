import { isActive } from "@metamaps/core/internal";
import { whyEmpty } from "@metamaps/renderer-svg/internal";
import { Archive, Funnel, Plug, SearchX } from "lucide-react";
import type { ReactNode } from "react";
import { Suggestions } from "../asking/suggestions.tsx";
import { Button } from "../kit/buttons.tsx";
import { Blank, Failure, Waiting } from "../kit/states.tsx";
import { undone } from "../store/document.ts";
import { layerChosen, redrawAsked } from "../store/drawing.ts";
import { readFrom } from "../store/editing.ts";
import { useAct, useStudio } from "../store/hooks.ts";
import { popupOpened, shown } from "../store/screen.ts";
import { selectIsReader, selectMap } from "../store/selectors.ts";
import { selectConnections, selectSource } from "../store/sources.ts";

const REPAIRABLE = ["schema-drift", "unknown-table", "unknown-field", "unknown-relation", "no-relation"];

/** Says why the map is not there, or not new, and what to do about it. */
export function Notices(): ReactNode {
  const dispatch = useAct();
  const { work, problem, backup, z } = useStudio(({ drawing }) => drawing);
  const { view, past } = useStudio(({ document }) => document);
  const source = useStudio(selectSource);
  const connections = useStudio(selectConnections);
  const isOpening = useStudio(({ screen }) => screen.isOpening);
  const isReader = useStudio(selectIsReader);
  const map = useStudio(selectMap);
  const undo = past.length > 0 && <Button onClick={() => dispatch(undone())}>Undo</Button>;
  const open = (kind: "repair" | "required" | "connect") => () => dispatch(popupOpened({ kind }));

  if (isOpening || work) {
    return (
      <div className={map ? "notice" : "notice middle"}>
        <Waiting>{isOpening ? "Opening…" : work === "querying" ? "Reading rows…" : "Laying out…"}</Waiting>
      </div>
    );
  }
  if (problem) {
    const taken = problem.path?.[2] === "identity" ? String(problem.path[1]) : undefined;
    const hints: Partial<Record<string, string | false | undefined>> = {
      "schema-drift": "The source has changed since this map was saved.",
      "unknown-source": taken && "Connect that source again, or drop the same files, and the map finds it.",
    };
    const missing = Object.keys(view.sources ?? {}).filter(
      (name) => !connections.some((one) => one.name === name),
    );
    return (
      <div className={map ? "notice" : "notice middle"}>
        <Failure problem={{ ...problem, hint: hints[problem.code] || problem.hint }}>
          {REPAIRABLE.includes(problem.code) && !isReader && (
            <Button tone="primary" onClick={open("repair")}>
              Repair the map
            </Button>
          )}
          {problem.code === "unknown-source" && !isReader && (
            <Button tone="primary" onClick={() => dispatch(popupOpened({ kind: "connect", missing }))}>
              Connect its source
            </Button>
          )}
          {taken && <Button onClick={() => dispatch(readFrom(taken))}>Use today's {taken}</Button>}
          <Button onClick={() => dispatch(redrawAsked())}>Try again</Button>
          {undo}
        </Failure>
      </div>
    );
  }
  if (view.nodes.length === 0 && !map) {
    if (source)
      return (
        <div className="start">
          <h2>Maps worth drawing in {source}</h2>
          <p>
            Pick one to begin with. Or drag a table here: each one that you add is joined to those on the map.
          </p>
          <Suggestions source={source} />
        </div>
      );
    return (
      <Blank
        icon={Plug}
        title="There is no source yet"
        text="Connect a database or an API, or drop files here."
      >
        <Button onClick={open("connect")}>Connect a source</Button>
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
        <p>These rows are from {backup.name ?? "a backup"}.</p>
        {!isReader && <Button onClick={() => dispatch(readFrom())}>Read the source</Button>}
      </div>
    )
  );
}
