export type { JwtOptions, Limits, ServerOptions, SharedOptions, SourceDefinition } from "./options.ts";
export type { Api } from "./routes/routes.ts";
export type { ApiFailure } from "./routes/schemas.ts";
export { type RunningServer, startServer } from "./server.ts";
export { type ImportOptions, type ImportReport, importMaps } from "./store/import.ts";
