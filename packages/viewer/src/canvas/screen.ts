import { MetaMapsError } from "@metamaps/core";
import type { Camera } from "./camera.ts";
import { type Frame, paintMap } from "./paint.ts";
import type { Context } from "./pens.ts";

/** Milliseconds of each animation frame that painting may take. */
const BUDGET = { still: 9, moving: 3 };

interface Picture {
  readonly context: Context;
  camera?: Camera;
}

/**
 * Keeps gestures smooth however large the map. It is painted out of sight, over as many animation frames as
 * that takes, and meanwhile the last finished picture is moved and stretched to where the camera is now.
 */
export class Screen {
  readonly #visible: Context;
  readonly #overlay: (context: Context, frame: Frame) => void;
  #finished: Picture = { context: contextOf(document.createElement("canvas")) };
  #draft: Picture = { context: contextOf(document.createElement("canvas")) };
  #frame: Frame | undefined;
  #painting: Generator<void> | undefined;
  #lastPainted: Frame | undefined;
  #isStale = false;
  #request = 0;

  constructor(canvas: HTMLCanvasElement, overlay: (context: Context, frame: Frame) => void) {
    this.#visible = contextOf(canvas);
    this.#overlay = overlay;
  }

  show(frame: Frame): void {
    // A picture from another camera is still worth finishing, or a long gesture would never get a new one.
    if (frame.focus !== this.#frame?.focus) this.#painting = undefined;
    this.#frame = frame;
    this.#isStale = true;
    this.#visible.canvas.ariaBusy = "true";
    this.refreshOverlay();
  }

  refreshOverlay(): void {
    this.#request ||= requestAnimationFrame(() => this.#tick());
  }

  stop(): void {
    cancelAnimationFrame(this.#request);
    this.#frame = undefined;
  }

  #tick(): void {
    this.#request = 0;
    const frame = this.#frame;
    if (!frame?.camera.width || !frame.camera.height) return;
    this.#paintSome(frame);
    this.#compose(frame);
    if (this.#painting || this.#isStale) this.refreshOverlay();
    else this.#visible.canvas.ariaBusy = "false";
  }

  #paintSome(frame: Frame): void {
    if (!this.#painting && this.#isStale) {
      this.#isStale = false;
      this.#draft.camera = frame.camera;
      prepare(this.#draft.context, frame.camera);
      this.#painting = paintMap(this.#draft.context, frame);
    }
    const deadline = performance.now() + (frame === this.#lastPainted ? BUDGET.still : BUDGET.moving);
    this.#lastPainted = frame;
    while (this.#painting && performance.now() < deadline) {
      if (this.#painting.next().done) {
        this.#painting = undefined;
        [this.#finished, this.#draft] = [this.#draft, this.#finished];
      } else {
        // A canvas only records its calls until it is read. Reading makes it paint, within our budget.
        this.#draft.context.getImageData(0, 0, 1, 1);
      }
    }
  }

  #compose(frame: Frame): void {
    const context = this.#visible;
    const now = frame.camera;
    prepare(context, now);
    context.fillStyle = frame.scene.theme.background;
    context.fillRect(0, 0, now.width, now.height);
    const then = this.#finished.camera;
    if (then) {
      const stretch = now.k / then.k;
      const [left, top] = [now.x - then.x * stretch, now.y - then.y * stretch];
      context.drawImage(
        this.#finished.context.canvas,
        left,
        top,
        then.width * stretch,
        then.height * stretch,
      );
    }
    this.#overlay(context, frame);
  }
}

export function contextOf(canvas: HTMLCanvasElement): Context {
  const context = canvas.getContext("2d", { willReadFrequently: !canvas.isConnected });
  if (!context)
    throw new MetaMapsError("internal", "This browser cannot paint on a canvas.", {
      hint: "Export the map as SVG.",
    });
  return context;
}

/** Sizes a canvas for the screen's density, so that it can be painted in CSS pixels. */
export function prepare(context: Context, size: { width: number; height: number }): void {
  const { canvas } = context;
  const [width, height] = [
    Math.round(size.width * devicePixelRatio),
    Math.round(size.height * devicePixelRatio),
  ];
  if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
  context.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  context.globalAlpha = 1;
  context.setLineDash([]);
}
