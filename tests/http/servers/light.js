import { serveDrizzle } from "./drizzle.js";
import { serveFortune } from "./fortune.js";
import { serveJsonGraphql } from "./json-graphql.js";
import { servePothos } from "./pothos.js";

/** The real servers that run in the test's own process. Each takes the music, and resolves to `{ url }`. */
export const LIGHT_SERVERS = {
  Drizzle: serveDrizzle,
  Pothos: servePothos,
  "json-graphql-server": serveJsonGraphql,
  "Fortune (JSON:API)": serveFortune,
};
