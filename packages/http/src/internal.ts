// For MetaMaps' own packages, which are released together. Any release may change what is here.
export { Budget, type Call } from "./budget.ts";
export { HttpClient } from "./client.ts";
export { digestOf } from "./digest.ts";
export { parseDocument, readDocument } from "./document.ts";
export { fold, namesRowsOf, singular } from "./names.ts";
export { isUsualPageSize, PageGuard, WHOLE_LIST } from "./page-guard.ts";
export { isRecord, valueAt } from "./record.ts";
export { type HttpResponse, jsonOf, statusError } from "./response.ts";
export { documentSetting, httpSettings } from "./settings.ts";
export { pathOf, percentDecoded, placeOf, secretParameters } from "./url.ts";
