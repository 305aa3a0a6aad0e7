import { ALWAYS, related } from "../steps/predicate.ts";
import { endingWhere, leadsTo, leadsToRows, type Route, reverseRoute, startFields } from "../steps/route.ts";
import type { KeySource, Link, Predicate } from "../steps/step.ts";
import type { Row } from "../values/value.ts";
import type { EdgeEnd, EdgeType, NodeType, ViewTypes } from "./plan-types.ts";

/** An edge type as seen from one of its ends. */
export interface Arm {
  readonly edge: EdgeType;
  readonly end: EdgeEnd;
  readonly near: NodeType;
  readonly far: NodeType;
  /** `up` leads to the row that a near row refers to, `down` to the rows that refer to it. */
  readonly direction: "up" | "down" | "across";
  /** From near to far, for the rows that the edge links. */
  readonly route: Route;
}

export function nodeType(types: ViewTypes, id: string): NodeType {
  const node = types.nodes.find((candidate) => candidate.id === id);
  if (!node) throw new TypeError(`The plan has no node type "${id}".`);
  return node;
}

export function otherEnd(end: EdgeEnd): EdgeEnd {
  return end === "from" ? "to" : "from";
}

export function armOf(types: ViewTypes, edge: EdgeType, end: EdgeEnd): Arm {
  const [near, far] = [nodeType(types, edge[end]), nodeType(types, edge[otherEnd(end)])];
  // Between groups, a weight counts pairs of rows, so it says nothing of which rows are linked.
  const isWeighed = edge.minWeight > 1 && !near.aggregate && !far.aggregate;
  return {
    edge,
    end,
    near,
    far,
    direction: edge.holder === undefined ? "across" : edge.holder === end ? "up" : "down",
    route: seenFrom(end, (isWeighed && edge.pairs) || edge.route),
  };
}

export function seenFrom(end: EdgeEnd, route: Route): Route {
  return end === "from" ? route : reverseRoute(route);
}

/** The arms that leave a type. A self-relation gives two. */
export function armsOf(types: ViewTypes, id: string): Arm[] {
  return types.edges.flatMap((edge) =>
    (["from", "to"] as const).filter((end) => edge[end] === id).map((end) => armOf(types, edge, end)),
  );
}

export function reverse(types: ViewTypes, { edge, end }: Arm): Arm {
  return armOf(types, edge, otherEnd(end));
}

/** A test on near rows: linked to a far row that passes `where`. */
export function linkedWhere({ route }: Arm, where: Predicate): Predicate {
  return leadsTo(endingWhere(route, where));
}

/** A test on near rows: linked to one of the far rows that are held. Its keys are bound when it runs. */
export function linkedToHeld({ route, far }: Arm): Predicate {
  return leadsTo(route, ({ table, link, where }) =>
    link.via
      ? related(table, link, heldKeys(far, { near: link.far, far: link.far }))
      : heldKeys(far, link, where),
  );
}

/** A test on an arm's far rows: linked to one of these near rows. */
export function neighboursOf({ route }: Arm, nearRows: readonly Row[]): Predicate {
  return leadsToRows(reverseRoute(route), nearRows);
}

function heldKeys(far: NodeType, link: Link, where: Predicate = ALWAYS): Predicate {
  const from: KeySource = { node: far.id, fields: link.far, isList: link.list === "far", where };
  return { op: link.list === "near" ? "overlaps" : "in", fields: link.near, values: [], from };
}

/** The fields of a node type that its edges read. */
export function joinFields(edges: readonly EdgeType[], id: string): string[] {
  return edges.flatMap((edge) =>
    (["from", "to"] as const)
      .filter((end) => edge[end] === id)
      .flatMap((end) =>
        [edge.route, edge.pairs ?? edge.route].flatMap((route) => startFields(seenFrom(end, route))),
      ),
  );
}
