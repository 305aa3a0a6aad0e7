import type { View } from "@metamaps/core";
import { counted } from "@metamaps/core/internal";
import type { Point, Scene, SceneNode } from "@metamaps/renderer-svg/internal";
import { ARROWS, nameOf, tooltipShift, ZOOM_STEP } from "@metamaps/viewer/internal";
import { Maximize, PinOff, Shuffle, Table2, Trash2, Type, ZoomIn, ZoomOut } from "lucide-react";
import { type KeyboardEvent, type MouseEvent, type ReactNode, useEffect, useRef, useState } from "react";
import { pin, putNote } from "../edits/types.ts";
import { IconButton } from "../kit/buttons.tsx";
import { ContextMenu, type MenuContent } from "../kit/menu.tsx";
import { selected } from "../store/drawing.ts";
import { askPath, expand, layOutAfresh } from "../store/editing.ts";
import { useAct, useEdit, useStudio } from "../store/hooks.ts";
import { popupOpened, shown } from "../store/screen.ts";
import { selectIsReader, selectNoteInHand, selectSelection, selectView } from "../store/selectors.ts";
import { nodeActions } from "./menus.ts";
import { NodeSearch } from "./node-search.tsx";
import { Preview, Tools } from "./tools.tsx";
import { isDrag, pointOf, useHandling } from "./use-handling.ts";
import { useStage } from "./use-stage.ts";

const NUDGE = 12;
const HELP =
  "Map. Arrow keys pan, and + and - zoom. With a row selected, Shift and an arrow move it, and Enter brings in its neighbours.";

function rowsIn({ nodes }: View, { source }: SceneNode): string[] {
  const isGroup = nodes.some(({ id, groupBy }) => id === source.type && groupBy);
  return isGroup ? [counted(Number(source.data.count), "row")] : [];
}

