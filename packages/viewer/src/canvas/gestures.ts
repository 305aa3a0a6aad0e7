import { select } from "d3-selection";
import { zoom, zoomIdentity, zoomTransform } from "d3-zoom";
import type { Camera } from "./camera.ts";

export interface Gestures {
  camera(): Camera;
  fit(page: { width: number; height: number; scale: number }, inset: number): void;
  centre(x: number, y: number, leastZoom: number): void;
  zoomBy(factor: number): void;
  jump(x: number, y: number, k: number): void;
}

export const ZOOM_STEP = 1.5;
const KEY_STEP = 80;
export const ARROWS: Readonly<Record<string, readonly [number, number]>> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

export interface GestureOptions {
  /** Whether the press that is under way is the host's, and so must not pan the map. */
  readonly isClaimed?: (() => boolean) | undefined;
  /** The wheel and one finger scroll the page. The map then takes two fingers, or the wheel with Ctrl or ⌘. */
  readonly leavesScroll?: boolean | undefined;
}

function isScroll(event: Event): boolean {
  if (event instanceof WheelEvent) return !event.ctrlKey && !event.metaKey;
  return event.type === "touchstart" && (event as TouchEvent).touches.length < 2;
}

/** Pan and zoom by mouse, wheel, touch and keyboard. */
export function attachGestures(
  canvas: HTMLCanvasElement,
  onMove: () => void,
  { isClaimed, leavesScroll }: GestureOptions,
): Gestures {
  const target = select(canvas);
  const behaviour = zoom<HTMLCanvasElement, unknown>().clickDistance(4).on("zoom", onMove);
  const isGesture = behaviour.filter();
  behaviour.filter(
    (event) =>
      isGesture.call(canvas, event, undefined) && !isClaimed?.() && !(leavesScroll && isScroll(event)),
  );
  if (leavesScroll) canvas.style.touchAction = "pan-x pan-y";
  target.call(behaviour);
  // Whoever claims the pointer also has a use of their own for a double click.
  if (isClaimed) target.on("dblclick.zoom", null);

  const gestures: Gestures = {
    camera() {
      const { x, y, k } = zoomTransform(canvas);
      return { x, y, k, width: canvas.clientWidth, height: canvas.clientHeight };
    },
    fit({ width, height, scale }, inset) {
      const room = { width: canvas.clientWidth, height: canvas.clientHeight };
      const k = Math.max(0.001, Math.min(room.width / width, (room.height - 2 * inset) / height, 1.25));
      const [x, y] = [(room.width - k * width) / 2, (room.height - k * height) / 2];
      behaviour.scaleExtent([k / 3, Math.max(4 * k, 12 / scale)]);
      behaviour.transform(target, zoomIdentity.translate(x, y).scale(k));
    },
    centre(x, y, leastZoom) {
      behaviour.scaleTo(target, Math.max(leastZoom, zoomTransform(canvas).k));
      behaviour.translateTo(target, x, y);
    },
    zoomBy: (factor) => behaviour.scaleBy(target, factor),
    jump: (x, y, k) => behaviour.transform(target, zoomIdentity.translate(x, y).scale(k)),
  };

  canvas.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const arrow = event.shiftKey ? undefined : ARROWS[event.key];
    const stride = KEY_STEP / zoomTransform(canvas).k;
    if (arrow) behaviour.translateBy(target, arrow[0] * stride, arrow[1] * stride);
    else if (["+", "=", "-"].includes(event.key))
      gestures.zoomBy(event.key === "-" ? 1 / ZOOM_STEP : ZOOM_STEP);
    else return;
    event.preventDefault();
  });
  return gestures;
}
