export type * from "./adapter/adapter.ts";
export { type AdapterDescription, type AdapterFactory, defineAdapter } from "./adapter/define.ts";
export type * from "./adapter/statistics.ts";
export type { Catalog, Field, Finding, Relation, Role, Table } from "./catalog/catalog.ts";
export { parseCatalog } from "./catalog/schema.ts";
export { matchesName, type Scope } from "./catalog/scope.ts";
export { type CatalogChange, checkCatalog } from "./connection/check-catalog.ts";
export type {
  CallOptions,
  Connection,
  ExtractOptions,
  GenerateOptions,
  InferenceOptions,
  PathOptions,
  PreparedQuery,
  ProfileOptions,
  QueryOptions,
  RunOptions,
  SourceOptions,
} from "./connection/connection.ts";
export { type NamedSources, type OpenOptions, open } from "./connection/open.ts";
export type { Opened, TypedConnection } from "./connection/typed.ts";
export type { ViewCheck } from "./drift/check.ts";
export type { SchemaChange } from "./drift/drift.ts";
export { type ErrorCode, MetaMapsError, type Path, type Problem } from "./errors/error.ts";
export { parseJson } from "./errors/json-text.ts";
export type { Warning } from "./errors/warning.ts";
export type { Explanation } from "./execute/explain.ts";
export { type ExportFormat, type ExportOptions, exportCatalog } from "./export/export.ts";
export type { Extracted } from "./extract/extract.ts";
export type { ExplainedStep } from "./fetch/rehearsal.ts";
export { findingQuery, findingView } from "./findings/queries.ts";
export { analyze } from "./graph/analyze.ts";
export { parseBackup } from "./graph/backup.ts";
export type * from "./graph/graph.ts";
export type { Guide } from "./graph/guides.ts";
export { applyModel } from "./model/apply-model.ts";
export type { PathEnd, RowPaths } from "./paths/row-paths.ts";
export type { TablePath } from "./paths/table-paths.ts";
export { type PlanOptions, plan } from "./plan/plan.ts";
export type { Plan } from "./plan/plan-types.ts";
export type { ProfileCache } from "./profile/cache.ts";
export type { NestedQuery, RowQuery } from "./query/query.ts";
export type * from "./steps/step.ts";
export type { Suggestion, SuggestionKind } from "./suggest/idea.ts";
export type { RowAddress } from "./suggest/row-view.ts";
export type { Json, Scalar } from "./values/scalar.ts";
export type { Progress, TaskOptions } from "./values/task.ts";
export type { FieldType, Key, Row, Value } from "./values/value.ts";
export type { Analysis } from "./view/analyses.ts";
export type { Annotation, Appearance, Style } from "./view/appearance.ts";
export { type ViewBuilder, type ViewInput, view } from "./view/builder.ts";
export type { Filter } from "./view/filter.ts";
export type { GraphNode } from "./view/graph-node.ts";
export type { Model, ModelRelation, ModelTable, RecordedTable } from "./view/knowledge.ts";
export type {
  Comparisons,
  Condition,
  Linking,
  MeasureInput,
  Ordering,
  RelatedCondition,
  Variable,
} from "./view/language.ts";
export { parseView } from "./view/schema/view.ts";
export { withoutSecrets } from "./view/secrets.ts";
export type { FilterValue, FilterValues } from "./view/set-filters.ts";
export type { TypedNode, TypedViewBuilder } from "./view/typed/view.ts";
export type { LayerField, View, ViewEdge, ViewNode, ViewSource } from "./view/view.ts";
