// For MetaMaps' own packages, which are released together. Nothing here loads core or Kysely.

export { SQL_KINDS } from "./kinds.ts";
export { startSpareWorker } from "./sqlite/fork.ts";
