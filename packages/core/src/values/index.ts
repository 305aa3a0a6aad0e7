// The value encoding alone, for adapters. It loads none of the rest of core.

export { scrubSecrets } from "../errors/scrub.ts";
export { compareValues, valueText } from "./compare.ts";
export { hasManySpellings, normalForm } from "./domain.ts";
export { encodeValue } from "./encode.ts";
export { parseExactJson } from "./json.ts";
export type { FieldType, Key, Row, Value } from "./value.ts";
