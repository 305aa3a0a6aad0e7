// For MetaMaps' own packages, which are released together. Any release may change what is here.

export { fold, isRecord, singular, valueAt } from "@metamaps/core/kit";
export { Budget, type Call } from "./budget.ts";
export { HttpClient } from "./client.ts";
export { digestOf } from "./digest.ts";
export { parseDocument, readDocument } from "./document.ts";
export type { Fetch } from "./fetch.ts";
export { firstRows, type Sorts, sortedParts } from "./filters/first-rows.ts";
export {
  type Clause,
  type FieldTest,
  joined,
  type Language,
  lower,
  supportIn,
  UNSAID,
} from "./filters/lower.ts";
export {
  conjunctsOf,
  PUSH_DOWN_HINT,
  recheckOf,
  relatedTestsIn,
  withPushDownHint,
} from "./filters/recheck.ts";
export { namesRowsOf } from "./names.ts";
export { isUsualPageSize, PageGuard, WHOLE_LIST } from "./page-guard.ts";
export { type HttpResponse, jsonOf, statusError } from "./response.ts";
export { documentSetting, type HttpSettings, httpSettings, type SchemasOf } from "./settings.ts";
export { pathOf, percentDecoded, placeOf, secretParameters, withAdded, withParameter } from "./url.ts";
