export { graphqlAdapter } from "./adapter.ts";
export type { Convention, Page, Recognised, Tally } from "./conventions/convention.ts";
export type { Arguments, Listing } from "./notes.ts";
export type { GraphqlSettings } from "./settings.ts";
