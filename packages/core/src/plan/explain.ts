import type { Query } from "../adapter/adapter.ts";
import type { Table } from "../catalog/catalog.ts";
import { needsParent } from "../fetch/arguments.ts";
import { type CapabilitiesOf, divide, divideAggregate, supportOf } from "../fetch/divide.ts";
import type { Warning } from "../graph/graph.ts";
import { fieldsOfAggregate } from "../steps/aggregate.ts";
import { describePredicate } from "../steps/describe.ts";
import { ALWAYS, and, hasKey, isAlways, isNever, mapLeaves } from "../steps/predicate.ts";
import type { Predicate, Related, Step } from "../steps/step.ts";
import { armOf, linkedToHeld, nodeType, reverse } from "./arm.ts";
import { bindStandIns } from "./bind.ts";
import { groupPartsStep, joinedGroupsStep } from "./group-edge.ts";
import type { EdgeType, ResolvedPlan, Task } from "./plan-types.ts";
import { Selection } from "./selection.ts";
import { hasGroups, isDrawnEdge, junctionStep } from "./tasks.ts";

export interface ExplainedStep {
  /** What the step reads, in words. */
  readonly purpose: string;
  readonly source: string;
  readonly table: string;
  /** `scan` reads the whole table, `follow` goes through a parent's field, and `none` needs no source. */
  readonly method: "query" | "scan" | "follow" | "none";
  /** A parameter such as `<album.ArtistId>` stands for the keys that an earlier step returns. */
  readonly query?: Query;
  /** What is left for core to do. */
  readonly core: readonly string[];
}

export interface Explanation {
  readonly steps: readonly ExplainedStep[];
  /** Further queries that depend on what the steps return. */
  readonly notes: readonly string[];
  readonly warnings: readonly Warning[];
}

const PURPOSES: Record<Task["kind"], string> = {
  limit: "first rows of",
  narrow: "still linked rows of",
  rows: "rows of",
};

/** The queries that a plan would send, without sending any. */
export function explainPlan(plan: ResolvedPlan, capabilitiesOf: CapabilitiesOf): Explanation {
  const explain = (purpose: string, step: Step, isHeld = false): ExplainedStep[] =>
    explainStep(purpose, { ...step, where: bindStandIns(step.table, step.where) }, capabilitiesOf, isHeld);

  const reads = plan.tasks.flatMap(({ kind, node, step }) =>
    explain(
      `${PURPOSES[kind]} ${node}`,
      kind === "rows" ? { ...step, limit: plan.maxNodes + 1 } : step,
      kind === "narrow",
    ),
  );
  const includes = plan.include.flatMap(({ node, keys }) => {
    const { table, fields, key } = nodeType(plan, node);
    return explain(`included rows of ${node}`, {
      table,
      fields,
      where: hasKey(
        table,
        key,
        keys.map((values) => values.slice(0, key.length)),
      ),
    });
  });
  const links = plan.edges
    .filter((edge) => isDrawnEdge(plan, edge))
    .flatMap((edge): ExplainedStep[] => {
      const purpose = `links of ${edge.id}`;
      if (hasGroups(plan, edge))
        return groupSteps(plan, edge, capabilitiesOf).flatMap((step) => explain(purpose, step));
      if ("table" in edge.join) return explain(purpose, junctionStep(plan, edge, edge.join));
      const { via } = edge.join.link;
      if (!via) return [];
      return [
        {
          ...placeOf(purpose, nodeType(plan, via.from === "near" ? edge.from : edge.to).table),
          method: "follow",
          core: [],
        },
      ];
    });
  const notes = [
    "Core joins the rows into edges.",
    `Past ${plan.maxNodes.toLocaleString("en")} nodes, further queries count each type and grow a connected sample.`,
    ...(plan.view.reach
      ? [`Further queries follow the edges outward from ${plan.view.reach.node}, a step at a time.`]
      : []),
  ];
  return { steps: [...reads, ...includes, ...links], notes, warnings: plan.warnings };
}

