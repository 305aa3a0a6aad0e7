import type { Scene } from "@metamaps/renderer-svg/internal";
import { type Stage, withNeighbourhood } from "@metamaps/viewer/internal";
import { Circle, Image, type LucideIcon, MoveUpRight, Square, Type } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import { IconButton } from "../kit/buttons.tsx";
import { useAct, useStudio } from "../store/hooks.ts";
import { shown, type Tool } from "../store/screen.ts";
import type { Grip } from "./use-handling.ts";

const MOST_TETHERS = 200;

export const TOOLS: Readonly<Record<Tool, { icon: LucideIcon; label: string }>> = {
  text: { icon: Type, label: "Write text" },
  line: { icon: MoveUpRight, label: "Draw a line" },
  rectangle: { icon: Square, label: "Draw a rectangle" },
  ellipse: { icon: Circle, label: "Draw an ellipse" },
  image: { icon: Image, label: "Place an image" },
};

/** A click arms a tool for the next press on the map. From the keyboard, the note goes in the middle at once. */
export function Tools({ onPlace }: { onPlace(kind: Tool): void }): ReactNode {
  const dispatch = useAct();
  const armed = useStudio(({ screen }) => screen.tool);
  return (
    <fieldset className="toolbar tools" aria-label="Notes on this layer">
      {(Object.keys(TOOLS) as Tool[]).map((tool) => (
        <IconButton
          key={tool}
          {...TOOLS[tool]}
          aria-pressed={tool === armed}
          onClick={({ detail }) =>
            detail === 0 ? onPlace(tool) : dispatch(shown({ tool: tool === armed ? undefined : tool }))
          }
        />
      ))}
    </fieldset>
  );
}

/** What a drag will do once it ends, drawn over the map so that the map need not be painted again. */
export function Preview({
  grip: { held, from, to },
  stage,
  scene,
}: {
  grip: Grip;
  stage: Stage;
  scene: Scene;
}): ReactNode {
  const node = "node" in held ? held.node : undefined;
  const neighbours = useMemo(
    () => (node ? withNeighbourhood(node, scene).neighbours.slice(0, MOST_TETHERS) : []),
    [node, scene],
  );
  const [x, y] = [Math.min(from[0], to[0]), Math.min(from[1], to[1])];
  const box = { x, y, width: Math.abs(to[0] - from[0]), height: Math.abs(to[1] - from[1]) };
  const tool = "tool" in held ? held.tool : "line";
  return (
    <svg className="preview" aria-hidden="true">
      {node ? (
        <>
          <path
            d={neighbours
              .map((other) => stage.discOf(other))
              .map((end) => `M${to}L${end.x},${end.y}`)
              .join("")}
          />
          <circle cx={to[0]} cy={to[1]} r={Math.max(4, stage.discOf(node).r)} style={{ fill: node.color }} />
        </>
      ) : tool === "line" ? (
        <path d={`M${from}L${to}`} />
      ) : (
        <rect
          {...box}
          rx={tool === "ellipse" ? box.width / 2 : 0}
          ry={tool === "ellipse" ? box.height / 2 : 0}
        />
      )}
    </svg>
  );
}
