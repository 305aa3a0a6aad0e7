export { graphqlAdapter } from "./adapter.ts";
export type { Convention, ListingPage, RecognisedField, Tally } from "./conventions/convention.ts";
export type { Arguments, Listing } from "./notes.ts";
export type { GraphqlSettings } from "./settings.ts";
