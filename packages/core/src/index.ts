export { looksPersonal, looksSecret } from "./catalog/names.ts";
export { type ErrorCode, MetaMapsError, type Path, type Problem } from "./errors/error.ts";
export type * from "./graph/graph.ts";
export type { FieldType, Key, Row, Value } from "./values/value.ts";
export type * from "./view/appearance.ts";
export type { Filter } from "./view/filter.ts";
export { parseView, type View, type ViewEdge, type ViewNode, type ViewSource } from "./view/view.ts";
