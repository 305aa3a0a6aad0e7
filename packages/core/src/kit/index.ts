// What adapters have in common. docs/adapters.md is the guide.

export { groupRows } from "../steps/aggregate.ts";
export { rowOrder, rowTest } from "../steps/evaluate.ts";
export { fieldsOf } from "../steps/predicate.ts";
export { childDocuments, childTables, type Nesting, nestingOf } from "./child-tables.ts";
export { documentRows, documentTables } from "./documents.ts";
export { flatten, type KnownRows, type NestedList, pathOf } from "./flatten.ts";
export { fold, singular } from "./names.ts";
export { longestPlainPart, portablePattern } from "./patterns.ts";
export { type Document, isRecord, valueAt } from "./record.ts";
export { type DataShape, type ObjectShape, shapeOfDocuments, type ValueShape } from "./shape.ts";
