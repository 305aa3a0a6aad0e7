import { missingArguments } from "../fetch/arguments.ts";
import { and, isAlways, or } from "../steps/predicate.ts";
import { firstHop } from "../steps/route.ts";
import type { Predicate } from "../steps/step.ts";
import { type Arm, armsOf, linkedToHeld, linkedWhere } from "./arm.ts";
import type { EdgeType, NodeType, ViewTypes } from "./plan-types.ts";

/**
 * "Which rows are shown" as predicates, at one point of a run. A held type's rows are exactly those that
 * are shown at that point, so they can stand for the whole branch behind them: a list of keys in place
 * of a nest of sub-queries.
 */
export class SelectionTests {
  readonly #types: ViewTypes;
  readonly #held: ReadonlySet<string>;
  readonly #arms = new Map<NodeType, Arm[]>();

  constructor(types: ViewTypes, held: Iterable<string>) {
    this.#types = types;
    this.#held = new Set(held);
  }

  /** The test that a type's shown rows pass, looking away from one edge if it is given. */
  of(node: NodeType, awayFrom?: EdgeType): Predicate {
    const filtered = this.#branchesOf(node).filter((arm) => arm.edge !== awayFrom && this.#holdsFilter(arm));
    // A branch with no filter drops nothing, so one way in is enough, and none if a row is reached already.
    const unreached = this.#waysInto(node).filter(
      (arms) => !arms.some((arm) => arm.edge === awayFrom || filtered.includes(arm)),
    );
    const { id, key, aggregate } = node;
    const inGroups: Predicate | undefined =
      aggregate && this.#isCut(node)
        ? { op: "in", fields: key, values: [], from: { node: id, fields: key, isGroup: true } }
        : undefined;
    return and([
      node.where,
      inGroups,
      ...filtered.map((arm) => this.through(arm)),
      ...unreached.map((arms) => or(arms.map((arm) => this.through(arm)))),
    ]);
  }

  /** The test that one branch puts on the type that it leaves. */
  through(arm: Arm): Predicate {
    const hasRows = this.#held.has(arm.far.id) && !arm.far.aggregate;
    return hasRows ? linkedToHeld(arm) : linkedWhere(arm, this.of(arm.far, arm.edge));
  }

  /** The arms of the forest that lead away from a type, nearest first, as far as `follows` allows. */
  outwardFrom(root: NodeType, follows: (arm: Arm) => boolean = () => true): Arm[] {
    const arms = this.#forestArms(root).filter(follows);
    for (const arm of arms)
      arms.push(...this.#forestArms(arm.far).filter((next) => next.edge !== arm.edge && follows(next)));
    return arms;
  }

  #forestArms(node: NodeType): Arm[] {
    const arms =
      this.#arms.get(node) ?? armsOf(this.#types, node.id).filter(({ edge }) => edge.narrows.length > 0);
    this.#arms.set(node, arms);
    return arms;
  }

  /** The arms along which a selection spreads into a type. */
  #branchesOf(node: NodeType): Arm[] {
    return this.#forestArms(node).filter(({ edge, end }) => edge.narrows.includes(end));
  }

  /** A table that cannot be read on its own has only the rows that it is led to: by any arm of each list. */
  #waysInto(node: NodeType): Arm[][] {
    const arms = this.#branchesOf(node);
    const isFromParent = ({ route }: Arm): boolean => firstHop(route).link.via?.from === "far";
    const lists =
      node.table.access?.kind === "parent"
        ? [arms.filter(isFromParent)]
        : missingArguments(node.table, node.where).map((field) =>
            arms.filter((arm) => isFromParent(arm) || firstHop(arm.route).link.near.includes(field)),
          );
    const distinct = new Map(lists.map((list) => [list.map((arm) => arms.indexOf(arm)).join(), list]));
    return [...distinct.values()].filter((list) => list.length > 0);
  }

  #holdsFilter({ edge, far }: Arm): boolean {
    if (far.isFiltered || edge.isFiltered || this.#isCut(far)) return true;
    return this.#branchesOf(far).some((arm) => arm.edge !== edge && this.#holdsFilter(arm));
  }

  /** A limit, or a test of groups, acts as a filter once it has been applied. */
  #isCut({ id, cut, having }: NodeType): boolean {
    return (cut !== undefined || !isAlways(having)) && this.#held.has(id);
  }
}

export function canStandAlone({ table, where }: NodeType): boolean {
  return table.access?.kind !== "parent" && missingArguments(table, where).length === 0;
}
