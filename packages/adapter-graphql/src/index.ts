export { graphqlAdapter } from "./adapter.ts";
export type { Convention, ListingPage, RecognisedField, Tally } from "./conventions/convention.ts";
export { graphqlDialects } from "./dialects/built-in.ts";
export type { Dialect as GraphqlDialect } from "./dialects/dialect.ts";
export type { Arguments, Listing } from "./notes.ts";
export type { GraphqlSettings } from "./settings.ts";
