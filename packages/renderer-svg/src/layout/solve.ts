import type { Guide } from "@metamaps/core";
import type { LabelSizes } from "../style/label-sizes.ts";
import { tidy } from "./legibility/tidy.ts";
import { type Anchors, arrangeAroundAnchors } from "./methods/anchored.ts";
import { arrangeByForce, type OnShare } from "./methods/force.ts";
import { arrangeInGroups, withStraysAdopted } from "./methods/grouped.ts";
import { arrangeInRanks } from "./methods/layered.ts";
import { arrangeInLists } from "./methods/lists.ts";
import { arrangeInRings } from "./methods/radial.ts";
import { buildNetwork, type Grouping } from "./network.ts";
import { bendToPins, holdPins, type Pin } from "./pins.ts";
import type { Discs } from "./space/discs.ts";

export type Method =
  | { readonly kind: "force" }
  | { readonly kind: "grouped"; readonly groupOf: Int32Array }
  | { readonly kind: "anchored"; readonly anchors: Anchors }
  | { readonly kind: "radial"; readonly center: number }
  | {
      readonly kind: "layered";
      readonly ranks: Int32Array;
      readonly direction: "right" | "down";
      /** Given where separate trees may be set as lists, which have the greatest first. */
      readonly amounts?: Float64Array | undefined;
    };

/** All that a layout needs, with no row in it, so that it is cheap to send to a worker. */
export interface LayoutTask {
  readonly radii: Float64Array;
  readonly from: Int32Array;
  readonly to: Int32Array;
  /** How strongly each edge pulls, with 1 as usual. */
  readonly pulls: Float64Array;
  /** The free space to keep round each node. */
  readonly margin: number;
  readonly method: Method;
  /** Given where the map is small enough to be arranged round its labels. */
  readonly labels: LabelSizes | undefined;
  readonly pins: readonly Pin[];
  readonly guides: readonly Guide[] | undefined;
}

export type Positions = Pick<Discs, "x" | "y">;

export function solveLayout(task: LayoutTask, onShare: OnShare): Positions {
  if (task.radii.length === 0) return { x: task.radii, y: task.radii };
  const discs = arrange(task, onShare);
  const anchors = task.method.kind === "anchored" ? task.method.anchors : undefined;
  if (task.pins.length > 0 && !anchors?.fixed) {
    // Where nodes have places of their own, a pin moves only its node.
    if (anchors?.mayScale !== false) bendToPins(discs, task.pins, task.method.kind === "force");
    holdPins(discs, task.pins);
  }
  return { x: discs.x, y: discs.y };
}

function arrange({ radii, from, to, pulls, margin, method, labels }: LayoutTask, onShare: OnShare): Discs {
  const network = buildNetwork(radii.length, from, to, pulls);
  const padded = radii.map((r) => r + margin);
  const gap = 6 + 2 * margin;
  const tidied = (discs: Discs, groups?: Grouping): Discs =>
    labels ? tidy(network, { ...discs, r: radii }, labels, groups) : discs;
  switch (method.kind) {
    case "force":
      return tidied(arrangeByForce(network, padded, gap, onShare));
    case "grouped": {
      const groups = withStraysAdopted(network, method.groupOf);
      return tidied(arrangeInGroups(network, padded, groups, gap, onShare), groups);
    }
    case "anchored":
      return arrangeAroundAnchors(network, padded, method.anchors, gap, onShare);
    case "radial":
      return arrangeInRings(network, padded, method.center, gap, onShare);
    case "layered":
      return (
        (labels && method.amounts && arrangeInLists(network, radii, method.ranks, method.amounts, labels)) ||
        arrangeInRanks(network, padded, method.ranks, method.direction)
      );
  }
}
