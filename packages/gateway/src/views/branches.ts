import { type Link, MetaMapsError, type Path, type Predicate, type Table } from "@metamaps/core";
import {
  ALWAYS,
  type EdgeType,
  firstHop,
  lastHop,
  type NodeType,
  quote,
  type ResolvedPlan,
  reverseRoute,
} from "@metamaps/core/internal";
import type { Condition } from "../query/where.ts";
import type { Model, Relationship, RowType } from "../schema/model.ts";
import { allOf, conditionOf, isEmpty } from "./conditions.ts";

/** An edge as it is walked from one of its ends: one relationship, or two by way of a junction. */
export interface Branch {
  readonly edge: EdgeType;
  readonly far: NodeType;
  readonly step: Relationship;
  readonly junction?: {
    readonly step: Relationship;
    readonly condition: Condition;
    readonly data: readonly string[];
  };
}

/** A view's edges as the gateway's relationships, and its rule of which rows are shown as conditions. */
export class Branches {
  readonly #plan: ResolvedPlan;
  readonly #types: ReadonlyMap<Table, RowType>;

  constructor(model: Model, plan: ResolvedPlan) {
    this.#plan = plan;
    this.#types = new Map([...model.values()].map((type) => [type.table, type]));
  }

  typeOf(table: Table): RowType {
    return this.#types.get(table) as RowType;
  }

  along(near: NodeType, edge: EdgeType): Branch {
    const isFrom = edge.from === near.id;
    const far = this.#plan.nodes.find(({ id }) => id === (isFrom ? edge.to : edge.from)) as NodeType;
    const route = isFrom ? edge.route : reverseRoute(edge.route);
    const [first, last] = [firstHop(route), lastHop(route)];
    if (first === last)
      return {
        edge,
        far,
        step: this.#relationship(edge, near.table, far.table, last.link, [route.start.where, last.where]),
      };
    if (route.hops.length > 2 || edge.minWeight > 1)
      throw unprintable(["edges", this.#plan.edges.indexOf(edge)], `The edge ${quote(edge.id)} is weighted`);
    const junction = {
      step: this.#relationship(edge, near.table, first.table, first.link),
      condition: conditionOf(this.typeOf(first.table), first.where),
      data: edge.data,
    };
    return { edge, far, step: this.#relationship(edge, first.table, far.table, last.link), junction };
  }

  /** The branches of the forest that leave a type, but for the edge that it was reached by. */
  from(node: NodeType, cameBy?: EdgeType): Branch[] {
    return this.#plan.edges
      .filter((edge) => edge.narrows.length > 0 && edge !== cameBy && [edge.from, edge.to].includes(node.id))
      .map((edge) => this.along(node, edge));
  }

  /** A type, and all those that its branches lead to. */
  treeOf(node: NodeType, cameBy?: EdgeType): NodeType[] {
    return [node, ...this.from(node, cameBy).flatMap(({ far, edge }) => this.treeOf(far, edge))];
  }

  /** What a row must pass, looking away from the edge that it was reached by. */
  conditionFor(node: NodeType, cameBy?: EdgeType): Condition {
    const demands = this.from(node, cameBy).map((branch) => {
      const inner = this.conditionAlong(branch);
      return isEmpty(inner) ? {} : { [(branch.junction ?? branch).step.name]: inner };
    });
    return allOf([conditionOf(this.typeOf(node.table), node.where), ...demands]);
  }

  /** What the first row along a branch must pass. */
  conditionAlong({ edge, far, step, junction }: Branch): Condition {
    const end = this.conditionFor(far, edge);
    return junction ? allOf([junction.condition, isEmpty(end) ? {} : { [step.name]: end }]) : end;
  }

  #relationship(
    edge: EdgeType,
    from: Table,
    to: Table,
    link: Link,
    wheres: readonly Predicate[] = [ALWAYS, ALWAYS],
  ): Relationship {
    const wanted = signature(link, wheres);
    const found = [...this.typeOf(from).relationships.values()].find(
      (each) => each.target.table === to && signature(each.link, [each.nearWhere, each.farWhere]) === wanted,
    );
    if (found) return found;
    throw unprintable(
      ["edges", this.#plan.edges.indexOf(edge)],
      `The edge ${quote(edge.id)} follows no relation of the catalog`,
    );
  }
}

export function unprintable(path: Path, reason: string): MetaMapsError {
  return new MetaMapsError("unsupported", `${reason}, so the view cannot be printed as GraphQL.`, { path });
}

function signature({ near, far, list, via }: Link, wheres: readonly Predicate[]): string {
  return JSON.stringify([
    near.map((field, i) => JSON.stringify([field, far[i]])).sort(),
    list,
    via?.field,
    via?.from,
    wheres,
  ]);
}
