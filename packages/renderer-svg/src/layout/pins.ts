import { type Discs, transform } from "./space/discs.ts";
import { separate } from "./space/separate.ts";

// Each node follows at most this many pins, which bounds the work when most nodes are pinned.
const MOST_GUIDES = 200;

export interface Pin {
  readonly node: number;
  readonly x: number;
  readonly y: number;
}

/** Bends the picture, so that each pinned node's neighbours follow it. */
export function bendToPins(discs: Discs, pins: readonly Pin[], mayTurn: boolean): void {
  const { x, y } = discs;
  if (mayTurn) transform(discs, bestTurn(discs, pins), 1);
  const stride = Math.ceil(pins.length / MOST_GUIDES);
  const guides = pins
    .filter((_, i) => i % stride === 0)
    .map((pin) => ({ fromX: x[pin.node]!, fromY: y[pin.node]!, pin }));

  for (let v = 0; v < x.length; v++) {
    let total = 0;
    let moveX = 0;
    let moveY = 0;
    for (const { fromX, fromY, pin } of guides) {
      const nearness = 1 / ((x[v]! - fromX) ** 2 + (y[v]! - fromY) ** 2 + 1);
      total += nearness;
      moveX += nearness * (pin.x - fromX);
      moveY += nearness * (pin.y - fromY);
    }
    x[v]! += moveX / total;
    y[v]! += moveY / total;
  }
}

/** Puts pinned nodes in their places, and moves aside whatever lies there. */
export function holdPins(discs: Discs, pins: readonly Pin[]): void {
  const { x, y } = discs;
  const fixed = new Uint8Array(x.length);
  for (const pin of pins) {
    x[pin.node] = pin.x;
    y[pin.node] = pin.y;
    fixed[pin.node] = 1;
  }
  separate(discs, 20, fixed);
}

/** The rotation that brings the pinned nodes nearest to their pins. */
function bestTurn({ x, y }: Discs, pins: readonly Pin[]): number {
  const meanX = pins.reduce((sum, pin) => sum + pin.x, 0) / pins.length;
  const meanY = pins.reduce((sum, pin) => sum + pin.y, 0) / pins.length;
  let dot = 0;
  let cross = 0;
  for (const pin of pins) {
    dot += x[pin.node]! * (pin.x - meanX) + y[pin.node]! * (pin.y - meanY);
    cross += x[pin.node]! * (pin.y - meanY) - y[pin.node]! * (pin.x - meanX);
  }
  return dot || cross ? Math.atan2(cross, dot) : 0;
}
