import type { Condition, Field, Filter, Path, ViewEdge, ViewNode } from "@metamaps/core";
import {
  conditionOfFilter,
  type EdgeType,
  findField,
  isActive,
  type NodeType,
  quote,
  type ResolvedPlan,
} from "@metamaps/core/internal";
import type { Input } from "../query/parts.ts";
import { allOf } from "../query/where.ts";
import { Conditions } from "./conditions.ts";
import { type Links, reversed, type Stride, unprintable } from "./links.ts";
import type { ViewMeasure } from "./measures.ts";

/** An edge as it is walked from one of its ends. */
export interface Branch {
  readonly edge: EdgeType;
  readonly near: NodeType;
  readonly far: NodeType;
  /** Whether a selection spreads from far to near, and from near to far. */
  readonly narrowsNear: boolean;
  readonly narrowsFar: boolean;
}

/** A view's rule of which rows are shown, as conditions over the gateway's relationships. */
export class Branches {
  readonly #plan: ResolvedPlan;
  readonly #links: Links;

  constructor(links: Links, plan: ResolvedPlan) {
    this.#plan = plan;
    this.#links = links;
  }

  pathOf(node: NodeType): Path {
    return ["nodes", this.#plan.nodes.indexOf(node)];
  }

  along(near: NodeType, edge: EdgeType): Branch {
    const [own, other] = edge.from === near.id ? (["from", "to"] as const) : (["to", "from"] as const);
    const far = this.#plan.nodes.find(({ id }) => id === edge[other]) as NodeType;
    return {
      edge,
      near,
      far,
      narrowsNear: edge.narrows.includes(own),
      narrowsFar: edge.narrows.includes(other),
    };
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

  /** A branch's relationships, with the conditions and filters on the tables between its ends. */
  stridesOf({ edge, near, far }: Branch): Stride[] {
    const path = ["edges", this.#plan.edges.indexOf(edge)];
    const given = this.#plan.view.edges?.[path[1] as number] as ViewEdge;
    if (given.sequence || given.measures || edge.minWeight > 1)
      throw unprintable(path, `The edge ${quote(edge.id)} is ${given.sequence ? "a sequence" : "weighted"}`);
    const isForward = edge.from === near.id;
    const [from, to] = isForward ? [near, far] : [far, near];
    const [start, end] = [this.#links.typeOf(from.table), this.#links.typeOf(to.table)];
    const strides = this.#links.between(start, end, given, path, { id: edge.id, where: given.where });
    for (const filter of this.#filters((one) => one.edge === edge.id)) {
      const fieldIn = ({ relationship }: Stride) => findField(relationship.target.table, filter.field ?? "");
      const at = strides.findIndex(fieldIn);
      const stride = strides[at] as Stride;
      strides[at] = {
        ...stride,
        where: allOf([stride.where ?? {}, conditionOfFilter(filter, fieldIn(stride) as Field)]),
      };
    }
    return isForward ? strides : reversed(strides);
  }

  measuresOf(node: NodeType): ViewMeasure[] {
    return (this.#given(node).measures ?? []).map((measure, i) => ({ ...measure, as: node.measures[i]?.as }));
  }

  /** Whether a type drops rows, looking away from an edge. Limits count once they are applied: those listed `before`. */
  holdsFilter(node: NodeType, cameBy?: EdgeType, before = Number.POSITIVE_INFINITY): boolean {
    return node.isFiltered || this.#isCut(node, before) || this.#demands(node, cameBy, before).length > 0;
  }

  /** What a row must pass, looking away from the edge that it was reached by. */
  conditionFor(node: NodeType, cameBy?: EdgeType, before = Number.POSITIVE_INFINITY): Input {
    const conditions = new Conditions(this.#links, this.pathOf(node));
    const demands = this.#demands(node, cameBy, before).map((branch) => {
      const { far, edge } = branch;
      // A limit for each parent keeps a row of every parent that has one, so it drops no parent. Any other limit may.
      if (this.#isCut(far, before) && (far.per !== edge.id || far.cut?.offset || far.cut?.limit === 0))
        throw unprintable(
          [...this.pathOf(far), "limit"],
          `The limit on ${quote(far.id)} narrows ${quote(node.id)}`,
        );
      return conditions.linked(this.stridesOf(branch), this.conditionFor(far, edge, before));
    });
    const { where, having } = this.#given(node);
    const [type, measures] = [this.#links.typeOf(node.table), this.measuresOf(node)];
    const filters = this.#filters((one) => one.node === node.id).map((filter) => {
      const name = filter.field ?? node.table.typeField ?? "";
      const own = findField(node.table, name);
      const condition: Condition = conditionOfFilter(filter, own ?? (findField(node.results, name) as Field));
      return new Conditions(this.#links, ["filters"]).of(type, condition, own ? [] : measures);
    });
    return allOf([conditions.of(type, where), conditions.of(type, having, measures), ...filters, ...demands]);
  }

  #demands(node: NodeType, cameBy: EdgeType | undefined, before: number): Branch[] {
    return this.from(node, cameBy).filter(
      ({ edge, far, narrowsNear }) => narrowsNear && (edge.isFiltered || this.holdsFilter(far, edge, before)),
    );
  }

  #isCut(node: NodeType, before: number): boolean {
    return node.cut !== undefined && this.#plan.nodes.indexOf(node) < before;
  }

  #given(node: NodeType): ViewNode {
    return this.#plan.view.nodes[this.#plan.nodes.indexOf(node)] as ViewNode;
  }

  #filters(isOwn: (filter: Filter) => boolean): Filter[] {
    return (this.#plan.view.filters ?? []).filter((filter) => isOwn(filter) && isActive(filter));
  }
}
