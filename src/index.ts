export * from "@metamaps/adapter-graphql";
export * from "@metamaps/adapter-mongodb";
export * from "@metamaps/adapter-rest";
export * from "@metamaps/adapter-sql";
export * from "@metamaps/core";
export * from "@metamaps/renderer-svg";
export * from "@metamaps/runtime";
// Both core and runtime export these. Runtime's `open` is core's, and also takes URLs.
export { type OpenOptions, open } from "@metamaps/runtime";
