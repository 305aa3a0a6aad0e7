import type { Table } from "../catalog/catalog.ts";
import { defaultFields, findField, listedName } from "../catalog/table.ts";
import type { Path } from "../errors/error.ts";
import { listNames, quote, suggest } from "../errors/suggest.ts";
import type { Checker } from "../query/checker.ts";
import { lowerCondition } from "../query/condition.ts";
import { bare, checkMeasure, type NamedMeasure } from "../query/measure.ts";
import { hasConditions, resolveLink } from "../query/resolve-link.ts";
import { partsOf } from "../steps/parts.ts";
import { and } from "../steps/predicate.ts";
import {
  byPairs,
  lastHop,
  mayRepeat,
  middleOf,
  type Route,
  type RouteHop,
  reverseRoute,
  WALKS,
} from "../steps/route.ts";
import { fieldsForAppearance } from "../view/appearance.ts";
import { edgeId, type View, type ViewEdge } from "../view/view.ts";
import type { EdgeEnd, EdgeType, NodeType } from "./plan-types.ts";
import { resolveSequence } from "./resolve-sequence.ts";

export const WEIGHT = "weight";

type NodeEnds = Readonly<Record<EdgeEnd, NodeType>>;

/** Fills an edge in from the catalog. Its filters come later, and then `withPairs`. */
export function resolveEdge(
  checker: Checker,
  view: View,
  edge: ViewEdge,
  ends: NodeEnds,
  path: Path,
): EdgeType | undefined {
  const joining = edge.sequence
    ? resolveSequence(checker, edge, edge.sequence, ends, path)
    : resolveLink(checker, {
        from: ends.from.table,
        to: ends.to.table,
        linking: edge,
        path,
        lower: (condition, table, place) => lowerCondition(checker, condition, { table }, place),
        edge: { where: edge.where, keys: { from: rowKeyOf(ends.from), to: rowKeyOf(ends.to) } },
      });
  if (!joining) return undefined;
  const { route, measures } = withMeasures(checker, edge, joining.route, path);
  const hasGroups = Boolean(ends.from.aggregate || ends.to.aggregate);
  const { minWeight = 1, narrows = true } = edge;
  if (edge.strongest !== undefined && !hasGroups && !mayRepeat(route)) {
    const message = "These rows are linked by one walk at most, so no edge is stronger than another.";
    checker.report("invalid-view", [...path, "strongest"], message, 'Remove "strongest".');
  }
  if (minWeight > 1 && !hasGroups && !mayRepeat(route)) {
    const message = "These rows are linked by one walk at most, so this would leave no edge.";
    checker.report("invalid-view", [...path, "minWeight"], message, 'Remove "minWeight".');
  }
  return {
    id: edgeId(edge),
    from: edge.from,
    to: edge.to,
    route,
    holder: joining.holder,
    pairs: undefined,
    ...resolveData(checker, view, edge, { route, measures, hasGroups }, path),
    measures,
    minWeight,
    strongest: edge.strongest,
    isSymmetric:
      edge.from === edge.to && route.hops.length > 1 && signature(route) === signature(reverseRoute(route)),
    isFiltered: hasConditions(edge) || Object.keys(edge.sequence?.where ?? {}).length > 0,
    narrows: narrows === true ? ["from", "to"] : narrows ? [narrows] : [],
  };
}

/** Adds the table of pairs, once the tables between the ends have all their tests. */
export function withPairs(edge: EdgeType, hasGroups: boolean): EdgeType {
  if (!mayRepeat(edge.route) && edge.measures.length === 0) return edge;
  const { start, hops } = byPairs(edge.route);
  const [pairs, last] = hops as [RouteHop, RouteHop];
  const isHeavy =
    edge.minWeight > 1 && !hasGroups
      ? { op: "gte" as const, field: WALKS, value: edge.minWeight }
      : undefined;
  return { ...edge, pairs: { start, hops: [{ ...pairs, where: and([isHeavy]) }, last] } };
}

