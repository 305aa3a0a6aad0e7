// For MetaMaps' own packages, which are released together. Any release may change what is here.
export { HttpClient, type HttpRequest, type HttpResponse } from "./client.ts";
export { isPath, parseDocument, readDocument } from "./document.ts";
export { fold, namesRowsOf, singular } from "./names.ts";
export { PageGuard } from "./page-guard.ts";
export { isRecord, valueAt } from "./record.ts";
export { jsonOf, statusError } from "./response.ts";
export { documentSetting, type HttpSettings, httpSettings } from "./settings.ts";
