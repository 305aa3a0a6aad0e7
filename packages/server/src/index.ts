export type { JwtOptions, ServerLimits, ServerOptions, SharedOptions, SourceDefinition } from "./options.ts";
export { type RunningServer, startServer } from "./server.ts";
export { type ImportOptions, type ImportReport, importMaps } from "./store/import.ts";