/** The one table between an edge's ends that has a field. */
export function hopWithField(
  checker: Checker,
  route: Route,
  field: string | undefined,
  table: string | undefined,
  path: Path,
): RouteHop | undefined {
  const middle = middleOf(route);
  const isNamed = ({ table: { name, schema } }: RouteHop): boolean =>
    table === undefined || [name, `${schema}.${name}`].includes(table);
  const named = middle.filter(isNamed);
  if (named.length === 0) {
    const names = middle.map((hop) => hop.table.name);
    return checker.report(
      "unknown-table",
      [...path, "table"],
      `The edge passes through no ${quote(table)}.`,
      suggest(table ?? "", names),
    );
  }
  const owners =
    named.length === 1 || field === undefined
      ? named.slice(0, 1)
      : named.filter((hop) => findField(hop.table, field));
  if (owners.length === 1) return owners[0];
  if (owners.length === 0) {
    const known = named.flatMap((hop) => hop.table.fields.map(({ name }) => name));
    return checker.report(
      "unknown-field",
      [...path, "field"],
      `No table of the path has a field ${quote(field)}.`,
      suggest(field ?? "", known),
    );
  }
  const names = [...new Set(owners.map((hop) => hop.table.name))];
  const hint =
    names.length > 1
      ? `Set a measure's "table" to one of ${listNames(names)}, or give that step a "where".`
      : "Use a table that the path visits once.";
  return checker.report(
    "invalid-view",
    [...path, "field"],
    `The path has ${quote(field)} at several of its steps.`,
    hint,
  );
}

export function replaceHop(route: Route, old: RouteHop, changes: Partial<RouteHop>): Route {
  return { ...route, hops: route.hops.map((hop) => (hop === old ? { ...hop, ...changes } : hop)) };
}

/** The name under which the table of pairs holds an edge's measure. */
export function pairMeasure(measure: NamedMeasure, index: number): NamedMeasure {
  return { ...measure, as: `#${index}` };
}

function withMeasures(
  checker: Checker,
  edge: ViewEdge,
  given: Route,
  path: Path,
): { route: Route; measures: NamedMeasure[] } {
  let route = given;
  const measures: NamedMeasure[] = [];
  for (const [i, input] of (edge.measures ?? []).entries()) {
    const place = [...path, "measures", i];
    if (route.hops.length === 1) {
      checker.report(
        "invalid-view",
        place,
        "Only an edge through other tables has walks to measure.",
        "Measure one of its node types instead.",
      );
      continue;
    }
    const hop = hopWithField(checker, route, input.field, input.table, place);
    const measure = hop && checkMeasure(checker, hop.table, input, place);
    if (!hop || !measure) continue;
    if (measures.some(({ as }) => as === measure.as))
      checker.report(
        "invalid-view",
        place,
        `There is a ${quote(measure.as)} already.`,
        'Give this measure another name with "as".',
      );
    const parts = partsOf(bare(pairMeasure(measure, measures.length)));
    route = replaceHop(route, hop, { measures: [...(hop.measures ?? []), ...parts] });
    measures.push(measure);
  }
  return { route, measures };
}

/** Checks the fields that an edge is asked to carry: its weight, its measures, and its junction's own. */
function resolveData(
  checker: Checker,
  view: View,
  edge: ViewEdge,
  { route, measures, hasGroups }: Pick<EdgeType, "route" | "measures"> & { hasGroups: boolean },
  path: Path,
): Pick<EdgeType, "data" | "named"> {
  const [only, second] = middleOf(route);
  const junction: Table | undefined = second || hasGroups || edge.sequence ? undefined : only?.table;
  const figures = [
    ...(hasGroups || mayRepeat(route) || measures.length > 0 ? [WEIGHT] : []),
    ...measures.map(({ as }) => as),
  ];
  const listed = edge.fields?.map((field, i) => ({ field, path: [...path, "fields", i] }));
  const isMeasure = (field: string): boolean => measures.some(({ as }) => as === field);
  const named = [...(listed ?? []), ...fieldsForAppearance(view, edgeId(edge))]
    .filter(({ field, path: place }) => {
      if (figures.includes(field)) return junction && !isMeasure(field) && findField(junction, field);
      if (junction) return checker.field(junction, field, place);
      const message =
        figures.length > 0
          ? `This edge has no ${quote(field)}.`
          : "Only an edge through a junction table has fields.";
      const hint =
        figures.length > 0
          ? `${suggest(field, figures)} A field of its walks needs one of "measures".`
          : "Remove this.";
      return checker.report("invalid-view", place, message, hint);
    })
    .map(({ field }) => field);
  const linked = [...(only?.link.far ?? []), ...lastHop(route).link.near].map((field) =>
    junction ? listedName(junction, field) : field,
  );
  const usual =
    junction && !listed && measures.length === 0
      ? defaultFields(junction).filter((field) => !linked.includes(field))
      : [];
  return { data: [...new Set([...usual, ...named])], named: [...new Set(named)] };
}

function rowKeyOf({ key, isKeyless, aggregate }: NodeType): readonly string[] | undefined {
  return isKeyless || aggregate ? undefined : key;
}

/** A route's tables and links, whatever is asked of the rows on the way. */
function signature({ hops }: Route): string {
  return JSON.stringify(
    hops.map(({ table, link }) => [
      table.source,
      table.schema,
      table.name,
      link.near,
      link.far,
      link.list,
      link.via,
    ]),
  );
}