function groupSteps(plan: ResolvedPlan, edge: EdgeType, capabilitiesOf: CapabilitiesOf): Step[] {
  const arm = armOf(plan, edge, "from");
  const selection = new Selection(
    plan,
    plan.tasks.map(({ node }) => node),
  );
  const joined = joinedGroupsStep(arm, (node, awayFrom) =>
    bindStandIns(node.table, selection.of(node, awayFrom)),
  );
  const isJoined =
    arm.near.aggregate &&
    arm.far.aggregate &&
    joined.aggregate &&
    divideAggregate(joined, joined.aggregate, capabilitiesOf(joined.table));
  if (isJoined) return [joined];
  const parts = [arm, reverse(arm)]
    .filter(({ near }) => near.aggregate)
    .map((out) => {
      const toRows = out.far.aggregate ? undefined : linkedToHeld(out);
      return groupPartsStep([out], out.near, and([toRows, selection.of(out.near)]));
    });
  return "table" in edge.join ? [...parts, junctionStep(plan, edge, edge.join)] : parts;
}

function explainStep(
  purpose: string,
  step: Step,
  capabilitiesOf: CapabilitiesOf,
  isHeld = false,
): ExplainedStep[] {
  const { table } = step;
  const place = placeOf(purpose, table);
  if (isNever(step.where ?? ALWAYS))
    return [{ ...place, method: "none", core: ["return no rows, since a filter keeps none"] }];

  const capabilities = isHeld || needsParent(table, step.where) ? undefined : capabilitiesOf(table);
  const lookUps: ExplainedStep[] = [];
  const asKeys = ({ table: far, link, where }: Related): Predicate => {
    lookUps.push(
      ...explainStep(
        `keys of ${far.name}, for the ${purpose}`,
        { table: far, fields: link.far, where, distinct: true },
        capabilitiesOf,
      ),
    );
    const from = { node: far.name, fields: link.far };
    return bindStandIns(table, {
      op: link.list === "near" ? "overlaps" : "in",
      fields: link.near,
      values: [],
      from,
    });
  };
  const where = mapLeaves(step.where ?? ALWAYS, (leaf) =>
    leaf.op === "related" && !leaf.link.via && supportOf(leaf, table, capabilities) === "none"
      ? asKeys(leaf)
      : leaf,
  );

  const { aggregate } = step;
  const grouped = aggregate && divideAggregate({ ...step, where }, aggregate, capabilities);
  if (grouped && capabilities) {
    const core =
      step.limit !== undefined && grouped.limit === undefined
        ? [`sort the groups, and take the first ${step.limit}`]
        : [];
    return [...lookUps, { ...place, method: "query", query: capabilities.compile(grouped), core }];
  }
  const rows = aggregate ? { table, fields: fieldsOfAggregate(aggregate), where } : { ...step, where };
  const { pushed, residual, isComplete: hasRows } = divide(rows, capabilities);
  const isComplete = hasRows && !aggregate;
  const [first] = pushed;
  const order = step.orderBy?.map(({ field, direction }) => `${field} ${direction}`).join(", ");
  const core = [
    ...(isAlways(residual) ? [] : [`keep rows where ${describePredicate(residual)}`]),
    ...(pushed.length > 1 ? [`send the keys in ${pushed.length} batches`] : []),
    ...(aggregate ? [`group by ${aggregate.by.join(", ")}`] : []),
    ...(order && !isComplete ? [`sort by ${order}`] : []),
    ...(step.limit !== undefined && !isComplete ? [`take the first ${step.limit}`] : []),
  ];
  if (first && capabilities)
    return [...lookUps, { ...place, method: "query", query: capabilities.compile(first), core }];
  return [
    ...lookUps,
    { ...place, method: isHeld ? "none" : needsParent(table, step.where) ? "follow" : "scan", core },
  ];
}

function placeOf(purpose: string, table: Table): Pick<ExplainedStep, "purpose" | "source" | "table"> {
  return { purpose, source: table.source ?? "", table: table.name };
}
