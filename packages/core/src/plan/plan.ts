import type { Catalog } from "../catalog/catalog.ts";
import { CatalogLookup } from "../catalog/lookup.ts";
import { MetaMapsError, throwProblems } from "../errors/error.ts";
import { quote } from "../errors/suggest.ts";
import type { Warning } from "../errors/warning.ts";
import { knownCatalogs, modelOf } from "../model/known-catalogs.ts";
import { lookupOf } from "../model/whole-catalog.ts";
import { Checker } from "../query/checker.ts";
import { storedTablesOf } from "../steps/derived.ts";
import { middleOf } from "../steps/route.ts";
import { formatCount } from "../values/count.ts";
import type { Key } from "../values/value.ts";
import { toView, type ViewInput } from "../view/builder.ts";
import { isDigestKey, withDigests } from "../view/node-id.ts";
import { type GivenValues, setFilters } from "../view/set-filters.ts";
import { DEFAULT_MAX_NODES, MOST_NODES, type View } from "../view/view.ts";
import { nodeType } from "./arm.ts";
import type { Plan, ResolvedPlan, ViewTypes } from "./plan-types.ts";
import { resolveTypes } from "./resolve.ts";
import { planTasks } from "./tasks.ts";

export interface PlanOptions {
  /** Values for the view's filters, by id. */
  readonly set?: GivenValues | undefined;
  /** In place of the view's own budget. */
  readonly maxNodes?: number | undefined;
}

/** Compiles a view, with its model, against one catalog, or against several by their sources' names. Pure. */
export function plan(
  input: ViewInput,
  catalogs: Catalog | Readonly<Record<string, Catalog>>,
  options: PlanOptions = {},
): Plan {
  const view = toView(input);
  const given = Array.isArray(catalogs.tables)
    ? lookupOf(catalogs as Catalog)
    : new CatalogLookup(catalogs as Record<string, Catalog>);
  return planView(view, knownCatalogs(given, undefined, modelOf(view)), options);
}

export function planView(
  input: ViewInput,
  catalogs: CatalogLookup,
  { set = {}, maxNodes }: PlanOptions,
): ResolvedPlan {
  if (maxNodes !== undefined && !(Number.isInteger(maxNodes) && maxNodes > 0 && maxNodes <= MOST_NODES)) {
    throw new MetaMapsError(
      "invalid-option",
      `A map holds from 1 to ${formatCount(MOST_NODES)} nodes, not ${maxNodes}.`,
      {
        path: ["maxNodes"],
        hint: "Narrow the view with filters, or let the budget sample it.",
      },
    );
  }
  const view = { ...setFilters(toView(input), set), ...(maxNodes !== undefined && { maxNodes }) };
  const checker = new Checker(catalogs);
  [checker.alias] = [...Object.keys(view.sources ?? {}), ...view.nodes.flatMap(({ source }) => source ?? [])];
  const types = resolveTypes(checker, view);
  const include = resolveIncludes(checker, view, types);
  throwProblems(checker.problems);
  return {
    view: types.nodes.reduce(
      (next, { id, key, isKeyless }) => (isKeyless ? withDigests(next, id, key) : next),
      view,
    ),
    chosen: checker.chosen,
    ...types,
    tasks: planTasks(types),
    include,
    maxNodes: view.maxNodes ?? DEFAULT_MAX_NODES,
    warnings: [...tableWarnings(types), ...checker.warnings],
  };
}

function tableWarnings({ nodes, edges }: ViewTypes): Warning[] {
  const between = edges.flatMap(({ route }) => middleOf(route));
  const tables = new Set([...nodes, ...between].flatMap(({ table }) => storedTablesOf(table)));
  return [...tables].flatMap(({ warnings = [] }) => warnings);
}

function resolveIncludes(checker: Checker, view: View, types: ViewTypes): ResolvedPlan["include"] {
  const include = (view.include ?? []).map(({ node, keys }, i) => {
    const { key, isKeyless } = nodeType(types, node);
    const length = key.length + (isKeyless ? 1 : 0);
    const listed = keys.map((given): Key => (Array.isArray(given) ? given : [given]));
    const wrong = listed.findIndex((given) => given.length !== length && !(isKeyless && isDigestKey(given)));
    if (wrong >= 0) {
      const message = `A key of ${quote(node)} has ${length} ${length === 1 ? "value" : "values"}, and ${quote(keys[wrong])} does not.`;
      checker.report(
        "invalid-value",
        ["include", i, "keys", wrong],
        message,
        `Give a node's "key", here ${isKeyless ? "its digest and number" : `the values of ${key.join(", ")}`}.`,
      );
    }
    return { node, keys: listed };
  });
  return include.filter(({ node }) => nodeType(types, node).isDrawn);
}
