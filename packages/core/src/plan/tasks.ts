import { and, conjuncts } from "../steps/predicate.ts";
import type { Step } from "../steps/step.ts";
import { heldKeys, nodeType, reverse } from "./arm.ts";
import type { EdgeType, JunctionJoin, NodeType, Shape, Task } from "./plan-types.ts";
import { canStandAlone, Selection } from "./selection.ts";

/**
 * Orders the reads. The first type of a tree is read with all its semi-joins; the others follow outward,
 * each by the keys of rows already held, so a costly filter runs once however many types it narrows.
 */
export function planTasks(shape: Shape): Task[] {
  const tasks: Task[] = [];
  const held: string[] = [];
  const stepOf = (node: NodeType): Step => ({
    table: node.table,
    fields: node.fields,
    where: new Selection(shape, held).of(node),
    aggregate: node.aggregate,
  });

  for (const node of shape.nodes.filter(({ limit }) => limit !== undefined)) {
    tasks.push({
      kind: "limit",
      node: node.id,
      step: { ...stepOf(node), orderBy: node.order, limit: node.limit },
    });
    held.push(node.id);
    const selection = new Selection(shape, held);
    for (const arm of selection.outwardFrom(node).filter(({ far }) => held.includes(far.id))) {
      const { id, table, fields, aggregate } = arm.far;
      // Rows can be narrowed where they are held. Groups have lost rows, and must be counted again.
      if (aggregate) tasks.push({ kind: "limit", node: id, step: stepOf(arm.far) });
      else
        tasks.push({
          kind: "narrow",
          node: id,
          step: { table, fields, where: selection.through(reverse(arm)) },
        });
    }
  }

  const forest = new Selection(shape, []);
  for (const root of shape.nodes.toSorted((a, b) => meritAsStart(b) - meritAsStart(a))) {
    for (const node of [root, ...forest.outwardFrom(root).map(({ far }) => far)]) {
      if (!node.isDrawn || held.includes(node.id)) continue;
      tasks.push({ kind: "rows", node: node.id, step: stepOf(node) });
      held.push(node.id);
    }
  }
  return tasks;
}

/** Reads the junction's rows between two types whose rows are held. */
export function junctionStep(
  shape: Shape,
  edge: EdgeType,
  { table, from, to, where, data }: JunctionJoin,
): Step {
  const ends = [heldKeys(nodeType(shape, edge.from), from), heldKeys(nodeType(shape, edge.to), to)];
  return { table, fields: [...new Set([...from.near, ...to.near, ...data])], where: and([where, ...ends]) };
}

export function isDrawnEdge(shape: Shape, edge: EdgeType): boolean {
  return nodeType(shape, edge.from).isDrawn && nodeType(shape, edge.to).isDrawn;
}

export function hasGroups(shape: Shape, edge: EdgeType): boolean {
  return [edge.from, edge.to].some((id) => nodeType(shape, id).aggregate);
}

/** How likely a type is to have few rows, and so to be a good place to start. */
function meritAsStart(node: NodeType): number {
  if (node.limit !== undefined) return 3;
  if (!canStandAlone(node)) return -1;
  if (conjuncts(node.where).some(({ op }) => op === "eq" || op === "in")) return 2;
  return node.isFiltered ? 1 : 0;
}
