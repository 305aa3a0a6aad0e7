import { ALWAYS, and, flip, related } from "../steps/predicate.ts";
import type { KeySource, Link, Predicate } from "../steps/step.ts";
import type { EdgeType, JunctionJoin, NodeType, Shape } from "./plan-types.ts";

/** An edge type as seen from one of its ends. */
export interface Arm {
  readonly edge: EdgeType;
  readonly near: NodeType;
  readonly far: NodeType;
  /** `up` leads to the row that a near row refers to, `down` to the rows that refer to it. */
  readonly direction: "up" | "down" | "across";
  /** From near to far, or else from near to the junction. */
  readonly link: Link;
  readonly junction?: JunctionJoin & { readonly onward: Link };
  readonly nearWhere: Predicate;
  readonly farWhere: Predicate;
}

export function nodeType(shape: Shape, id: string): NodeType {
  const node = shape.nodes.find((candidate) => candidate.id === id);
  if (!node) throw new TypeError(`The plan has no node type "${id}".`);
  return node;
}

export function armOf(shape: Shape, edge: EdgeType, end: "from" | "to"): Arm {
  const other = end === "from" ? "to" : "from";
  const ends = { edge, near: nodeType(shape, edge[end]), far: nodeType(shape, edge[other]) };
  const { join } = edge;
  if ("table" in join) {
    const junction = { ...join, onward: join[other] };
    return {
      ...ends,
      direction: "across",
      link: flip(join[end]),
      junction,
      nearWhere: ALWAYS,
      farWhere: ALWAYS,
    };
  }
  return {
    ...ends,
    direction: join.holder === undefined ? "across" : join.holder === end ? "up" : "down",
    link: end === "from" ? join.link : flip(join.link),
    nearWhere: join.where[end],
    farWhere: join.where[other],
  };
}

/** The arms that leave a type. A self-relation gives two. */
export function armsOf(shape: Shape, id: string): Arm[] {
  return shape.edges.flatMap((edge) =>
    (["from", "to"] as const).filter((end) => edge[end] === id).map((end) => armOf(shape, edge, end)),
  );
}

export function reverse({ edge, near, far, direction, link, junction, nearWhere, farWhere }: Arm): Arm {
  return {
    edge,
    near: far,
    far: near,
    direction: ({ up: "down", down: "up", across: "across" } as const)[direction],
    link: flip(junction?.onward ?? link),
    ...(junction && { junction: { ...junction, onward: flip(link) } }),
    nearWhere: farWhere,
    farWhere: nearWhere,
  };
}

/** A test on near rows: linked to a far row that passes `where`. */
export function linkedWhere(arm: Arm, where: Predicate): Predicate {
  return alongArm(arm, (link) => related(arm.far.table, link, and([arm.farWhere, where])));
}

/** A test on near rows: linked to one of the far rows that are held. Its keys are bound when it runs. */
export function linkedToHeld(arm: Arm): Predicate {
  return alongArm(arm, (link) =>
    link.via
      ? related(arm.far.table, link, heldKeys(arm.far, { near: link.far, far: link.far }))
      : heldKeys(arm.far, link, arm.farWhere),
  );
}

export function heldKeys(far: NodeType, link: Link, where: Predicate = ALWAYS): Predicate {
  const from: KeySource = { node: far.id, fields: link.far, isList: link.list === "far", where };
  return { op: link.list === "near" ? "overlaps" : "in", fields: link.near, values: [], from };
}

function alongArm({ link, junction, nearWhere }: Arm, lastHop: (link: Link) => Predicate): Predicate {
  if (!junction) return and([nearWhere, lastHop(link)]);
  return related(junction.table, link, and([junction.where, lastHop(junction.onward)]));
}
