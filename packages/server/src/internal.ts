// For MetaMaps' own packages, which are released together. Any release may change what is here.
export type { Api } from "./routes/routes.ts";
export type { ApiFailure } from "./routes/schemas.ts";
