import type { Mark, Scene, SceneEdge, SceneNode } from "./scene.ts";

export const GHOST_OPACITY = 0.28;

/** What shows at one z: that layer in full, and its direct neighbours on other layers as ghosts. */
export interface Focus {
  /** In order of importance. */
  readonly nodes: readonly SceneNode[];
  readonly edges: readonly SceneEdge[];
  readonly marks: readonly Mark[];
  isGhost(node: SceneNode): boolean;
}

/** With no z, everything shows. */
export function focusOn(scene: Scene, z: number | undefined): Focus {
  if (z === undefined)
    return { nodes: scene.byImportance, edges: scene.edges, marks: scene.marks, isGhost: () => false };
  const edges = scene.edges.filter(({ from, to }) => from.source.z === z || to.source.z === z);
  const touched = new Uint8Array(scene.nodes.length);
  for (const { from, to } of edges) touched[from.index] = touched[to.index] = 1;
  const full = scene.byImportance.filter(({ source }) => source.z === z);
  const ghosts = scene.byImportance.filter(({ source, index }) => source.z !== z && touched[index]);
  const marks = scene.marks.filter((mark) => (mark.z ?? z) === z);
  return { nodes: full.concat(ghosts), edges, marks, isGhost: ({ source }) => source.z !== z };
}
