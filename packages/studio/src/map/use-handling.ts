import { movedNote, type Point, type SceneNode } from "@metamaps/renderer-svg/internal";
import type { Stage } from "@metamaps/viewer/internal";
import { type PointerEvent, type RefObject, useState } from "react";
import { pin, putNote } from "../edits/types.ts";
import { selected } from "../store/drawing.ts";
import { useAct, useEdit, useStudio } from "../store/hooks.ts";
import { shown, type Tool } from "../store/screen.ts";
import { selectIsReader, selectMap, selectNoteInHand, selectNotes, selectView } from "../store/selectors.ts";
import { handleAt, holds, noteBetween, pulledNote, rowMarkedBy, tiedNote } from "./notes.ts";

const CLICK_PIXELS = 4;
/** Smaller nodes lie so close that a press on one is meant for the map. */
const LEAST_GRIPPED_RADIUS = 2.5;

type Held =
  | { readonly node: SceneNode }
  | { readonly note: number; readonly handle?: number }
  | { readonly tool: Tool };

/** A press that has taken hold of something, with its ends on the canvas. */
export interface Grip {
  readonly held: Held;
  readonly from: Point;
  readonly to: Point;
}

interface Handling {
  readonly grip: Grip | undefined;
  addNote(kind: Tool, from: Point, to?: Point): void;
  noteAt(point: Point): number;
  onPointerDown(event: PointerEvent): void;
  onPointerMove(event: PointerEvent): void;
  onPointerUp(event: PointerEvent): void;
  onPointerCancel(): void;
}

export const pointOf = ({ nativeEvent }: { nativeEvent: MouseEvent }): Point => [
  nativeEvent.offsetX,
  nativeEvent.offsetY,
];
export const isDrag = ({ from, to }: Grip): boolean =>
  Math.hypot(to[0] - from[0], to[1] - from[1]) > CLICK_PIXELS;

/** Dragging a node to pin it, moving a note, and drawing one. Any other press is left to pan the map. */
export function useHandling(stage: Stage | undefined, isClaimed: RefObject<boolean>): Handling {
  const dispatch = useAct();
  const edit = useEdit();
  const { annotations = [], stacked } = useStudio(selectView);
  const [map, placed, inHand] = [useStudio(selectMap), useStudio(selectNotes), useStudio(selectNoteInHand)];
  const isFixed = useStudio(selectIsReader) || stacked;
  const z = useStudio(({ drawing }) => drawing.z);
  const tool = useStudio(({ screen }) => screen.tool);
  const [grip, setGrip] = useState<Grip>();
  const inLayout = (point: Point): Point => stage?.toLayout(...point) ?? point;
  const unit = (): number => inLayout([1, 0])[0] - inLayout([0, 0])[0];

  function noteAt(point: Point): number {
    if (isFixed) return -1;
    return placed.findLastIndex(
      (note) => note && (z === undefined || (note.z ?? z) === z) && holds(note, inLayout(point), unit()),
    );
  }

  function heldAt(point: Point): Held | undefined {
    if (isFixed) return undefined;
    if (tool) return { tool };
    const open = inHand === undefined ? undefined : placed[inHand];
    const handle = open ? handleAt(open, inLayout(point), unit()) : -1;
    if (inHand !== undefined && handle >= 0) return { note: inHand, handle };
    const node = stage?.nodeAt(...point);
    const disc = node && stage?.discOf(node);
    if (
      node &&
      disc &&
      disc.r >= LEAST_GRIPPED_RADIUS &&
      Math.hypot(disc.x - point[0], disc.y - point[1]) <= disc.r + 1
    )
      return { node };
    const note = noteAt(point);
    return note >= 0 ? { note } : undefined;
  }

  function unfold(note: number): void {
    dispatch(selected(undefined));
    dispatch(shown({ tool: undefined, tab: "Notes", unfolded: note }));
  }

  function addNote(kind: Tool, from: Point, to = from): void {
    if (!map) return;
    const note = noteBetween(kind, inLayout(from), inLayout(to), unit(), z);
    edit((view) => putNote(view, annotations.length, tiedNote(note, rowMarkedBy(note, map, unit()), map)));
    unfold(annotations.length);
  }

  function letGo(ended: Grip): void {
    const { held, from, to } = ended;
    const [start, end] = [inLayout(from), inLayout(to)];
    const [dx, dy] = [Math.round(end[0] - start[0]), Math.round(end[1] - start[1])];
    if ("tool" in held) addNote(held.tool, from, to);
    else if ("node" in held) {
      const { id, x, y } = held.node.source;
      if (isDrag(ended)) edit((view) => pin(view, id, [x + dx, y + dy]));
      else dispatch(selected(id));
    } else {
      const note = annotations[held.note];
      if (!note || !isDrag(ended)) return void unfold(held.note);
      const changed =
        held.handle === undefined ? movedNote(note, dx, dy) : pulledNote(note, held.handle, dx, dy);
      edit((view) => putNote(view, held.note, changed));
    }
  }

  return {
    grip,
    addNote,
    noteAt,
    onPointerDown(event) {
      const point = pointOf(event);
      const held = event.button === 0 && event.isPrimary && !event.shiftKey ? heldAt(point) : undefined;
      isClaimed.current = held !== undefined;
      setGrip(held && { held, from: point, to: point });
      if (held) event.currentTarget.setPointerCapture(event.pointerId);
    },
    onPointerMove(event) {
      if (grip) setGrip({ ...grip, to: pointOf(event) });
    },
    onPointerUp(event) {
      if (grip) letGo({ ...grip, to: pointOf(event) });
      setGrip(undefined);
      // The click that follows is part of the same press.
      setTimeout(() => (isClaimed.current = false));
    },
    onPointerCancel() {
      isClaimed.current = false;
      setGrip(undefined);
    },
  };
}
