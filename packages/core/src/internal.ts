// For MetaMaps' own packages, which are released together. Any release may change what is here.

// Values and errors, so that every package spells, counts and words them alike.

export { throwProblems } from "./errors/error.ts";
export { nearMatches, quote, suggest } from "./errors/suggest.ts";
export { validate, validateSecret } from "./errors/validate.ts";
export { keyText } from "./values/compare.ts";
export { counted, formatCount } from "./values/count.ts";
export { isOfType } from "./values/encode.ts";
export { append } from "./values/lists.ts";
export { sizeOf } from "./values/size.ts";
export { isDateType, isNumericType, setField, valuesOf } from "./values/value.ts";

// Schemas, for the server's OpenAPI document.

export { catalogSchema } from "./catalog/schema.ts";
export { pathSettingsSchema } from "./paths/options.ts";
export { viewSchema } from "./view/schema/view.ts";

// Reading a catalog, as the planner does.

export { labelFields } from "./catalog/label.ts";
export { CatalogLookup, isProblem, type Reference } from "./catalog/lookup.ts";
export { unusedName, wordsOf } from "./catalog/names.ts";
export { nounFor, spoken } from "./catalog/nouns.ts";
export { holdsDates, isBookkeeping, roleOf } from "./catalog/roles.ts";
export { defaultFields, findField, isUnique, qualifiedName, usableKey } from "./catalog/table.ts";
export { withExactOrphans } from "./connection/check-catalog.ts";
export { isOneToOne, isOptional } from "./export/references.ts";
export { FINDING_HEADINGS, findingNamed, namedFindings } from "./findings/kinds.ts";
export { knownCatalogs } from "./model/known-catalogs.ts";
export { joinKey, withVerdicts } from "./model/verdicts.ts";
export { lookupOf, wholeCatalog } from "./model/whole-catalog.ts";

// Ways between tables, so that the studio and the gateway join them as a view would.

export { type Chain, chainsBetween, endOf, turnsAt, waysFrom } from "./query/chains.ts";
export { directWay, junctionWay } from "./query/ways.ts";
export { asEdge } from "./suggest/draft.ts";

// Reading and editing a view.

export { narrowBackup } from "./connection/narrow-backup.ts";
export { prune } from "./drift/prune.ts";
export { fieldsForAppearance, fieldsOfSetting } from "./view/appearance.ts";
export { idle, isActive } from "./view/filter.ts";
export { urlWithoutSecrets } from "./view/secrets.ts";
export { setFilters } from "./view/set-filters.ts";
export { DEFAULT_MAX_NODES, edgeId, MOST_NODES } from "./view/view.ts";
export { sourcesOf } from "./view/visit/sources.ts";
export { visitView } from "./view/visit/view.ts";

// What may be published. No package decides that for itself.

export { discloseCatalog } from "./publish/catalog.ts";
export { type Disclosure, disclose, disclosureWarning } from "./publish/disclose.ts";
export { discloseRows, guardedCatalogs } from "./publish/guard.ts";
export { discloseView } from "./publish/view-parts.ts";

// A planned view and Hasura's names, which the gateway prints.

export { graphqlName, Namespace } from "./export/graphql-names.ts";
export { hasuraNames, TABLE_SUFFIXES } from "./export/hasura-names.ts";
export { planView } from "./plan/plan.ts";
export type { EdgeType, NodeType, ResolvedPlan } from "./plan/plan-types.ts";
export { conditionOfFilter } from "./plan/resolve-filter.ts";

// Queries for a person to copy, which the dictionary shows.

export type { Engine } from "./export/sql-text.ts";
export { findingSql } from "./findings/sql.ts";
export { documentWriter } from "./paths/join-graphql.ts";
export { joinSql } from "./paths/join-sql.ts";

// Graphs on typed arrays, which the layout shares with the analyses.

export { subjectAreas } from "./analysis/areas.ts";
export {
  buildNetwork,
  components,
  contract,
  degree,
  type Grouping,
  type Network,
  neighbours,
  walk,
} from "./analysis/network.ts";
