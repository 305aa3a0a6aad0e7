// For MetaMaps' own packages, which are released together. Any release may change what is here.
export * from "./analysis/network.ts";
export { catalogSchema } from "./catalog/catalog.ts";
export { labelFields } from "./catalog/label.ts";
export { CatalogLookup, isProblem, type Reference } from "./catalog/lookup.ts";
export { unusedName } from "./catalog/names.ts";
export {
  defaultFields,
  findField,
  qualifiedName,
  usableKey,
} from "./catalog/table.ts";
export { readSteps } from "./connection/read-steps.ts";
export { prune } from "./drift/prune.ts";
export { throwProblems } from "./errors/error.ts";
export { quote, suggest } from "./errors/suggest.ts";
export { validate } from "./errors/validate.ts";
export { graphqlName, Namespace } from "./export/graphql-names.ts";
export { hasuraNames } from "./export/hasura-names.ts";
export type { Fetcher } from "./fetch/fetcher.ts";
export { followFrom } from "./fetch/follow.ts";
export { wholeCatalog } from "./model/whole-catalog.ts";
export { planView } from "./plan/plan.ts";
export type { EdgeType, NodeType, ResolvedPlan } from "./plan/plan-types.ts";
export { type Disclosure, disclose, disclosureWarning } from "./publish/disclose.ts";
export { discloseView } from "./publish/view-parts.ts";
export { directWay, junctionWay } from "./query/ways.ts";
export { asEdge } from "./starter/draft.ts";
export { groupRows } from "./steps/aggregate.ts";
export { rowTest } from "./steps/evaluate.ts";
export {
  ALWAYS,
  and,
  fieldsOf,
  flip,
  isIn,
  isOneOf,
  keysIn,
  NEVER,
  not,
  or,
  related,
} from "./steps/predicate.ts";
export { firstHop, lastHop, reverseRoute } from "./steps/route.ts";
export { keyText } from "./values/compare.ts";
export { counted, formatCount } from "./values/count.ts";
export { valueOrder } from "./values/domain.ts";
export { isOfType } from "./values/encode.ts";
export { adviceOnBound, fitsDomain } from "./values/given.ts";
export { append } from "./values/lists.ts";
export { sizeOf } from "./values/size.ts";
export { isDateType, isNumericType, setField, valuesOf } from "./values/value.ts";
export { isActive } from "./view/filter.ts";
export { urlWithoutSecrets } from "./view/secrets.ts";
export { DEFAULT_MAX_NODES, edgeId, viewSchema } from "./view/view.ts";
