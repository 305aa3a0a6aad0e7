// For MetaMaps' own packages, which are released together. Any release may change what is here.
export { HttpClient } from "./client.ts";
export { parseDocument, readDocument } from "./document.ts";
export { fold, namesRowsOf, singular } from "./names.ts";
export { PageGuard } from "./page-guard.ts";
export { isRecord, valueAt } from "./record.ts";
export { type HttpResponse, jsonOf, statusError } from "./response.ts";
export { documentSetting, httpSettings } from "./settings.ts";
export { percentDecoded, placeOf, secretParameters } from "./url.ts";
