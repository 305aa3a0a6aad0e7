import { and, fieldsOf } from "../steps/predicate.ts";
import type { Joined, Predicate, Step } from "../steps/step.ts";
import type { Arm } from "./arm.ts";
import type { EdgeType, NodeType } from "./plan-types.ts";

/** The result's field that holds a count, under a name that no table's field is likely to have. */
export const WEIGHT = "linked rows";

/** One query that counts the linked pairs of rows for each pair of groups. The far key's fields are `far 0`, `far 1`… */
export function joinedGroupsStep(arm: Arm, testOf: (node: NodeType, awayFrom: EdgeType) => Predicate): Step {
  // The join itself does this edge's narrowing, so each end is tested looking away from it.
  const { edge, near, far, link, junction } = arm;
  const last: Joined = {
    table: far.table,
    link: junction?.onward ?? link,
    where: and([arm.farWhere, testOf(far, edge)]),
    by: far.key.map((field, i) => ({ field, as: `far ${i}` })),
  };
  const joins = junction
    ? [{ table: junction.table, link, where: junction.where, by: [], isBridge: true }, last]
    : [last];
  return {
    table: near.table,
    fields: [],
    where: and([arm.nearWhere, testOf(near, edge)]),
    aggregate: { by: near.key, measures: [{ as: WEIGHT, op: "count" }], joins },
  };
}

/** Otherwise each group is cut into parts by the fields that it joins on, and core links the parts as it links rows. */
export function groupPartsStep(arms: readonly Arm[], node: NodeType, where: Predicate): Step {
  const joined = arms.flatMap((arm) => [...arm.link.near, ...fieldsOf(arm.nearWhere)]);
  return {
    table: node.table,
    fields: [],
    where,
    aggregate: { by: [...new Set([...node.key, ...joined])], measures: [{ as: WEIGHT, op: "count" }] },
  };
}
