export { type ConformanceOptions, type ConformanceReport, checkConformance } from "./conformance.ts";
export { type Fixture, type FixtureTable, memoryAdapter } from "./memory-adapter.ts";
