import type { Scene } from "@metamaps/renderer-svg/internal";
import { Stage } from "@metamaps/viewer/internal";
import { type RefObject, useEffect, useMemo, useRef, useState } from "react";
import { useStudio } from "../store/hooks.ts";
import { selectIsReader, selectNoteInHand, selectNotes, selectSelection } from "../store/selectors.ts";
import { withSigns } from "./signs.ts";

const TOOLBAR_HEIGHT = 56;

/** Keeps a stage on the canvas in step with the store. The stage itself stays out of the store. */
export function useStage(
  canvas: RefObject<HTMLCanvasElement | null>,
  scene: Scene,
  options: { onMove(): void; isClaimed(): boolean },
): Stage | undefined {
  const [stage, setStage] = useState<Stage>();
  const first = useRef({ scene, options });
  const z = useStudio(({ drawing }) => drawing.z);
  const laidOut = useStudio(({ drawing }) => drawing.map);
  const selection = useStudio(selectSelection);

  useEffect(() => {
    if (!canvas.current) return undefined;
    const made = new Stage(canvas.current, first.current.scene, {
      ...first.current.options,
      inset: TOOLBAR_HEIGHT,
    });
    const observer = new ResizeObserver(() => (made.isFitted ? made.fit() : made.repaint()));
    observer.observe(canvas.current);
    made.loadFonts();
    setStage(made);
    return () => {
      observer.disconnect();
      made.stop();
    };
  }, [canvas]);

  const pins = useStudio((state) => (selectIsReader(state) ? undefined : state.document.view.pins));
  const note = useStudio((state) =>
    state.document.view.stacked ? undefined : selectNotes(state)[selectNoteInHand(state) ?? -1],
  );
  const signed = useMemo(() => withSigns(scene, pins, note), [scene, pins, note]);
  useEffect(() => stage?.show(signed, z), [stage, signed, z]);
  useEffect(() => stage?.light({ selection }), [stage, selection]);

  // New rows are fitted, unless they are the neighbours of a node that the user is looking at.
  const isLooking = useRef(false);
  isLooking.current = selection !== undefined;
  const isStacked = useStudio(({ document }) => document.view.stacked);
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new layout or projection is the cue.
  useEffect(() => {
    if (stage?.isFitted || !isLooking.current) stage?.fit();
  }, [stage, laidOut, isStacked]);
  return stage;
}
