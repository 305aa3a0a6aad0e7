import { and, conjuncts, isAlways } from "../steps/predicate.ts";
import type { Step } from "../steps/step.ts";
import { type Arm, armsOf, nodeType, otherEnd, reverse } from "./arm.ts";
import type { EdgeType, NodeType, Task, ViewTypes } from "./plan-types.ts";
import { canStandAlone, SelectionTests } from "./selection.ts";

/**
 * Orders the reads. The first type of a tree is read with all its semi-joins; the others follow outward,
 * each by the keys of rows already held, so a costly filter runs once however many types it narrows.
 */
export function planTasks(types: ViewTypes): Task[] {
  const tasks: Task[] = [];
  const held: string[] = [];
  const stepOf = (node: NodeType, parents?: Arm): Step => {
    const selection = new SelectionTests(types, held);
    const where = and([selection.of(node, parents?.edge), parents && selection.through(parents)]);
    return { table: node.table, fields: node.fields, where, aggregate: node.aggregate };
  };
  /** Holds what a task reads, and narrows the types that are held already. */
  const cutWith = (node: NodeType, task: Task): void => {
    tasks.push(task);
    held.push(node.id);
    const selection = new SelectionTests(types, held);
    const spreads = ({ edge, end }: Arm): boolean => edge.narrows.includes(otherEnd(end));
    for (const arm of selection.outwardFrom(node, spreads).filter(({ far }) => held.includes(far.id))) {
      const { id, table, fields, aggregate } = arm.far;
      // Rows can be narrowed where they are held. Groups have lost rows, and must be counted again.
      const step = aggregate
        ? stepOf(arm.far)
        : { table, fields, where: selection.through(reverse(types, arm)) };
      tasks.push({ kind: "narrow", node: id, step });
    }
  };

  for (const node of types.nodes.filter(({ having }) => !isAlways(having)))
    cutWith(node, { kind: "groups", node: node.id, step: stepOf(node) });
  for (const node of types.nodes.filter(({ cut }) => cut)) {
    // Rows that have no parent need not be read, unless they count towards a group.
    const step = {
      ...stepOf(node, node.aggregate ? undefined : parentsOf(types, node)),
      orderBy: node.order,
      limit: node.cut?.limit,
    };
    cutWith(node, { kind: "limit", node: node.id, step });
  }

  const forest = new SelectionTests(types, []);
  for (const root of types.nodes.toSorted((a, b) => meritAsStart(b) - meritAsStart(a))) {
    for (const node of [root, ...forest.outwardFrom(root).map(({ far }) => far)]) {
      if (!node.isDrawn || held.includes(node.id)) continue;
      tasks.push({ kind: "rows", node: node.id, step: stepOf(node) });
      held.push(node.id);
    }
  }
  return tasks;
}

/** The arm to the rows for each of which a type has a limit. On an edge to itself, they are those at `to`. */
export function parentsOf(types: ViewTypes, { id, per }: NodeType): Arm | undefined {
  return per === undefined ? undefined : armsOf(types, id).find(({ edge }) => edge.id === per);
}

export function isDrawnEdge(types: ViewTypes, edge: EdgeType): boolean {
  return nodeType(types, edge.from).isDrawn && nodeType(types, edge.to).isDrawn;
}

/** How likely a type is to have few rows, and so to be a good place to start. */
function meritAsStart(node: NodeType): number {
  if (node.cut) return 3;
  if (!canStandAlone(node)) return -1;
  if (conjuncts(node.where).some(({ op }) => op === "eq" || op === "in")) return 2;
  return node.isFiltered ? 1 : 0;
}
