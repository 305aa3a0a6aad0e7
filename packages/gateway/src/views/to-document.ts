import {
  type EdgeType,
  graphqlName,
  Namespace,
  type NodeType,
  quote,
  type ResolvedPlan,
} from "@metamaps/core/internal";
import { type GraphQLSchema, parse, print, validate } from "graphql";
import type { Input } from "../query/parts.ts";
import { columnName, type RowType } from "../schema/model.ts";
import { type Branch, Branches } from "./branches.ts";
import { Conditions } from "./conditions.ts";
import { Fields } from "./fields.ts";
import { type Links, type Stride, unprintable } from "./links.ts";

/**
 * A query for the rows that a view shows. It nests outward from a filtered type. A type that is not narrowed by its
 * neighbour is a root field of its own, since nesting would miss the rows that are linked to nothing.
 */
export function documentOf(links: Links, schema: GraphQLSchema, plan: ResolvedPlan): string {
  refuseUnprintable(plan);
  const [branches, fields] = [new Branches(links, plan), new Fields(schema, links)];
  const nestedEdges = new Set<EdgeType>();
  const rootNames = new Namespace([]);

  /** Whether the far type's rows are just those that are found under the near type's. */
  function isNested(branch: Branch): boolean {
    const { edge, near, far, narrowsFar, narrowsNear } = branch;
    if (!narrowsFar || !(far.per === edge.id || edge.isFiltered || branches.holdsFilter(near, edge)))
      return false;
    const strides = branches.stridesOf(branch);
    // An object relationship takes no `where`, so the row above must have been chosen by it.
    return (
      narrowsNear || strides[0]?.relationship.isList || !(edge.isFiltered || branches.holdsFilter(far, edge))
    );
  }

  /** A type's condition and limit. A limit comes last in a query, so nothing may narrow its rows afterwards. */
  function choiceOf(node: NodeType, cameBy: EdgeType | undefined): { where: Input; cut: string[] } {
    const [where, path] = [branches.conditionFor(node, cameBy), branches.pathOf(node)];
    if (!node.cut) return { where, cut: [] };
    const atCut = branches.conditionFor(node, cameBy, plan.nodes.indexOf(node));
    if (node.per !== cameBy?.id || JSON.stringify(atCut) !== JSON.stringify(where))
      throw unprintable(
        [...path, "limit"],
        `The limit on ${quote(node.id)} is not the last word on its rows`,
      );
    return { where, cut: fields.cut(node, branches.measuresOf(node), path) };
  }

  /** The root fields of a type and of all beyond it, looking away from an edge. */
  function rootFields(node: NodeType, awayFrom?: EdgeType): string[] {
    const apart: Branch[] = [];
    const collect = (near: NodeType, cameBy: EdgeType | undefined): NodeType[] =>
      branches.from(near, cameBy).flatMap((branch) => {
        if (isNested(branch)) nestedEdges.add(branch.edge);
        else apart.push(branch);
        return nestedEdges.has(branch.edge) ? [branch.far, ...collect(branch.far, branch.edge)] : [];
      });
    const isDrawn = [node, ...collect(node, awayFrom)].some((type) => type.isDrawn);
    const own = (): string => {
      const [type, { where, cut }] = [links.typeOf(node.table), choiceOf(node, undefined)];
      const field = aliased(rootNames.claim([graphqlName(node.id)]), type.name);
      return `${fields.list(field, type, where, cut)} { ${selectionOf(node, awayFrom)} }`;
    };
    return [...(isDrawn ? [own()] : []), ...apart.flatMap(({ far, edge }) => rootFields(far, edge))];
  }

  /** A type's own fields and measures, the branches under it, and the keys at the ends of its other edges. */
  function selectionOf(node: NodeType, cameBy: EdgeType | undefined): string {
    const type = links.typeOf(node.table);
    const names = new Namespace(type.columns.keys());
    const measures = branches.measuresOf(node);
    const measured = (node.isDrawn ? measures : []).map((measure, i) =>
      fields.measure(type, measure, names, [...branches.pathOf(node), "measures", i]),
    );
    const deeper = branches
      .from(node, cameBy)
      .filter(
        ({ far, edge }) => nestedEdges.has(edge) && branches.treeOf(far, edge).some(({ isDrawn }) => isDrawn),
      )
      .map((branch) =>
        along(branch, choiceOf(branch.far, branch.edge), selectionOf(branch.far, branch.edge), names),
      );
    const pointers = plan.edges
      .filter((edge) => node.isDrawn && edge.from === node.id && !nestedEdges.has(edge))
      .map((edge) => branches.along(node, edge))
      .filter(({ far }) => far.isDrawn)
      .map((branch) =>
        along(branch, { where: {}, cut: [] }, columns(links.typeOf(branch.far.table), branch.far.key), names),
      );
    const shown = [...node.label, ...node.data].filter((field) => !measures.some(({ as }) => as === field));
    return [
      columns(type, [...node.key, ...(node.isDrawn ? shown : [])]),
      ...measured,
      ...deeper,
      ...pointers,
    ].join(" ");
  }

  function along(
    branch: Branch,
    { where, cut }: ReturnType<typeof choiceOf>,
    within: string,
    names: Namespace,
  ): string {
    const strides = branches.stridesOf(branch);
    const path = branches.pathOf(branch.far);
    const { relation, isForward, isList } = (strides[0] as Stride).relationship;
    if (cut.length > 0 && (strides.length > 1 || !isList || isForward || relation.each || relation.via))
      throw unprintable([...path, "per"], `The rows of ${quote(branch.far.id)} do not each have one parent`);
    return strides.reduceRight((inner, { relationship: { name, target, isList } }, i) => {
      const field = i === 0 ? aliased(names.claim([name]), name) : name;
      const onward = isList ? new Conditions(links, path).onward(strides.slice(i), where) : {};
      const data = strides.length === 2 && i === 0 ? columns(target, branch.edge.data) : "";
      return `${fields.list(field, target, onward, cut)} { ${data} ${inner} }`;
    }, within);
  }

  /** The type with a limit, or else with a filter. One with a limit for each parent lies under that parent. */
  function rootOf(tree: readonly NodeType[]): NodeType {
    const isNarrowed = (node: NodeType): boolean => branches.from(node).some(({ edge }) => edge.isFiltered);
    const first =
      tree.find(({ cut, per }) => cut && per === undefined) ??
      tree.find(({ cut }) => cut) ??
      tree.find(({ isFiltered }) => isFiltered) ??
      tree.find(isNarrowed);
    const above = (node: NodeType, cameBy?: EdgeType): NodeType => {
      const parent = branches.from(node, cameBy).find(({ edge }) => edge.id === node.per);
      return parent ? above(parent.far, parent.edge) : node;
    };
    return above(first ?? (tree[0] as NodeType));
  }

  const trees: NodeType[][] = [];
  for (const node of plan.nodes)
    if (!trees.some((tree) => tree.includes(node))) trees.push(branches.treeOf(node));
  const document = parse(
    `{ ${trees.flatMap((tree) => rootFields(rootOf(tree))).join(" ") || "__typename"} }`,
  );
  const [mistake] = validate(schema, document);
  if (mistake) throw unprintable([], `The gateway's schema lacks a part of it (${mistake.message})`);
  return `${print(document)}\n`;
}

function columns(type: RowType, fields: readonly string[]): string {
  return [...new Set(fields)].map((field) => columnName(type, field)).join(" ");
}

function refuseUnprintable({ view }: ResolvedPlan): void {
  if (view.reach) throw unprintable(["reach"], "A reach has no fixed depth");
  if (view.include?.length) throw unprintable(["include"], "Included rows stand outside the selection");
  for (const [i, node] of view.nodes.entries()) {
    const key = (["groupBy", "valuesOf"] as const).find((name) => node[name]);
    if (key) throw unprintable(["nodes", i, key], "Hasura's dialect has no grouping");
    if (node.onlyIncluded)
      throw unprintable(["nodes", i, "onlyIncluded"], "Included rows stand outside the selection");
  }
}

function aliased(key: string, field: string): string {
  return key === field ? field : `${key}: ${field}`;
}
