import { formatCount } from "@metamaps/core/internal";
import type { Scene, SceneNode } from "@metamaps/renderer-svg/internal";
import { nameOf, nodeFinder, type Stage } from "@metamaps/viewer/internal";
import { type KeyboardEvent, type ReactNode, useEffect, useMemo, useState } from "react";
import { SearchBox } from "../kit/fields.tsx";
import { Shape } from "../kit/shape.tsx";
import { layerChosen, selected } from "../store/drawing.ts";
import { useAct } from "../store/hooks.ts";
import type { Thunk } from "../store/state.ts";

const MOST_LISTED = 8;

/** Selects a node, and goes to its layer if another is showing. */
export function visit({ source }: SceneNode): Thunk {
  return (dispatch, getState) => {
    if (getState().drawing.z !== undefined) dispatch(layerChosen(source.z));
    dispatch(selected(source.id));
  };
}

export function NodeButton({ node, onPick }: { node: SceneNode; onPick(node: SceneNode): void }): ReactNode {
  return (
    <button type="button" className="item" onClick={() => onPick(node)}>
      <Shape symbol={node.shape} color={node.color} />
      <bdi>{nameOf(node)}</bdi>
      <small>{node.source.type}</small>
    </button>
  );
}

export function NodeSearch({ scene, stage }: { scene: Scene; stage: Stage }): ReactNode {
  const dispatch = useAct();
  const [text, setText] = useState("");
  const find = useMemo(() => nodeFinder(scene.byImportance), [scene]);
  const matches = useMemo(() => find(text), [find, text]);
  useEffect(() => stage.light({ matches }), [stage, matches]);

  function pick(node: SceneNode): void {
    setText("");
    stage.centre(node);
    dispatch(visit(node));
  }

  function steer({ key, target, currentTarget }: KeyboardEvent): void {
    const stops = [...currentTarget.querySelectorAll<HTMLElement>("input, button")];
    const here = stops.indexOf(target as HTMLElement);
    if (key === "Enter" && here === 0 && matches[0]) pick(matches[0]);
    if (key === "Escape") setText("");
    if (key === "ArrowDown" || key === "ArrowUp") stops[here + (key === "ArrowUp" ? -1 : 1)]?.focus();
  }

  return (
    <search className="node-search" onKeyDown={steer}>
      <SearchBox label="Search the map" value={text} onChange={setText} />
      {text.trim() && (
        <div className="results">
          <p role="status">
            {matches.length > 0 ? `${formatCount(matches.length)} found` : "Nothing on the map matches."}
          </p>
          {matches.slice(0, MOST_LISTED).map((node) => (
            <NodeButton key={node.source.id} node={node} onPick={pick} />
          ))}
        </div>
      )}
    </search>
  );
}