/** The map itself, and the controls that need its camera. */
export function Canvas({ scene }: { scene: Scene }): ReactNode {
  const dispatch = useAct();
  const edit = useEdit();
  const view = useStudio(selectView);
  const isReader = useStudio(selectIsReader);
  const chosen = useStudio(selectSelection)?.node;
  const tool = useStudio(({ screen }) => screen.tool);
  const noteInHand = useStudio(selectNoteInHand);
  const canvas = useRef<HTMLCanvasElement>(null);
  const isClaimed = useRef(false);
  const [hover, setHover] = useState<{ node: SceneNode; shift: string }>();
  const [menu, setMenu] = useState<MenuContent>();
  const stage = useStage(canvas, scene, {
    onMove: () => setHover(undefined),
    isClaimed: () => isClaimed.current,
  });
  const { grip, addNote, noteAt, ...pointer } = useHandling(stage, isClaimed);
  const hovered = hover && scene.nodes[hover.node.index] === hover.node ? hover.node : undefined;
  useEffect(() => stage?.light({ hovered }), [stage, hovered]);
  const middle = (): Point => [
    (canvas.current?.clientWidth ?? 0) / 2,
    (canvas.current?.clientHeight ?? 0) / 2,
  ];
  useEffect(() => {
    const disc = chosen && stage?.discOf(chosen);
    const { clientWidth = 0, clientHeight = 0 } = canvas.current ?? {};
    if (chosen && disc && (disc.x < 0 || disc.y < 0 || disc.x > clientWidth || disc.y > clientHeight))
      stage?.centre(chosen);
  }, [stage, chosen]);

  function openMenu(event: MouseEvent): void {
    event.preventDefault();
    const point = pointOf(event);
    // The menu key sends this event too, with no button.
    const node = event.button === 2 ? stage?.nodeAt(...point) : (chosen ?? stage?.nodeAt(...point));
    const note = noteAt(point);
    const ofCanvas = [
      { label: "Fit the map", icon: Maximize, run: () => stage?.fit() },
      { label: "Lay out afresh", icon: Shuffle, run: () => dispatch(layOutAfresh()) },
      {
        label: "See the rows",
        icon: Table2,
        run: () => dispatch(popupOpened({ kind: "data", tab: "Rows" })),
      },
      !isReader &&
        !view.stacked && { label: "Write a note here", icon: Type, run: () => addNote("text", point) },
      !isReader &&
        view.pins && {
          label: "Unpin everything",
          icon: PinOff,
          run: () => edit((last) => ({ ...last, pins: undefined })),
        },
      note >= 0 && {
        label: "Remove this note",
        icon: Trash2,
        run: () => edit((last) => putNote(last, note, undefined)),
      },
    ];
    const content =
      node && !isReader
        ? { title: nameOf(node), items: nodeActions(dispatch, view, node.source) }
        : { title: "Map", items: ofCanvas };
    setHover(undefined);
    setMenu({ ...content, x: event.clientX, y: event.clientY });
  }

  function click(event: MouseEvent): void {
    if (isClaimed.current) return;
    const node = stage?.nodeAt(...pointOf(event))?.source;
    const isSecond = event.shiftKey && !isReader && node && chosen && node !== chosen.source;
    dispatch(isSecond ? askPath(chosen.source, node) : selected(node?.id));
  }

  function press({ key, shiftKey }: KeyboardEvent): void {
    const arrow = ARROWS[key];
    if (key === "Escape") dispatch(tool ? shown({ tool: undefined }) : selected(undefined));
    if ((key === "Delete" || key === "Backspace") && noteInHand !== undefined && !isReader) {
      edit((last) => putNote(last, noteInHand, undefined));
      dispatch(shown({ unfolded: undefined }));
    }
    if (!chosen || isReader) return;
    const { id, x, y } = chosen.source;
    if (key === "Enter") dispatch(expand(chosen.source));
    if (shiftKey && arrow)
      edit((last) => pin(last, id, [x - NUDGE * arrow[0], y - NUDGE * arrow[1]]), `pin ${id}`);
  }

  return (
    <>
      {/* biome-ignore lint/a11y/noInteractiveElementToNoninteractiveRole: it handles its own keys. */}
      <canvas
        ref={canvas}
        role="application"
        tabIndex={0}
        aria-label={HELP}
        style={{ cursor: tool ? "crosshair" : hovered ? "pointer" : undefined }}
        {...pointer}
        onPointerMove={(event) => {
          pointer.onPointerMove(event);
          const node = event.buttons || tool || menu ? undefined : stage?.nodeAt(...pointOf(event));
          setHover(node && { node, shift: tooltipShift(pointOf(event), event.currentTarget) });
        }}
        onPointerLeave={() => setHover(undefined)}
        onClick={click}
        onDoubleClick={() => (chosen ? dispatch(expand(chosen.source)) : stage?.zoomBy(2))}
        onContextMenu={openMenu}
        onKeyDown={press}
      />
      {stage && grip && isDrag(grip) && <Preview grip={grip} stage={stage} scene={scene} />}
      {hover && hovered && (
        <div className="tooltip" role="tooltip" style={{ translate: hover.shift }}>
          <bdi>{nameOf(hovered)}</bdi>{" "}
          <small>{[hovered.source.type, ...rowsIn(view, hovered)].join(" · ")}</small>
        </div>
      )}
      {stage && <NodeSearch scene={scene} stage={stage} />}
      <div className="toolbar zoom">
        <IconButton icon={ZoomIn} label="Zoom in" onClick={() => stage?.zoomBy(ZOOM_STEP)} />
        <IconButton icon={ZoomOut} label="Zoom out" onClick={() => stage?.zoomBy(1 / ZOOM_STEP)} />
        <IconButton icon={Maximize} label="Fit the map" onClick={() => stage?.fit()} />
      </div>
      {!isReader && !view.stacked && <Tools onPlace={(kind) => addNote(kind, middle())} />}
      {menu && <ContextMenu {...menu} onClose={() => setMenu(undefined)} />}
    </>
  );
}
